// The tests alias this name to the kit's own copy of Radix Dialog, or to another version.
import * as Dialog from 'host-dialog';
import { card, mount } from './mount.jsx';

// Centred as shadcn/ui does it: the transform traps a fixed child.
const centred = {
  position: 'fixed',
  top: '50%',
  left: '50%',
  transform: 'translate(-50%, -50%)',
  overflow: 'auto',
  background: 'Canvas',
};

mount(
  <Dialog.Root>
    <Dialog.Trigger id="open">Settings</Dialog.Trigger>
    <Dialog.Portal>
      <Dialog.Overlay style={{ position: 'fixed', inset: 0, background: '#0008' }} />
      <Dialog.Content style={centred} aria-describedby={undefined}>
        <Dialog.Title>Settings</Dialog.Title>
        {card}
      </Dialog.Content>
    </Dialog.Portal>
  </Dialog.Root>,
);
