import { refused } from '../../core/attempt.js';
import { UNREADABLE } from '../../core/errors.js';
import { fingerprint } from '../../core/key.js';
import type { AttemptEvent } from '../../core/machine.js';
import type { Outcome } from '../../core/state.js';
import { StoredKeyDriver } from '../../core/storedKeyDriver.js';
import type { KeyStorageLike, OutcomeCode, RotateKeyOptions } from '../../core/types.js';
import { Lease, loadNoteAndSettle, supportsNotes, type LoadedNote } from './claim.js';
import { claimState, isBeingReplaced, recentEndings, type Ending } from './note.js';
import { keepSaving } from './retries.js';

export interface RotationOptions extends RotateKeyOptions {
  /** From the handler: the page's id for this confirmation, and the fingerprint of the key that it showed. */
  requestId?: string;
  keyId?: string;
  /** From the handler: whether the service's refusal could not be checked. */
  isRefusalUnconfirmed?: () => boolean;
}

/** The driver for servers and jobs: it claims the slot for all processes, and does not give up on a save. */
export class ClaimingDriver extends StoredKeyDriver {
  /** Set once a request has been sent and has ended. */
  ending: Ending | undefined;
  /** What goes on after the caller has its answer. */
  readonly background: Promise<unknown>[] = [];
  protected readonly options: RotationOptions;
  #openSaves = 0;
  #lease: Lease | undefined;
  #wasSent = false;

  constructor(options: RotationOptions) {
    super();
    const { storage } = options;
    const counted: KeyStorageLike = {
      id: storage.id,
      load: () => storage.load(),
      saveIf: storage.saveIf?.bind(storage),
      loadNote: storage.loadNote?.bind(storage),
      saveNoteIf: storage.saveNoteIf?.bind(storage),
      save: async (key) => {
        this.#openSaves++;
        try {
          await storage.save(key);
        } finally {
          this.#openSaves--;
        }
      },
    };
    this.options = { ...options, storage: counted };
  }

  /** The note is read before the key, so a claim that succeeds proves that the key has not been replaced since. */
  override async prepare(): Promise<AttemptEvent> {
    const { storage, keyId, expectedKey } = this.options;
    const read = supportsNotes(storage) ? await loadNoteAndSettle(this.options) : undefined;
    if (supportsNotes(storage) && !read) return refused({ code: 'no_key', message: UNREADABLE });
    if (read && claimState(read.note) !== 'free') return refused({ code: 'busy' });
    const event = await super.prepare();
    const { oldKey } = this.keys;
    if (event.type !== 'ready' || !oldKey) return event;
    const isOtherKey =
      (keyId !== undefined && keyId !== fingerprint(oldKey)) || (expectedKey && expectedKey !== oldKey);
    if (isOtherKey) return refused({ code: 'changed_elsewhere' });
    return read ? this.#claim(read, oldKey) : event;
  }

  override send(): Promise<AttemptEvent> {
    this.#wasSent = true;
    return super.send();
  }

  override async afterKeyArrived(): Promise<AttemptEvent> {
    const event = await super.afterKeyArrived();
    const { saveResult: result, keys } = this;
    if (result && result !== 'saved' && keys.oldKey && keys.newKey) {
      const isSaving = (): boolean => this.#openSaves > 0;
      this.background.push(
        keepSaving(this.options, { oldKey: keys.oldKey, newKey: keys.newKey, result, isSaving }),
      );
    }
    return event;
  }

  override async report(outcome?: Outcome): Promise<void> {
    const ending = (this.ending = this.#describeEnding(outcome));
    const lease = this.#lease;
    this.#lease = undefined;
    if (lease) {
      const { firstTry, retries } = lease.end(ending);
      this.background.push(retries);
      // A store that has just failed must not hold up the only copy of the key.
      if (outcome || this.saveResult === 'saved') await firstTry;
    }
    super.report(outcome);
  }

  async #claim(read: LoadedNote, oldKey: string): Promise<AttemptEvent> {
    const { requestId, reason } = this.options;
    const isResend =
      requestId && recentEndings(read.note.endings).some((ending) => ending.requestId === requestId);
    if (isResend || isBeingReplaced(read.note.endings, oldKey)) return refused({ code: 'busy' });
    this.#lease = new Lease(this.options);
    const isTaken = await this.#lease.take(read, { oldKey: fingerprint(oldKey), requestId, reason });
    if (isTaken === undefined) return refused({ code: 'no_key', message: UNREADABLE });
    return isTaken ? { type: 'ready' } : refused({ code: 'busy' });
  }

  #describeEnding(outcome?: Outcome): Ending | undefined {
    const { oldKey, newKey } = this.keys;
    if (!this.#wasSent || !oldKey) return undefined;
    const { requestId, isRefusalUnconfirmed } = this.options;
    const result = newKey
      ? { newKey: fingerprint(newKey) }
      : {
          code: outcome?.code as OutcomeCode,
          retryAfter: outcome?.retryAfter,
          isUnconfirmed: isRefusalUnconfirmed?.() || undefined,
        };
    return { at: Date.now(), oldKey: fingerprint(oldKey), requestId, ...result };
  }
}
