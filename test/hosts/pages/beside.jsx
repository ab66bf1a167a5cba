import MuiDialog from '@mui/material/Dialog';
import * as Dialog from 'host-dialog';
import { ConfirmRegenerateDialog } from 'keyturn';
import { useState } from 'react';
import { mount } from './mount.jsx';

const RadixDialog = ({ open, onClose, children }) => (
  <Dialog.Root open={open} onOpenChange={onClose}>
    <Dialog.Portal>
      <Dialog.Content aria-describedby={undefined}>
        <Dialog.Title>Settings</Dialog.Title>
        {children}
      </Dialog.Content>
    </Dialog.Portal>
  </Dialog.Root>
);

// Our dialog is opened from within the host's, and rendered beside it.
function Host() {
  const [kind, setKind] = useState();
  const [open, setOpen] = useState(false);
  window.closeHost = () => setKind(undefined);
  return (
    <>
      {Object.entries({ radix: RadixDialog, mui: MuiDialog }).map(([name, HostDialog]) => (
        <div key={name}>
          <button id={name} onClick={() => setKind(name)}>
            Settings
          </button>
          <HostDialog open={kind === name} onClose={window.closeHost}>
            <button id="replace" onClick={() => setOpen(true)}>
              Replace key
            </button>
          </HostDialog>
        </div>
      ))}
      <ConfirmRegenerateDialog baseUrl="/" open={open} onOpenChange={setOpen} />
    </>
  );
}

mount(<Host />);
