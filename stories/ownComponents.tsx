import type { KeyturnComponents } from '../src/index.js';

/** A small design system. page.css has its styles. */
export const ownComponents: KeyturnComponents = {
  Button: ({ variant, busy, icon, children, ...props }) => (
    <button {...props} className={`acme-button acme-${variant}`}>
      {busy ? '…' : icon}
      {children}
    </button>
  ),
  Card: (props) => <div {...props} className="acme-card" />,
  DialogPanel: (props) => <div {...props} className="acme-card" />,
};
