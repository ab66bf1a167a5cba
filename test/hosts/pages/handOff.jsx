import * as Dialog from 'host-dialog';
import { ConfirmRegenerateDialog } from 'keyturn';
import { useState } from 'react';
import { mount } from './mount.jsx';

// The host's dialog opens ours and closes a moment later, as one with an exit animation does.
function Host() {
  const [hostOpen, setHostOpen] = useState(false);
  const [open, setOpen] = useState(false);
  function handOff() {
    setOpen(true);
    setTimeout(() => setHostOpen(false), 200);
  }
  return (
    <>
      <Dialog.Root open={hostOpen} onOpenChange={setHostOpen}>
        <Dialog.Trigger id="open">Settings</Dialog.Trigger>
        <Dialog.Portal>
          <Dialog.Content id="host" aria-describedby={undefined}>
            <Dialog.Title>Settings</Dialog.Title>
            <button id="replace" onClick={handOff}>
              Replace key
            </button>
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
      <ConfirmRegenerateDialog baseUrl="/" open={open} onOpenChange={setOpen} />
    </>
  );
}

mount(<Host />);
