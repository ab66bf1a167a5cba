import { audit } from '../audit.js';
import { keyWorks, readKey, type WithStorage } from '../held/slot.js';
import { callWithTimeout } from '../hostCode.js';
import { fingerprint, maskKey, randomHex } from '../key.js';
import { problemIn } from '../problem.js';
import type { AuditEvent, KeyStorageLike, RotateKeyOptions } from '../types.js';
import { claimState, LEASE_MS, parseNote, withoutClaim, type Claim, type Ending, type Note } from './note.js';

const RENEW_MS = 5000;

/** A note, with the exact text that the next write must find. */
export interface ReadNote {
  text: string | null;
  note: Note;
}

export const hasNote = (storage: KeyStorageLike): boolean => !!(storage.loadNote && storage.saveNoteIf);

const loadNote = (options: WithStorage): Promise<ReadNote | undefined> =>
  callWithTimeout(
    async () => {
      const text = (await options.storage.loadNote?.()) ?? null;
      return { text, note: parseNote(text) };
    },
    problemIn('loadNote', options),
  );

/** Undefined if the store failed: the note may have been written or not. */
const writeNote = (options: WithStorage, { text }: ReadNote, note: Note): Promise<boolean | undefined> =>
  callWithTimeout(
    () => options.storage.saveNoteIf?.(text, JSON.stringify(note)),
    problemIn('saveNoteIf', options),
  );

/** The slot's note, or undefined if the store fails. An abandoned claim is settled first. */
export async function readNote(options: RotateKeyOptions): Promise<ReadNote | undefined> {
  const read = await loadNote(options);
  if (!read?.note.claim || claimState(read.note) !== 'abandoned') return read;
  await settleAbandoned(options, read, read.note.claim);
  return loadNote(options);
}

/** Finds out what became of a dead process's request. Of several who try, the one whose write wins audits it. */
async function settleAbandoned(
  options: RotateKeyOptions,
  read: ReadNote,
  { oldKey, requestId, reason }: Claim,
): Promise<void> {
  if (!oldKey) return void (await writeNote(options, read, withoutClaim(read.note)));
  const key = await readKey(options);
  if (key === undefined) return;
  const isSameKey = !!key && fingerprint(key) === oldKey;
  const works = isSameKey ? await keyWorks(options, key) : undefined;
  const code = works === undefined ? 'unknown' : works ? 'failed' : 'key_lost';
  // With another key stored, it died between its save and its note. That is not proof enough to give the key out.
  const wasSaved = !!key && !isSameKey;
  const ending = wasSaved ? undefined : ({ at: Date.now(), oldKey, requestId, code } as const);
  if (!(await writeNote(options, read, withoutClaim(read.note, ending)))) return;
  const isAutomatic = reason === 'scheduled' || reason === 'suspicious_activity';
  const success = isAutomatic ? 'api_key_auto_regenerated' : 'api_key_regenerated';
  audit<AuditEvent>(
    { ...options, reason },
    { oldKey: key },
    {
      event: wasSaved ? success : 'api_key_regeneration_failed',
      key_hint: key && maskKey(key),
      ...(!wasSaved && { code }),
    },
  );
}

/** This process's claim on a slot. Call `end` whatever `take` gives, since a write that failed may have landed. */
export class Lease {
  readonly #options: WithStorage;
  readonly #turn = randomHex(8);
  /** The note as this process last wrote it. Undefined when it has to be read again. */
  #last: ReadNote | undefined;
  #isOver = false;
  #timer: ReturnType<typeof setInterval> | undefined;
  #openWrites = 0;
  #writes: Promise<unknown> = Promise.resolve();

  constructor(options: WithStorage) {
    this.#options = options;
  }

  /** Claims the slot if its note is still `read`. Undefined if the store failed. */
  async take(read: ReadNote, claim: Omit<Claim, 'until'>): Promise<boolean | undefined> {
    const renewed = (note: Note): Note => ({
      ...note,
      turn: this.#turn,
      claim: { ...claim, until: Date.now() + LEASE_MS },
    });
    const isTaken = await this.#write(read, renewed(withoutClaim(read.note)));
    // With a write still open, another renewal would only queue up before the end.
    if (isTaken) this.#timer = setInterval(() => this.#openWrites || this.#update(renewed), RENEW_MS);
    this.#isOver = isTaken === false;
    return isTaken;
  }

  /** Frees the slot, and says how the request ended. False if the store failed, so that it should be tried again. */
  async end(ending?: Ending): Promise<boolean> {
    clearInterval(this.#timer);
    this.#isOver ||= await this.#update((note) => withoutClaim(note, ending));
    return this.#isOver;
  }

  /** One write after another, so that a renewal cannot overtake the end. True if there is nothing left to do. */
  #update(change: (note: Note) => Note): Promise<boolean> {
    const update = async (): Promise<boolean> => {
      const read = this.#last ?? (await loadNote(this.#options));
      if (!read) return false;
      if (read.note.turn !== this.#turn || !read.note.claim) return true; // It is no longer ours.
      return !!(await this.#write(read, change(read.note)));
    };
    this.#openWrites++;
    const done = this.#writes.then(update).finally(() => this.#openWrites--);
    this.#writes = done;
    return done;
  }

  async #write(read: ReadNote, note: Note): Promise<boolean | undefined> {
    const isWritten = await writeNote(this.#options, read, note);
    this.#last = isWritten ? { text: JSON.stringify(note), note } : undefined;
    return isWritten;
  }
}
