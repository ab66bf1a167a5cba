// Authenticate these calls by session, not by the API key, which is dead by the time of the save.
import { SecuritySettings, type KeyStorage } from 'keyturn';

async function vault(method: string, body?: object): Promise<Response> {
  const response = await fetch('/api/me/syncline-key', {
    method,
    cache: 'no-store',
    headers: { 'Content-Type': 'application/json' },
    body: body && JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`The vault answered ${response.status}`);
  return response;
}

const read = async (): Promise<{ key: string | null; savedAt?: string }> => (await vault('GET')).json();

const vaultStorage = (userId: string): KeyStorage => ({
  id: `vault:${userId}`,
  load: async () => (await read()).key,
  save: async (key) => void (await vault('PUT', { key })),
  remove() {}, // Called at sign-out, and the backend holds the only copy.
  async savedAt() {
    const { savedAt } = await read();
    return savedAt ? new Date(savedAt) : null;
  },
  // Picks up a rotation by the server when the person comes back to the tab.
  subscribe(onChange) {
    addEventListener('focus', onChange);
    return () => removeEventListener('focus', onChange);
  },
});

export const Settings = ({ userId }: { userId: string }) => (
  <SecuritySettings storage={vaultStorage(userId)} />
);
