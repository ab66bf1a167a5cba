import { callSafely, stopAll, wait, whenRead } from '../core/async.js';
import { toRotationError, UNREADABLE } from '../core/errors.js';
import type { AttemptEvent, SlotContent } from '../core/machine.js';
import { startOwnerCheck } from '../core/page/assignDialog.js';
import { cardFor } from '../core/page/page.js';
import type { PageAttempt } from '../core/page/pageAttempt.js';
import { listen } from '../core/signals.js';
import { isPending, needsOwner, type NextStep, type Outcome } from '../core/state.js';
import { readKey, type SaveOptions } from '../core/storage/readAndSave.js';
import { isOutdatedAfterReload } from '../core/storage/replacedKeys.js';
import { effectiveKey, loadBatched, updateSlot } from '../core/storage/slot.js';
import { keyWorks, StoredKeyDriver } from '../core/storedKeyDriver.js';
import { withClient } from '../core/synclineClient.js';
import type { RotateKeyOptions, RotationReason } from '../core/types.js';
import { AttemptStorage } from './attemptStorage.js';
import { callOnRegenerated } from './onRegenerated.js';
import type { StoredKeyOptions } from './options.js';
import type { KeyDriver } from './useRegenerateDialog.js';
import { isHookUnmounted } from './useStateKeyStorage.js';

const POLL_MS = 1000;
const RENDER_WAIT_MS = 1000;

const holdsOwnersKey = (stored: SlotContent): boolean =>
  stored === 'old' || stored === 'outdated' || stored === 'new';

/**
 * A stored key on a page. To the request and the save of `StoredKeyDriver` it adds what a page needs: other
 * code can change storage, and the person can leave at any time.
 */
export class RegenerateDriver extends StoredKeyDriver implements KeyDriver {
  /** There is one question, so all that it records is why it was asked. */
  readonly question: RotationReason;
  readonly action = 'regenerate';
  readonly errorOf = toRotationError;
  readonly #attempt: PageAttempt<StoredKeyOptions>;
  readonly #storage: AttemptStorage;
  #hasCalledOnRegenerated = false;

  constructor(attempt: PageAttempt<StoredKeyOptions>, reason: RotationReason) {
    super();
    this.#attempt = attempt;
    this.question = reason;
    this.#storage = new AttemptStorage(attempt, this.keys, () => {
      this.checkOwner();
      if (!this.#storage.hasIgnoredSave) this.audit('api_key_save_failed');
    });
  }

  protected get options(): RotateKeyOptions & SaveOptions {
    const storage = this.#storage;
    return withClient({
      ...this.#attempt.options,
      reason: this.question,
      storage,
      afterSave: storage.afterSave,
    });
  }

  // Saving the new key.

  get hasOpenSave(): boolean {
    return this.#storage.hasOpenSave;
  }

  override async afterKeyArrived(): Promise<AttemptEvent> {
    const event = await this.#showAsSaving(() => super.afterKeyArrived());
    if (this.saveResult === 'unreadable' && isHookUnmounted(this.#attempt.options.slot))
      this.#saveOnRemount();
    return event;
  }

  override async saveAgain(): Promise<AttemptEvent> {
    const event = await this.#showAsSaving(() => this.save());
    // After a save that never showed in `load`, a later one counts only once `load` gives the key.
    return this.#storage.hasIgnoredSave && (await this.#storage.loadCheck)
      ? { type: 'saved', isSaved: false }
      : event;
  }

  override async report(outcome?: Outcome): Promise<void> {
    this.#recordDeadKey();
    super.report(outcome);
    if (outcome) return;
    if (this.#attempt.followsUnanswered) this.#attempt.checkLater(() => this.#checkNewKey());
    // The mutation ends next. Queries that the host then refetches must find the new key, in React state too.
    await this.#callOnRegenerated();
    if (this.#storage.loadCheck) await Promise.race([this.#storage.loadCheck, wait(RENDER_WAIT_MS)]);
  }

  /** Cards say that the key is being saved, and then, unless storage has the new one, that the old one is dead. */
  async #showAsSaving(save: () => Promise<AttemptEvent>): Promise<AttemptEvent> {
    const attempt = this.#attempt;
    updateSlot(attempt.options.slot, {
      type: 'saving',
      isSaving: attempt.owner !== 'gone' && attempt.state.name !== 'dropped',
    });
    const event = await this.#storage.countAsOpenSave(save);
    this.#recordDeadKey();
    updateSlot(attempt.options.slot, { type: 'saving', isSaving: false });
    return event;
  }

  /** An earlier request that got no answer may have landed since, and replaced the new key. */
  async #checkNewKey(): Promise<void> {
    const attempt = this.#attempt;
    const key = this.keys.newKey!;
    if ((await keyWorks(this.options, key)) !== false) return;
    updateSlot(attempt.options.slot, { type: 'checked', key, isDead: true });
    attempt.dispatch({ type: 'found', findings: { newKeyWarning: 'replaced' } });
  }

  /** Saves the key when a `useStateKeyStorage` with this id mounts again, even after Done. */
  #saveOnRemount(): void {
    let isDone = false;
    const stop = listen(this.#attempt.options.slot, async (signal) => {
      if (signal === 'cleared' || this.saveResult === 'saved') return stop();
      if (signal !== 'changed') return;
      const stored = this.compare(await readKey(this.#attempt.options));
      if (isDone || stored === 'none' || stored === 'unknown') return;
      isDone = true;
      stop();
      if (stored !== 'old') return;
      this.#attempt.dispatch(await this.save());
      await this.#callOnRegenerated();
    });
  }

  async #callOnRegenerated(): Promise<void> {
    const { newKey } = this.keys;
    if (!newKey || (await this.#mayBeOtherPerson()) || this.#hasCalledOnRegenerated) return;
    const { state, options } = this.#attempt;
    if (state.name === 'dropped') return;
    this.#hasCalledOnRegenerated = true;
    await callOnRegenerated(options, newKey, this.keys);
  }

  /** With the key not saved and no card mounted, a changed storage may mean that someone else has signed in. */
  async #mayBeOtherPerson(): Promise<boolean> {
    const attempt = this.#attempt;
    if (this.saveResult === 'saved') return false;
    if (isHookUnmounted(attempt.options.slot)) return true;
    if (attempt.dialog?.place === 'card') return false;
    const stored = this.compare(await readKey(attempt.options));
    return stored === 'other' || (stored === 'none' && !attempt.dialog);
  }

  /** Not while the new key is first being saved: the card would ask for another. */
  #recordDeadKey(): void {
    const { state, options } = this.#attempt;
    const hasTriedToSave = !!this.saveResult;
    const isDead = state.name === 'failed' ? state.oldKeyStatus === 'stopped' : hasTriedToSave;
    if (isDead) updateSlot(options.slot, { type: 'checked', key: this.keys.oldKey!, isDead });
  }

  nextStep({ code, message, isOutdated }: Outcome): NextStep {
    if (message === UNREADABLE) return 'retry';
    if (code === 'no_key' || code === 'unauthorized' || code === 'key_lost') return 'paste';
    if (isOutdated) return isOutdatedAfterReload(this.keys.oldKey ?? '') ? 'paste' : undefined;
    if (code === 'forbidden' || code === 'changed_elsewhere') return undefined;
    return code === 'unknown' && this.options.client.verify ? 'check' : 'retry';
  }

  // Following storage, which says who is here.

  watch(): () => void {
    const attempt = this.#attempt;
    const { slot, storage } = attempt.options;
    // A host's own write to web storage fires no event in its own tab.
    const timer = setInterval(() => this.#storage.isLoadAsync || this.checkOwner(), POLL_MS);
    const subscribed = callSafely(() => storage.subscribe?.(() => this.checkOwner()));
    return stopAll(
      () => clearInterval(timer),
      () => callSafely(async () => (await subscribed)?.()),
      listen(slot, (signal, sender) => {
        const { state } = attempt;
        if (signal === 'changed') this.checkOwner();
        // After StrictMode's second mount, which would otherwise hand the key on to the outlet.
        if (signal === 'mounted' || (signal === 'rendered' && !this.#storage.isLoadAsync))
          queueMicrotask(() => this.checkOwner());
        // Another attempt may have replaced the key on screen: `rotateKey`, or a tab with no Web Locks.
        if (signal === 'sent' && sender !== this && state.name === 'shown')
          void attempt.run(() => this.check(state.newKey));
      }),
    );
  }

  checkOwner(reason?: 'restored' | 'secondRead'): void {
    const attempt = this.#attempt;
    if (!needsOwner(attempt.state) || attempt.state.name === 'preparing') return;
    this.#recordDeadKey(); // For a card that has mounted since.
    const card = attempt.dialog
      ? attempt.dialog.place === 'card' && attempt.dialog
      : cardFor(attempt.options.slot);
    const { slot, storage } = card ? (card.options as StoredKeyOptions) : attempt.options;
    const setOwnerIfLatest = startOwnerCheck(attempt);

    // The host has given the card another storage. It is the same person only if a synchronous `load` gives their key.
    if (slot !== attempt.options.slot) {
      let isSame = false;
      whenRead(
        () => storage.load(),
        (loaded) => (isSame = holdsOwnersKey(this.#compareLoaded(loaded))),
      );
      return void setOwnerIfLatest(isSame ? 'here' : 'gone');
    }

    // While its own card waits for the answer or the save, nothing that storage holds would change what it shows.
    const isWaiting =
      isPending(attempt.state) || (attempt.state.name === 'shown' && attempt.state.save === 'saving');
    if (isWaiting && attempt.dialog?.place === 'card') return;

    const load = (): unknown =>
      this.#storage.isLoadAsync
        ? loadBatched(storage).then(({ loaded }) => this.#storage.noteIfAsync(loaded))
        : this.#storage.noteIfAsync(storage.load());
    whenRead(load, (loaded) => {
      const stored = this.#compareLoaded(loaded);
      if (!setOwnerIfLatest(holdsOwnersKey(stored) ? 'here' : 'unknown')) return;
      if (this.#hasOwnerLeft(stored, reason)) {
        attempt.updateOwner('otherSeen');
        // An open request still runs to its end.
        if (!isPending(attempt.state)) attempt.dispatch({ type: 'signedOut' });
      } else attempt.dispatch({ type: 'slotRead', stored });
      // A key in React state can come one render late, so an empty slot is read twice.
      if (stored === 'none' && !reason && card && !attempt.dialog)
        void wait(0).then(() => this.checkOwner('secondRead'));
    });
  }

  #hasOwnerLeft(stored: SlotContent, reason: 'restored' | 'secondRead' | undefined): boolean {
    const { dialog, state } = this.#attempt;
    // In its own card, another key was stored by the same person, as from another tab.
    if (stored === 'other') return dialog?.place !== 'card';
    if (stored !== 'none' || dialog) return false;
    // The only copy of a key is kept even if storage is empty.
    const isOnlyCopy =
      state.name === 'shown' ? state.save === 'failed' || state.save === 'saving' : isPending(state);
    return reason === 'restored' || (reason === 'secondRead' && !isOnlyCopy);
  }

  #compareLoaded(loaded: unknown): SlotContent {
    const key = this.#storage.keyIn(loaded);
    // The record forgets a save when its last card unmounts, and the attempt goes on.
    if (this.#storage.loadCheck && key === this.keys.oldKey) return 'new';
    return this.compare(effectiveKey(this.#attempt.options.slot, key));
  }
}
