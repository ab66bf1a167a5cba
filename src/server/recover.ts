import { fingerprint } from '../core/key.js';
import type { WireError } from '../core/service/wire.js';
import { readKey } from '../core/storage/readAndSave.js';
import type { OutcomeCode } from '../core/types.js';
import type { KeySlot, Reply } from './command.js';
import { openRequests, rememberedFor, type Remembered } from './memory.js';
import { recentEndings, type Ending } from './rotation/note.js';
import { pollWhileConnected, waitForNote, waitForWorkHere } from './waiting.js';

/** How long a request waits for another process to try its save again. */
export const SAVE_WAIT_MS = 3000;

const ERRORS: Record<OutcomeCode, WireError> = {
  busy: 'busy',
  forbidden: 'forbidden',
  rate_limited: 'rate_limited',
  changed_elsewhere: 'stale',
  no_key: 'unavailable',
  offline: 'unavailable',
  failed: 'failed',
  unauthorized: 'key_lost',
  key_lost: 'key_lost',
  unknown: 'unknown',
};

export const NOT_REMEMBERED: Reply = { error: 'not_remembered' };
/** The request may still bring a key, so the page must not call it lost. */
const PENDING: Reply = { error: 'unknown', isPending: true };

export const toFailure = ({ code = 'unknown', retryAfter, isUnconfirmed }: Partial<Ending>): Reply => ({
  error: ERRORS[code],
  retryAfter,
  isUnconfirmed,
});

/** Gives the key if it is stored, or if this process still holds it unsaved. */
async function replyFor(slot: KeySlot, ending: Remembered, signal: AbortSignal): Promise<Reply> {
  const { oldKey, newKey: id, unsavedKey } = ending;
  if (!id) return toFailure(ending);
  const isNotSavedYet = (key: string | null | undefined): boolean =>
    key === undefined || (!!key && fingerprint(key) === oldKey);
  const stored = await pollWhileConnected(
    () => readKey(slot),
    (key) => !isNotSavedYet(key),
    unsavedKey ? 0 : SAVE_WAIT_MS,
    signal,
  );
  if (stored && fingerprint(stored) === id) return { apiKey: stored, id, saved: true };
  if (unsavedKey && (!stored || isNotSavedYet(stored))) return { apiKey: unsavedKey, id, saved: false };
  return isNotSavedYet(stored) ? PENDING : NOT_REMEMBERED;
}

/** The answer that `requestId` got, on any process, waiting for it if it is open. Undefined if it is not known. */
export async function recover(
  slot: KeySlot,
  requestId: string,
  signal: AbortSignal,
): Promise<Reply | undefined> {
  const { id } = slot.storage;
  const isOwn = (other?: { requestId?: string }): boolean => other?.requestId === requestId;
  const open = openRequests().get(id);
  if (open && isOwn(open)) await waitForWorkHere(id, open.done);
  const remembered = rememberedFor(id).find(isOwn);
  if (remembered) return replyFor(slot, remembered, signal);

  const note = await waitForNote(slot, { isAwaited: ({ claim }) => isOwn(claim), ms: Infinity, signal });
  if (note === null) return undefined;
  if (!note || isOwn(note.claim)) return PENDING;
  const ending = recentEndings(note.endings).find(isOwn);
  return ending && replyFor(slot, ending, signal);
}
