import { poll } from '../core/async.js';
import type { KeySlot } from './command.js';
import { loadNoteAndSettle, supportsNotes } from './rotation/claim.js';
import { claimState, type Note } from './rotation/note.js';
import { freeIfCancelled, hasOpenWork, HEARTBEAT_MS } from './rotation/openWork.js';
import { withoutOnProblem } from './rotation/retries.js';

const PAUSES = { pauseMs: 25, maxPauseMs: 500 };

/** `poll`, which also ends when the browser hangs up. */
export const pollWhileConnected = <T>(
  read: () => Promise<T>,
  isDone: (value: T) => boolean,
  timeoutMs: number,
  signal: AbortSignal,
): Promise<T> => poll(read, (value) => isDone(value) || signal.aborted, { timeoutMs, ...PAUSES });

/** Waits for `done`, which is this process's work on `slot`, unless the platform has cancelled that. */
export async function waitForWorkHere(slot: string, done: Promise<unknown>): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const tick = (): Promise<false> =>
    new Promise((resolve) => (timer = setTimeout(resolve, HEARTBEAT_MS, false)));
  // Depending on its version, workerd rejects a cancelled request's promise, or never settles it.
  const isDone = done.then(
    () => true,
    () => new Promise<never>(() => {}),
  );
  while (!(await Promise.race([isDone, tick()]))) {
    await freeIfCancelled(slot);
    if (!hasOpenWork(slot)) break;
  }
  clearTimeout(timer);
}

interface NoteWait {
  /** Whether a claim that is held is one to wait for. */
  isAwaited: (note: Note) => boolean;
  ms: number;
  signal: AbortSignal;
}

/** The slot's note, once no awaited claim is held. Null if the storage keeps none, and undefined if the store fails. */
export async function waitForNote(
  slot: KeySlot,
  { isAwaited, ms, signal }: NoteWait,
): Promise<Note | null | undefined> {
  if (!supportsNotes(slot.storage)) return null;
  let isHeld = false;
  let heldUntil = 0;
  async function read(): Promise<Note | undefined> {
    const note = (await loadNoteAndSettle(isHeld ? withoutOnProblem(slot) : slot))?.note;
    if (note) heldUntil = claimState(note) === 'held' && isAwaited(note) ? (note.claim?.until ?? 0) : 0;
    // A read that fails does not end the wait for a claim whose lease still runs.
    isHeld = Date.now() < heldUntil;
    return note;
  }
  return pollWhileConnected(read, () => !isHeld, ms, signal);
}
