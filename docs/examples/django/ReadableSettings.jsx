import { SecuritySettings } from 'keyturn';
import 'keyturn/styles.css';

const csrfToken = () => document.cookie.match(/(?:^|; )csrftoken=([^;]*)/)?.[1] ?? '';
const send = (method) => fetch('/me/readable-key', { method, headers: { 'X-CSRFToken': csrfToken() } });
const current = () => fetch('/me/readable-key', { cache: 'no-store' });
const service = { readable: true, current, regenerate: () => send('POST'), revoke: () => send('DELETE') };

export const ReadableSettings = ({ userId, onProblem }) => (
  <SecuritySettings service={{ id: userId, ...service }} onProblem={onProblem} />
);
