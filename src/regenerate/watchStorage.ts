import { callSafely, isPromise, wait, whenRead } from '../core/async.js';
import type { Stored } from '../core/machine.js';
import { cardFor } from '../core/page/page.js';
import type { PageAttempt } from '../core/page/pageAttempt.js';
import { listen } from '../core/signals.js';
import { isOpen, isPending } from '../core/state.js';
import type { StoredKeyOptions } from './options.js';

const POLL_MS = 1000;

/** When storage is read: as usual, after Back has restored the page, or a second time for a card that found none. */
type ReadReason = 'usual' | 'restored' | 'secondRead';

const isOwners = (stored: Stored): boolean => stored === 'old' || stored === 'outdated' || stored === 'new';

/** Tells an attempt on a held key what storage holds, and so who is here. */
export class StorageWatcher {
  readonly #attempt: PageAttempt<StoredKeyOptions>;
  readonly #compare: (loaded: unknown) => Stored;
  /** An asynchronous `load` may ask a server, so it is never polled. */
  #isSynchronous = false;

  constructor(attempt: PageAttempt<StoredKeyOptions>, compare: (loaded: unknown) => Stored) {
    this.#attempt = attempt;
    this.#compare = compare;
  }

  watch(): () => void {
    const { slot, storage } = this.#attempt.options;
    // A host's own write to web storage fires no event in its own tab.
    const timer = setInterval(() => this.#isSynchronous && this.check(), POLL_MS);
    const stop = listen(slot, (signal) => {
      if (signal === 'changed') this.check();
      // After StrictMode's second mount, which would otherwise hand the key on to the outlet.
      if (signal === 'mounted' || (signal === 'rendered' && this.#isSynchronous))
        queueMicrotask(() => this.check());
    });
    const subscribed = callSafely(() => storage.subscribe?.(() => this.check()));
    return () => {
      clearInterval(timer);
      stop();
      void callSafely(async () => (await subscribed)?.());
    };
  }

  check(reason: ReadReason = 'usual'): void {
    const attempt = this.#attempt;
    if (!isOpen(attempt.state) || attempt.state.name === 'preparing') return;
    const card = attempt.dialog
      ? attempt.dialog.place === 'card' && attempt.dialog
      : cardFor(attempt.options.slot);
    const { slot, storage } = card ? (card.options as StoredKeyOptions) : attempt.options;
    const setOwnerIfLatest = attempt.startOwnerCheck();
    if (slot !== attempt.options.slot)
      return void setOwnerIfLatest(this.#hasSameKey(storage) ? 'here' : 'gone');
    whenRead(
      () => {
        const loaded: unknown = storage.load();
        this.#isSynchronous = !isPromise(loaded);
        return loaded;
      },
      (loaded) => {
        const stored = this.#compare(loaded);
        if (!setOwnerIfLatest(isOwners(stored) ? 'here' : 'unknown')) return;
        if (this.#isSomeoneElse(stored, reason)) this.#dropKey();
        else attempt.dispatch({ type: 'slotRead', stored });
        // A key in React state can come one render late, so an empty slot is read twice.
        if (stored === 'none' && reason === 'usual' && card && !attempt.dialog)
          void wait(0).then(() => this.check('secondRead'));
      },
    );
  }

  /** For a card whose host has given it another storage. It is the same person only if a synchronous `load` gives their key. */
  #hasSameKey(storage: StoredKeyOptions['storage']): boolean {
    let isSame = false;
    whenRead(
      () => storage.load(),
      (loaded) => (isSame = isOwners(this.#compare(loaded))),
    );
    return isSame;
  }

  #isSomeoneElse(stored: Stored, reason: ReadReason): boolean {
    const { dialog, state } = this.#attempt;
    // In its own card, another key was stored by the same person, as from another tab.
    if (stored === 'other') return dialog?.place !== 'card';
    if (stored !== 'none' || dialog) return false;
    // An unsaved key is the only copy, so it is kept even if storage is empty.
    const isOnlyCopy =
      state.name === 'shown' ? state.save === 'failed' || state.save === 'saving' : isPending(state);
    return reason === 'restored' || (reason === 'secondRead' && !isOnlyCopy);
  }

  /** The owner has left for good. An open request still runs to its end. */
  #dropKey(): void {
    this.#attempt.updateOwner('otherSeen');
    if (!isPending(this.#attempt.state)) this.#attempt.dispatch({ type: 'signedOut' });
  }
}
