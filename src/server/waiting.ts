import { wait } from '../core/async.js';
import { supportsNotes, loadNoteAndSettle } from './rotation/claim.js';
import { claimState, type Note } from './rotation/note.js';
import { freeIfCancelled, hasOpenWork } from './rotation/openWork.js';
import { withoutOnProblem } from './rotation/retries.js';
import type { KeySlot } from './slot.js';

const [FIRST_PAUSE_MS, LONGEST_PAUSE_MS] = [25, 500];

/** Repeats `read` until its value passes `isDone`, `ms` have passed, or the browser has hung up. Gives the last value. */
export async function poll<T>(
  read: () => Promise<T>,
  isDone: (value: T) => boolean,
  ms: number,
  signal: AbortSignal,
): Promise<T> {
  const deadline = Date.now() + ms;
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    const value = await read();
    if (isDone(value) || signal.aborted || Date.now() >= deadline) return value;
    await wait(pause);
  }
}

/** Waits for `done`, which is this process's work on `slot`, unless the platform has cancelled that. */
export async function waitForWorkHere(slot: string, done: Promise<unknown>): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const tick = (): Promise<false> => new Promise((resolve) => (timer = setTimeout(resolve, 1000, false)));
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
  return poll(read, () => !isHeld, ms, signal);
}
