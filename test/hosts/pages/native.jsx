import { card, mount } from './mount.jsx';

mount(
  <>
    <button id="open" onClick={() => document.querySelector('dialog').showModal()}>
      Settings
    </button>
    <dialog>{card}</dialog>
  </>,
);
