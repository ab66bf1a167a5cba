import { callWithTimeout } from '../../core/async.js';
import { audit } from '../../core/audit.js';
import { fingerprint, maskKey, randomHex } from '../../core/key.js';
import { problemReporter } from '../../core/problem.js';
import { readKey, type WithStorage } from '../../core/storage/readAndSave.js';
import { keyWorks } from '../../core/storedKeyDriver.js';
import type { AuditEvent, KeyStorageLike, RotateKeyOptions } from '../../core/types.js';
import {
  claimState,
  LEASE_MS,
  parseNote,
  recentEndings,
  withoutClaim,
  type Claim,
  type Ending,
  type Note,
} from './note.js';
import { markUnfinished, retry, retryNow } from './retries.js';

const RENEW_MS = 5000;

/** A note, with the exact text that the next write must find. */
export interface LoadedNote {
  text: string | null;
  note: Note;
}

export const supportsNotes = (storage: KeyStorageLike): boolean => !!(storage.loadNote && storage.saveNoteIf);

const loadNote = (options: WithStorage): Promise<LoadedNote | undefined> =>
  callWithTimeout(
    async () => {
      const text = (await options.storage.loadNote?.()) ?? null;
      return { text, note: parseNote(text) };
    },
    problemReporter('loadNote', options),
  );

/** Undefined if the store failed: the note may have been written or not. */
const writeNote = (options: WithStorage, { text }: LoadedNote, note: Note): Promise<boolean | undefined> =>
  callWithTimeout(
    () => options.storage.saveNoteIf?.(text, JSON.stringify(note)),
    problemReporter('saveNoteIf', options),
  );

/** The slot's note, or undefined if the store fails. This process's unfinished writes and an abandoned claim are dealt with first. */
export async function loadNoteAndSettle(options: RotateKeyOptions): Promise<LoadedNote | undefined> {
  await retryNow(options.storage.id);
  const read = await loadNote(options);
  if (!read?.note.claim || claimState(read.note) !== 'abandoned') return read;
  return settleAbandoned(options, read, read.note.claim);
}

/** Finds out what became of a dead process's request. Of several who try, the one whose write wins audits it. */
async function settleAbandoned(
  options: RotateKeyOptions,
  read: LoadedNote,
  { oldKey, requestId, reason }: Claim,
): Promise<LoadedNote | undefined> {
  const key = await readKey(options);
  if (key === undefined) return undefined;
  // Another key there may be that request's, or one that the host has stored since.
  const works = key && fingerprint(key) === oldKey ? await keyWorks(options, key) : undefined;
  const code = works === undefined ? 'unknown' : works ? 'failed' : 'key_lost';
  const ending = oldKey ? ({ at: Date.now(), oldKey, requestId, code } as const) : undefined;
  const turn = randomHex(8);
  const isWritten = await writeNote(options, read, { ...withoutClaim(read.note, ending), turn });
  const settled = await loadNote(options);
  // A write that failed may have landed all the same.
  if (ending && (isWritten || settled?.note.turn === turn)) {
    const fields = { event: 'api_key_regeneration_failed', key_hint: key && maskKey(key), code } as const;
    audit<AuditEvent>(
      { ...options, reason, audit: { ...options.audit, written_later: true } },
      { oldKey: key },
      fields,
    );
  }
  return settled;
}

/** This process's claim on a slot. Call `end` whatever `take` gives, since a write that failed may have landed. */
export class Lease {
  readonly #options: WithStorage;
  readonly #turn = randomHex(8);
  /** The note as this process last wrote it. Undefined when it has to be read again. */
  #last: LoadedNote | undefined;
  #textBeforeClaim: string | null | undefined;
  #isOver = false;
  #timer: ReturnType<typeof setInterval> | undefined;
  #openWrites = 0;
  #writes: Promise<unknown> = Promise.resolve();

  constructor(options: WithStorage) {
    this.#options = options;
  }

  /** Claims the slot if its note is still `read`. Undefined if the store failed. */
  async take(read: LoadedNote, claim: Omit<Claim, 'until'>): Promise<boolean | undefined> {
    const renewed = (note: Note): Note => ({
      ...note,
      turn: this.#turn,
      claim: { ...claim, until: Date.now() + LEASE_MS },
    });
    const renew = ({ note }: LoadedNote): Note | undefined =>
      this.#isHeldIn(note) ? renewed(note) : undefined;
    this.#textBeforeClaim = read.text;
    const isTaken = await this.#write(read, renewed(withoutClaim(read.note)));
    // A renewal is skipped while a write is open, so that it cannot delay `end`.
    if (isTaken) this.#timer = setInterval(() => this.#openWrites || this.#update(renew), RENEW_MS);
    this.#isOver = isTaken === false;
    return isTaken;
  }

  /**
   * Frees the slot, and says how the request ended. `retries` goes on for two minutes if the store fails, and
   * after that the slot's next request in this process tries again.
   */
  end(ending?: Ending): { firstTry: Promise<unknown>; retries: Promise<unknown> } {
    clearInterval(this.#timer);
    const tryEnding = async (): Promise<boolean> =>
      (this.#isOver ||= await this.#update((read) => this.#ended(read, ending)));
    const firstTry = tryEnding();
    const retries = firstTry.then(async (isOver) => {
      if (isOver) return;
      const forget = markUnfinished(this.#options.storage.id, tryEnding);
      await retry(tryEnding);
      if (this.#isOver) forget();
    });
    return { firstTry, retries };
  }

  #isHeldIn({ turn, claim }: Note): boolean {
    return turn === this.#turn && !!claim;
  }

  /** The note that `end` writes, if any. */
  #ended({ text, note }: LoadedNote, ending?: Ending): Note | undefined {
    // A claim that timed out may still be written later. Changing the note makes that compare-and-set fail.
    if (this.#isHeldIn(note) || text === this.#textBeforeClaim)
      return { ...withoutClaim(note, ending), turn: this.#turn };
    if (!ending?.requestId || note.turn === this.#turn) return undefined;
    // Another process assumed that this one had died. Replace what it recorded with the real result.
    const others = note.endings.filter(({ requestId }) => requestId !== ending.requestId);
    return { ...note, endings: recentEndings([...others, ending]) };
  }

  /** One write after another, so that a renewal cannot overtake the end. False if it has to be tried again. */
  #update(change: (read: LoadedNote) => Note | undefined): Promise<boolean> {
    const update = async (): Promise<boolean> => {
      const read = this.#last ?? (await loadNote(this.#options));
      const next = read && change(read);
      return read && next ? !!(await this.#write(read, next)) : !!read;
    };
    this.#openWrites++;
    const done = this.#writes.then(update).finally(() => this.#openWrites--);
    this.#writes = done;
    return done;
  }

  async #write(read: LoadedNote, note: Note): Promise<boolean | undefined> {
    const isWritten = await writeNote(this.#options, read, note);
    this.#last = isWritten ? { text: JSON.stringify(note), note } : undefined;
    return isWritten;
  }
}
