import './problems.js';
import { card, mount } from './mount.jsx';

// The text area is for drivers that cannot read the clipboard.
mount(
  <>
    {card}
    <textarea aria-label="Paste here" />
  </>,
);
