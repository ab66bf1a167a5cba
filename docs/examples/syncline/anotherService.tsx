// A client for any service where you send the old key to get the new one. On a server, use absolute URLs.
// `verify` uses a new URL each time, since a service worker can ignore `cache: 'no-store'`.
import { KeyRotationError, SecuritySettings, type KeyClient } from 'keyturn';

const call = (method: string, path: string, key: string) =>
  fetch(path, { method, headers: { Authorization: `Bearer ${key}` }, redirect: 'manual', cache: 'no-store' });

const client: KeyClient = {
  async regenerate(currentKey) {
    const response = await call('POST', '/api/tokens/roll', currentKey);
    if (response.status === 401) throw new KeyRotationError('unauthorized');
    if (response.status === 403) throw new KeyRotationError('forbidden');
    if (response.status === 429) throw new KeyRotationError('rate_limited', { retryAfter: 60 });
    if (!response.ok) throw new Error('No clear answer');
    return (await response.json()).token;
  },
  async verify(key) {
    const { ok, status, headers } = await call('GET', `/api/me?_=${Math.random()}`, key);
    // An answer that is not JSON comes from a gateway or a sign-in page.
    const isJson = headers.get('Content-Type')?.includes('json');
    if (!isJson || (!ok && status !== 401)) throw new Error('Cannot tell');
    return ok;
  },
};

export const Settings = () => <SecuritySettings client={client} />;
