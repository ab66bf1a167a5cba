import { keyWorks, readKey, saveOver } from '../core/held/slot.js';
import { callWithTimeout } from '../core/hostCode.js';
import { fingerprint, fitsHeader, maskKey, usableKey } from '../core/key.js';
import { takeLock } from '../core/lock.js';
import { problemIn } from '../core/problem.js';
import type { RotateKeyOptions } from '../core/types.js';
import { recentAnswers } from './memory.js';
import type { Reply } from './reply.js';

/** The signed-in person's key. `storage.id` must differ from person to person. */
export type KeySlot = Omit<RotateKeyOptions, 'recheck'>;

/** The key's hint and date, never the key. */
export async function list(slot: KeySlot): Promise<Reply> {
  const { client, storage } = slot;
  const key = await readKey(slot);
  if (!key) return key === null ? { keys: [] } : { error: 'unavailable' };

  const readDate = async (): Promise<Date | null | undefined> =>
    (await storage.firstSeen?.()) ? null : storage.savedAt?.();
  // With no check to ask, the stored key is listed, unless its last rotation ended in doubt.
  const isInDoubt = recentAnswers(storage.id).at(-1)?.reply.error === 'unknown';
  const [works, createdAt] = await Promise.all([
    client.verify ? keyWorks(slot, key) : !isInDoubt || undefined,
    callWithTimeout(readDate, problemIn('savedAt', slot, { oldKey: key })),
  ]);
  if (works === undefined) return { error: 'unavailable' };
  return { keys: works ? [{ id: fingerprint(key), hint: maskKey(key), createdAt }] : [] };
}

async function saveIfBetter(slot: KeySlot, key: string): Promise<Reply> {
  const stored = await readKey(slot);
  if (stored === undefined) return { error: 'unavailable' };
  if (stored && stored !== key) {
    const works = await keyWorks(slot, stored);
    if (works !== false) return { error: works ? 'has_key' : 'unavailable' };
  }
  const works = !slot.client.verify || (await keyWorks(slot, key));
  if (!works) return { error: works === false ? 'wrong_key' : 'unavailable' };
  return stored === key || (await saveOver(slot, stored, key)) === 'saved' ? {} : { error: 'unavailable' };
}

/** Saves a pasted key once it is known to work, and never over one that may. */
export async function adopt(slot: KeySlot, text: string): Promise<Reply> {
  const key = usableKey(text);
  if (!key || !fitsHeader(key)) return { error: 'wrong_key' };
  const unlock = await takeLock(slot.storage.id);
  return unlock ? saveIfBetter(slot, key).finally(unlock) : { error: 'busy' };
}
