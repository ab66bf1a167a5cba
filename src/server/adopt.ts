import { fitsHeader, usableKey } from '../core/key.js';
import { takeLock } from '../core/lock.js';
import { readKey, saveOver } from '../core/storage/readAndSave.js';
import { keyWorks } from '../core/storedKeyDriver.js';
import type { KeySlot, Reply, RequestContext } from './command.js';
import { Lease, loadNoteAndSettle, supportsNotes } from './rotation/claim.js';
import { claimState } from './rotation/note.js';
import { freeIfCancelled, trackWork } from './rotation/openWork.js';

async function saveUnlessStoredKeyWorks(slot: KeySlot, key: string): Promise<Reply> {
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

async function claimAndSave(slot: KeySlot, key: string, { keepAlive }: RequestContext): Promise<Reply> {
  if (!supportsNotes(slot.storage)) return saveUnlessStoredKeyWorks(slot, key);
  const read = await loadNoteAndSettle(slot);
  if (!read) return { error: 'unavailable' };
  // After Try Saving Again, the process that holds the claim may have just saved this very key.
  if (claimState(read.note) !== 'free') return (await readKey(slot)) === key ? {} : { error: 'busy' };

  const lease = new Lease(slot);
  const isTaken = await lease.take(read, {});
  const refusal: Reply = { error: isTaken === false ? 'busy' : 'unavailable' };
  const reply = isTaken ? await saveUnlessStoredKeyWorks(slot, key) : refusal;
  const { firstTry, retries } = lease.end();
  keepAlive(trackWork(retries));
  await firstTry;
  return reply;
}

/** Saves a pasted key once it is known to work, and never over one that may. */
export async function adopt(slot: KeySlot, text: string, context: RequestContext): Promise<Reply> {
  const key = usableKey(text);
  if (!key || !fitsHeader(key)) return { error: 'wrong_key' };
  const { id } = slot.storage;
  await freeIfCancelled(id);
  const unlock = await takeLock(id);
  return unlock ? trackWork(claimAndSave(slot, key, context).finally(unlock), id) : { error: 'busy' };
}
