import { KeyServiceError, SecuritySettings } from 'keyturn';
import 'keyturn/styles.css';

const REFUSALS = { 401: 'signed_out', 403: 'forbidden', 429: 'rate_limited' };

async function call(method) {
  const response = await fetch('/me/api-key', { method, cache: 'no-store' });
  if (response.ok) return response.json();
  if (!REFUSALS[response.status]) throw new Error(`HTTP ${response.status}`);
  throw new KeyServiceError(REFUSALS[response.status], { retryAfter: +response.headers.get('Retry-After') });
}

export const Settings = ({ userId }) => (
  <SecuritySettings service={{ id: userId, current: () => call('GET'), regenerate: () => call('POST') }} />
);
