import { callSafely, isPromise } from '../core/async.js';
import { usableKey, type Keys } from '../core/key.js';
import type { PageAttempt } from '../core/page/pageAttempt.js';
import { problemReporter } from '../core/problem.js';
import { isSaveIgnored, waitForLoad } from '../core/storage/readAndSave.js';
import { recordOf } from '../core/storage/slot.js';
import type { KeyStorage, MaybePromise } from '../core/types.js';
import type { StoredKeyOptions } from './options.js';

/** The host's storage, as one attempt on a page uses it: `load` can lag behind `save`, and the person can sign out at any time. */
export class AttemptStorage implements KeyStorage {
  /** Open from the end of a `save` until `load` shows it. It gives true if that has not happened in ten seconds. */
  loadCheck: Promise<boolean> | undefined;
  hasIgnoredSave = false;
  /** An asynchronous `load` may ask a server, so it is never polled. */
  isLoadAsync = false;
  readonly #attempt: PageAttempt<StoredKeyOptions>;
  readonly #keys: Keys;
  readonly #onSaveIgnored: () => void;
  /** If neither of two quick saves shows yet, `load` gives the first key. That is not another person's. */
  readonly #earlierKeys: unknown[] = [];
  #openSaves = 0;

  constructor(attempt: PageAttempt<StoredKeyOptions>, keys: Keys, onSaveIgnored: () => void) {
    this.#attempt = attempt;
    this.#keys = keys;
    this.#onSaveIgnored = onSaveIgnored;
  }

  get id(): string {
    return this.#attempt.options.slot;
  }

  get hasOpenSave(): boolean {
    return this.#openSaves > 0 && !this.#isSignedOut;
  }

  async load(): Promise<string | null> {
    const key = this.keyIn(await this.noteIfAsync(this.#attempt.options.storage.load()));
    return this.#isSignedOut ? null : key; // So nothing is saved after a sign-out.
  }

  /** Runs inside the attempt, to keep that on the page until the save ends. */
  save(key: string): Promise<void> {
    const attempt = this.#attempt;
    return attempt.run(
      async () => void (await this.countAsOpenSave(() => attempt.options.storage.save(key))),
    );
  }

  readonly afterSave = (key: string): void =>
    this.#isSignedOut ? void this.#undoSave(key) : this.#checkLoad(key);

  async countAsOpenSave<T>(work: () => MaybePromise<T>): Promise<T> {
    this.#openSaves++;
    try {
      return await work();
    } finally {
      this.#openSaves--;
    }
  }

  noteIfAsync(loaded: unknown): unknown {
    this.isLoadAsync = isPromise(loaded);
    return loaded;
  }

  /** The key in what the host's `load` gave. */
  keyIn(loaded: unknown): string | null {
    const key = usableKey(loaded);
    return key && this.#earlierKeys.includes(key) ? this.#keys.oldKey! : key;
  }

  get #isSignedOut(): boolean {
    return this.#attempt.state.name === 'dropped';
  }

  /** The key counts as saved, unless `load` goes on giving the old one. */
  #checkLoad(newKey: string): void {
    const attempt = this.#attempt;
    this.loadCheck = isSaveIgnored(() => attempt.options, this.#keys.oldKey!, newKey);
    this.#earlierKeys.push(...(recordOf(this.id).recentSave?.earlierKeys ?? []));
    void this.loadCheck.then((isIgnored) => {
      this.loadCheck = undefined;
      if (isIgnored) this.#onSaveIgnored();
      this.hasIgnoredSave ||= isIgnored;
    });
    // From here too, since `saveOver` stops waiting after ten seconds.
    if (!this.hasIgnoredSave) attempt.dispatch({ type: 'saved', isSaved: true });
  }

  /** A slow save that lands after a sign-out must not sign the person in again. */
  async #undoSave(key: string): Promise<void> {
    const latest = (): StoredKeyOptions => this.#attempt.options;
    if (await waitForLoad(latest, (stored) => stored === key))
      await callSafely(() => latest().storage.remove?.(), problemReporter('remove', latest()));
  }
}
