import { card, mount } from './mount.jsx';

// For drivers that cannot read the console or the clipboard.
window.problems = [];
for (const level of ['error', 'warn']) console[level] = (...args) => window.problems.push(args.join(' '));
addEventListener('error', ({ message }) => window.problems.push(message));
addEventListener('unhandledrejection', ({ reason }) => window.problems.push(String(reason)));

mount(
  <>
    {card}
    <textarea aria-label="Paste here" />
  </>,
);
