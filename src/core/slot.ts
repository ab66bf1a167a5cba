import { announce } from './changes.js';
import { patiently } from './hostCode.js';
import { usableKey } from './key.js';
import type { KeyStorage } from './types.js';

/** The stored key; null when there is none, `undefined` when storage fails or hangs. */
export const readKey = (storage: KeyStorage): Promise<string | null | undefined> =>
  patiently(async () => usableKey(await storage.load()));

/** Saves `key` only over `expected`: anything else there belongs to a sign-out or to someone else. */
export async function saveOver(storage: KeyStorage, expected: string | null, key: string): Promise<boolean> {
  const saved = await patiently(async () => {
    const stored = usableKey(await storage.load());
    if (stored !== expected) return stored === key;
    await storage.save(key);
    announce(storage.id);
    return true;
  });
  return !!saved;
}
