import { callWithTimeout } from '../core/async.js';
import { fingerprint, maskKey } from '../core/key.js';
import { lockedHere } from '../core/lock.js';
import { problemReporter } from '../core/problem.js';
import { readKey } from '../core/storage/readAndSave.js';
import { keyWorks } from '../core/storedKeyDriver.js';
import type { KeySlot, Reply } from './command.js';
import { rememberedFor } from './memory.js';
import { SAVE_WAIT_MS } from './recover.js';
import { supportsNotes } from './rotation/claim.js';
import { isBeingReplaced, recentEndings, type Ending } from './rotation/note.js';
import { retryNow } from './rotation/retries.js';
import { pollWhileConnected, waitForNote, waitForWorkHere } from './waiting.js';

/** Longer than the page waits, so that it is the page that gives up. */
const LIST_WAIT_MS = 15_000;
const STILL_OLD_KEY =
  'Storage still gives a key that has been replaced. Its save is failing, or a query cache is in the way.';
const UNAVAILABLE: Reply = { error: 'unavailable' };

/** Waits until no rotation is open, then gives the stored key and how the last requests ended. Undefined on failure. */
async function readSettled(
  slot: KeySlot,
  signal: AbortSignal,
): Promise<{ key: string | null; endings: Ending[] } | undefined> {
  const { id } = slot.storage;
  const lock = lockedHere().get(id);
  if (lock) await waitForWorkHere(id, lock);
  if (!supportsNotes(slot.storage)) await retryNow(id);
  const note = await waitForNote(slot, { isAwaited: () => true, ms: LIST_WAIT_MS, signal });
  if (note === undefined || note?.claim) return undefined;

  // While a process is still saving the next key, neither the old key nor "no keys" would be true.
  const isSettled = (key?: string | null): boolean =>
    !key || !note || ![note.endings, rememberedFor(id)].some((endings) => isBeingReplaced(endings, key));
  const key = await pollWhileConnected(() => readKey(slot), isSettled, SAVE_WAIT_MS, signal);
  if (!isSettled(key) && !signal.aborted) problemReporter('load', slot)(STILL_OLD_KEY);
  if (key === undefined || !isSettled(key)) return undefined;
  return { key, endings: note ? recentEndings(note.endings) : rememberedFor(id) };
}

/** The key's hint and date, never the key. */
export async function list(slot: KeySlot, signal: AbortSignal, deadKey?: string): Promise<Reply> {
  const { client, storage } = slot;
  const settled = await readSettled(slot, signal);
  if (!settled) return UNAVAILABLE;
  const { key, endings } = settled;
  if (!key || key === deadKey) return { keys: [] };

  const readDate = async (): Promise<Date | null | undefined> =>
    (await storage.firstSeen?.()) ? null : storage.savedAt?.();
  // If the client has no `verify`, the stored key is listed, unless its last rotation ended in `unknown`.
  const endedUnknown = endings.at(-1)?.code === 'unknown';
  const [works, createdAt] = await Promise.all([
    client.verify ? keyWorks(slot, key) : !endedUnknown || undefined,
    callWithTimeout(readDate, problemReporter('savedAt', slot, { oldKey: key })),
  ]);
  if (works === undefined) return UNAVAILABLE;
  if (works) return { keys: [{ id: fingerprint(key), hint: maskKey(key), createdAt }] };
  // A rotation may have begun since the key was read, so a dead key is read once more.
  return deadKey ? { keys: [] } : list(slot, signal, key);
}
