import { callSafely } from '../core/async.js';
import type { Keys } from '../core/key.js';
import type { AttemptEvent } from '../core/machine.js';
import type { PageAttempt, PageDriver } from '../core/page/pageAttempt.js';
import { problemIn } from '../core/problem.js';
import { listen } from '../core/signals.js';
import type { NextStep, Outcome } from '../core/state.js';
import { isOutdatedAfterReload } from '../core/storage/replacedKeys.js';
import { readKey } from '../core/storage/slot.js';
import {
  compareStored,
  compareStoredOrOutdated,
  heldDriver,
  type HeldDriver,
} from '../core/storedKeyDriver.js';
import { withClient } from '../core/synclineClient.js';
import type { RotationReason } from '../core/types.js';
import type { StoredKeyOptions } from './options.js';
import { PageSaver } from './pageSaver.js';
import { isHookUnmounted } from './stateStorage.js';
import { StorageWatcher } from './watchStorage.js';

/** A held key on a page, where its owner can leave, and other code can change storage, at any time. */
export class HeldPageDriver implements PageDriver<RotationReason> {
  /** There is one question, so all that it records is why it was asked. */
  readonly question: RotationReason;
  readonly #attempt: PageAttempt<StoredKeyOptions>;
  readonly #driver: HeldDriver;
  readonly #saver: PageSaver;
  readonly #watcher: StorageWatcher;
  #hasCalledOnRegenerated = false;

  constructor(attempt: PageAttempt<StoredKeyOptions>, reason: RotationReason) {
    this.question = reason;
    this.#attempt = attempt;
    this.#driver = heldDriver(() => withClient({ ...attempt.options, reason, storage: this.#saver.storage }));
    this.#saver = new PageSaver(attempt, () => this.keys, this.#driver.reportUnsaved);
    this.#watcher = new StorageWatcher(attempt, (loaded) =>
      compareStoredOrOutdated(attempt.options.slot, this.keys, this.#saver.keyIn(loaded)),
    );
  }

  get keys(): Keys {
    return this.#driver.keys;
  }

  readonly prepare = (): Promise<AttemptEvent> => this.#driver.prepare();
  readonly send = (): Promise<AttemptEvent> => this.#driver.send();
  readonly check = (): Promise<AttemptEvent> => this.#driver.check();

  async keep(): Promise<AttemptEvent | void> {
    const event = await this.#driver.keep();
    if (this.#driver.saveResult === 'unreadable' && isHookUnmounted(this.#attempt.options.slot))
      this.#saveOnRemount();
    return event;
  }

  async saveAgain(): Promise<AttemptEvent> {
    const event = await this.#driver.saveAgain();
    return (await this.#saver.didSaveFailAgain()) ? { type: 'saved', isSaved: false } : event;
  }

  async report(outcome?: Outcome): Promise<void> {
    this.#driver.report(outcome);
    if (!outcome) await this.#callOnRegenerated();
  }

  checkOwner(isRestored?: boolean): void {
    this.#watcher.check(isRestored ? 'restored' : 'usual');
  }

  watch(): () => void {
    const stopWatching = this.#watcher.watch();
    // Another attempt may have replaced the key on screen: `rotateKey`, or a tab with no Web Locks.
    const stopListening = listen(this.#attempt.options.slot, (signal, sender) => {
      const { state } = this.#attempt;
      if (signal === 'sent' && sender !== this && state.name === 'shown')
        void this.#attempt.run(() => this.#driver.check(state.newKey));
    });
    return () => {
      stopWatching();
      stopListening();
    };
  }

  /** What the dialog offers after `outcome`. */
  nextStep({ code, isOutdated }: Outcome): NextStep {
    if (code === 'no_key' || code === 'unauthorized' || code === 'key_lost') return 'paste';
    if (isOutdated) return isOutdatedAfterReload(this.keys.oldKey ?? '') ? 'paste' : undefined;
    if (code === 'forbidden' || code === 'changed_elsewhere') return undefined;
    return code === 'unknown' && withClient(this.#attempt.options).client.verify ? 'check' : 'retry';
  }

  /** Saves the key when a `useStateKeyStorage` with this id mounts again, even after Done. */
  #saveOnRemount(): void {
    let isDone = false;
    const stop = listen(this.#attempt.options.slot, async (signal) => {
      if (signal === 'cleared' || this.#driver.saveResult === 'saved') return stop();
      if (signal !== 'changed') return;
      const stored = compareStored(this.keys, await readKey(this.#attempt.options));
      if (isDone || stored === 'none' || stored === 'unknown') return;
      isDone = true;
      stop();
      if (stored !== 'old') return;
      this.#attempt.dispatch(await this.#driver.saveAgain());
      await this.#callOnRegenerated();
    });
  }

  async #callOnRegenerated(): Promise<void> {
    const { newKey } = this.keys;
    const attempt = this.#attempt;
    if (!newKey || (await this.#mayBeOtherPerson()) || this.#hasCalledOnRegenerated) return;
    if (attempt.state.name === 'dropped') return;
    this.#hasCalledOnRegenerated = true;
    const { options } = attempt;
    void callSafely(() => options.onRegenerated?.(newKey), problemIn('onRegenerated', options, this.keys));
  }

  /** With the key not saved and no card mounted, a changed storage may mean that someone else has signed in. */
  async #mayBeOtherPerson(): Promise<boolean> {
    const attempt = this.#attempt;
    if (this.#driver.saveResult === 'saved') return false;
    if (isHookUnmounted(attempt.options.slot)) return true;
    if (attempt.dialog?.place === 'card') return false;
    const stored = compareStored(this.keys, await readKey(attempt.options));
    return stored === 'other' || (stored === 'none' && !attempt.dialog);
  }
}
