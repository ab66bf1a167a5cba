import { SecuritySettings } from 'keyturn';
import 'keyturn/styles.css';

const csrfToken = () => document.cookie.match(/(?:^|; )csrftoken=([^;]*)/)?.[1] ?? '';
const current = () => fetch('/me/api-key', { cache: 'no-store' });
const regenerate = () => fetch('/me/api-key', { method: 'POST', headers: { 'X-CSRFToken': csrfToken() } });

export const Settings = ({ userId, onProblem }) => (
  <SecuritySettings service={{ id: userId, current, regenerate }} onProblem={onProblem} />
);
