import { SecuritySettings } from 'keyturn';
import 'keyturn/styles.css';
import { StrictMode, version } from 'react';
import { createRoot } from 'react-dom/client';

window.reactVersion = version;

export const card = <SecuritySettings baseUrl="/" />;

/** Renders a host, and a checkbox that shows whether the page takes clicks. */
export const mount = (host) =>
  createRoot(document.getElementById('app')).render(
    <StrictMode>
      {host}
      <input id="outside" type="checkbox" aria-label="Outside" />
    </StrictMode>,
  );
