import { callSafely } from '../core/async.js';
import { usableKey, type Keys } from '../core/key.js';
import type { AttemptEvent } from '../core/machine.js';
import type { PageAttempt } from '../core/page/pageAttempt.js';
import { problemIn } from '../core/problem.js';
import { isSaveDropped, waitForLoad } from '../core/storage/lateLoad.js';
import { effectiveKey, memoryOf } from '../core/storage/slotMemory.js';
import type { KeyStorage } from '../core/types.js';
import type { StoredKeyOptions } from './options.js';

/** The host's storage as an attempt on a page uses it: the person can leave, and `load` can lag behind `save`. */
export class PageSaver {
  readonly #attempt: PageAttempt<StoredKeyOptions>;
  readonly #keys: () => Keys;
  readonly #onDropped: () => void;
  /** If neither of two quick saves shows yet, `load` gives the first key. That is not another person's. */
  #earlierKeys: unknown[] = [];
  /** Set from the end of a `save` until `load` shows it, or has failed to for ten seconds. */
  #waiting: Promise<boolean> | undefined;
  #hasDroppedSave = false;

  constructor(attempt: PageAttempt<StoredKeyOptions>, keys: () => Keys, onDropped: () => void) {
    this.#attempt = attempt;
    this.#keys = keys;
    this.#onDropped = onDropped;
  }

  /** The host's latest storage, which reads as empty after a sign-out. */
  get storage(): KeyStorage {
    const attempt = this.#attempt;
    return {
      id: attempt.options.slot,
      load: async () => {
        const loaded: unknown = await attempt.options.storage.load();
        return attempt.state.name === 'dropped' ? null : this.#treatEarlierKeysAsOld(loaded);
      },
      save: (key) => attempt.run(() => this.#save(key)),
    };
  }

  /** The key that counts as stored, given what `load` answered. */
  keyIn(loaded: unknown): string | null | undefined {
    const { oldKey, newKey } = this.#keys();
    const key = this.#treatEarlierKeysAsOld(loaded);
    return this.#waiting && key === oldKey ? newKey : effectiveKey(this.#attempt.options.slot, key);
  }

  /** After a save that never showed in `load`, a later save counts only once `load` gives the key. */
  async didSaveFailAgain(): Promise<boolean> {
    return this.#hasDroppedSave && !!(await this.#waiting);
  }

  #treatEarlierKeysAsOld(loaded: unknown): string | null {
    const key = usableKey(loaded);
    return key && this.#earlierKeys.includes(key) ? (this.#keys().oldKey ?? key) : key;
  }

  async #save(key: string): Promise<AttemptEvent | void> {
    const latest = (): StoredKeyOptions => this.#attempt.options;
    await latest().storage.save(key);
    if (this.#attempt.state.name === 'dropped') return void this.#undoSave(key);

    this.#waiting = isSaveDropped(latest, this.#keys().oldKey ?? null, key);
    this.#earlierKeys.push(...(memoryOf(latest().slot)?.recentSave?.earlierKeys ?? []));
    void this.#waiting.then((isDropped) => {
      this.#waiting = undefined;
      if (!isDropped) return;
      this.#attempt.driver.checkOwner();
      if (!this.#hasDroppedSave) this.#onDropped();
      this.#hasDroppedSave = true;
    });
    // Success is reported from here too, since the caller stops waiting after ten seconds.
    return this.#hasDroppedSave ? undefined : { type: 'saved', isSaved: true };
  }

  /** A slow save that lands after a sign-out must not sign the person in again. */
  async #undoSave(key: string): Promise<void> {
    const latest = (): StoredKeyOptions => this.#attempt.options;
    if (!(await waitForLoad(latest, (stored) => stored === key))) return;
    await callSafely(() => latest().storage.remove?.(), problemIn('remove', latest()));
  }
}
