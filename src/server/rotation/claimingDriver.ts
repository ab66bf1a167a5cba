import type { Driver } from '../../core/attempt.js';
import { UNREADABLE } from '../../core/errors.js';
import { fingerprint } from '../../core/key.js';
import type { AttemptEvent } from '../../core/machine.js';
import type { Outcome } from '../../core/state.js';
import { heldDriver, type HeldDriver } from '../../core/storedKeyDriver.js';
import type { OutcomeCode, RotateKeyOptions } from '../../core/types.js';
import { Lease, loadNoteAndSettle, supportsNotes, type LoadedNote } from './claim.js';
import { claimState, isBeingReplaced, recentEndings, type Ending } from './note.js';
import { keepSaving, watchSaves } from './retries.js';

export interface RotationOptions extends RotateKeyOptions {
  /** From the handler: the page's id for this confirmation, and the fingerprint of the key that it showed. */
  requestId?: string;
  keyId?: string;
  /** From the handler: whether the service's refusal could not be checked. */
  isRefusalUnconfirmed?: () => boolean;
}

const refused = (code: OutcomeCode, message?: string): AttemptEvent => ({
  type: 'refused',
  outcome: { code, message },
});

/** The driver for servers and jobs: it claims the slot for all processes, and does not give up on a save. */
export class ClaimingDriver implements Driver {
  /** Set once a request has been sent and has ended. */
  ending: Ending | undefined;
  /** What goes on after the caller has its answer. */
  readonly background: Promise<unknown>[] = [];
  readonly #options: RotationOptions;
  readonly #saves: ReturnType<typeof watchSaves>;
  readonly #driver: HeldDriver;
  #lease: Lease | undefined;
  #wasSent = false;

  constructor(options: RotationOptions) {
    this.#options = options;
    this.#saves = watchSaves(options.storage);
    this.#driver = heldDriver(() => ({ ...options, storage: this.#saves.storage }));
  }

  get isSaved(): boolean {
    return this.#driver.saveResult === 'saved';
  }

  /** The note is read before the key, so a claim that succeeds proves that the key has not been replaced since. */
  async prepare(): Promise<AttemptEvent> {
    const { storage, keyId, expectedKey } = this.#options;
    const read = supportsNotes(storage) ? await loadNoteAndSettle(this.#options) : undefined;
    if (supportsNotes(storage) && !read) return refused('no_key', UNREADABLE);
    if (read && claimState(read.note) !== 'free') return refused('busy');
    const event = await this.#driver.prepare();
    const { oldKey } = this.#driver.keys;
    if (event.type !== 'ready' || !oldKey) return event;
    const isOtherKey =
      (keyId !== undefined && keyId !== fingerprint(oldKey)) || (expectedKey && expectedKey !== oldKey);
    if (isOtherKey) return refused('changed_elsewhere');
    return read ? this.#claim(read, oldKey) : event;
  }

  send(): Promise<AttemptEvent> {
    this.#wasSent = true;
    return this.#driver.send();
  }

  readonly check = (): Promise<AttemptEvent> => this.#driver.check();
  readonly saveAgain = (): Promise<AttemptEvent> => this.#driver.saveAgain();

  async keep(): Promise<AttemptEvent | void> {
    const event = await this.#driver.keep();
    const { saveResult: result, keys } = this.#driver;
    if (result && result !== 'saved' && keys.oldKey && keys.newKey) {
      const { storage, isSaving } = this.#saves;
      this.background.push(
        keepSaving(
          { ...this.#options, storage },
          { oldKey: keys.oldKey, newKey: keys.newKey, result, isSaving },
        ),
      );
    }
    return event;
  }

  async report(outcome?: Outcome): Promise<void> {
    const ending = (this.ending = this.#describeEnding(outcome));
    const lease = this.#lease;
    this.#lease = undefined;
    if (lease) {
      const { firstTry, retries } = lease.end(ending);
      this.background.push(retries);
      // A store that has just failed must not hold up the only copy of the key.
      if (outcome || this.isSaved) await firstTry;
    }
    this.#driver.report(outcome);
  }

  async #claim(read: LoadedNote, oldKey: string): Promise<AttemptEvent> {
    const { requestId, reason } = this.#options;
    const isResend =
      requestId && recentEndings(read.note.endings).some((ending) => ending.requestId === requestId);
    if (isResend || isBeingReplaced(read.note.endings, oldKey)) return refused('busy');
    this.#lease = new Lease(this.#options);
    const isTaken = await this.#lease.take(read, { oldKey: fingerprint(oldKey), requestId, reason });
    if (isTaken === undefined) return refused('no_key', UNREADABLE);
    return isTaken ? { type: 'ready' } : refused('busy');
  }

  #describeEnding(outcome?: Outcome): Ending | undefined {
    const { oldKey, newKey } = this.#driver.keys;
    if (!this.#wasSent || !oldKey) return undefined;
    const { requestId, isRefusalUnconfirmed } = this.#options;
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
