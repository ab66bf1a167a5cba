import { MINUTE_MS } from '../age.js';
import { ReadOrder, stopAll, wait } from '../async.js';
import { createAttempt, RECHECK_MS, type Attempt } from '../attempt.js';
import type { AttemptEvent } from '../machine.js';
import { listen } from '../signals.js';
import { hadNoAnswer, isPendingOrShown, isOpen, needsOwner, type Outcome, type State } from '../state.js';
import { assignDialog, updateOwner } from './assignDialog.js';
import { DialogStore } from './dialogStore.js';
import { guardAttempt, isKeyOnScreen } from './guards.js';
import type { Owner, OwnerEvent } from './owner.js';
import {
  attemptsFor,
  page,
  updatePage,
  type AttemptOnPage,
  type DialogOnPage,
  type PageDriver,
  type SlotOptions,
} from './page.js';

export type CreateDriver<O extends SlotOptions, D extends PageDriver> = (attempt: PageAttempt<O>) => D;

/** An attempt on a page: the machine, with whose screen it is. assignDialog.ts says which dialog draws it. */
export class PageAttempt<
  O extends SlotOptions = SlotOptions,
  D extends PageDriver = PageDriver,
> implements AttemptOnPage<D> {
  readonly driver: D;
  readonly ownerChecks = new ReadOrder();
  readonly ownersSlots = new Set([...page().cards].map(({ options }) => options.slot));
  /** An earlier request got no clear answer, and may still land and replace the key that this one gets. */
  readonly followsUnanswered: boolean;
  /** A later request has been sent, and explains what happens to the key now. */
  isSuperseded = false;
  options: O;
  owner: Owner = 'here';
  /** There is one exactly while the owner is here. */
  dialog: DialogOnPage | undefined;
  readonly #machine: Attempt;
  readonly #stopWatching: () => void;
  #lastStateName: State['name'] = 'preparing';
  #resolveSend: ((outcome?: Outcome) => void) | undefined;

  constructor(dialog: DialogStore<O, D>, createDriver: CreateDriver<O, D>) {
    const { slot } = dialog.options;
    this.dialog = dialog;
    this.options = dialog.options;
    this.followsUnanswered = attemptsFor(slot).some(
      ({ state }) => 'outcome' in state && !!state.outcome && hadNoAnswer(state.outcome),
    );
    this.driver = createDriver(this);
    this.#machine = createAttempt(slot, this.driver, {
      rechecks: true,
      isBlocked: () => isKeyOnScreen(slot),
      onChange: () => this.#onMachineChange(),
      onReported: (outcome) => this.#onReported(outcome),
    });
    this.#stopWatching = stopAll(
      guardAttempt(this),
      this.driver.watch(),
      listen(slot, (signal) => signal === 'sending' && this.#onSending()),
    );
  }

  get state(): State {
    return this.#machine.state;
  }

  /** Whether a service may be called for it. False after a sign-out, and while someone else may be here. */
  get mayCall(): boolean {
    return this.state.name !== 'dropped' && this.owner !== 'gone' && !this.options.isAccountLoading;
  }

  /** Sends the request. Resolves with the outcome, or with none once the new key is saved and the host has it. */
  send(): Promise<Outcome | undefined> {
    return new Promise((resolve) => {
      this.#resolveSend = resolve;
      this.#machine.start();
    });
  }

  dispatch(event: AttemptEvent): void {
    this.#machine.dispatch(event);
  }

  /** Keeps the attempt on the page until `work` ends, and dispatches the event that it gives. */
  run(work: () => Promise<AttemptEvent | void>): Promise<void> {
    return this.#machine.run(work);
  }

  /** Runs `check` after `ms`, unless the person has left, or a later request explains what it would find. */
  checkLater(check: () => Promise<unknown>, ms = RECHECK_MS): void {
    void this.run(async () => {
      await wait(ms);
      if (!this.isSuperseded && this.state.name !== 'dropped') await check();
    });
  }

  assignDialog(): void {
    assignDialog(this);
  }

  updateOwner(event: OwnerEvent): void {
    updateOwner(this, event);
  }

  createOutletDialog(): DialogOnPage {
    return new DialogStore(this.options, 'outlet');
  }

  /** Takes it off the page, once it has nothing left to show or to do. */
  remove(): void {
    if (!page().attempts.delete(this)) return;
    this.#stopWatching();
    this.#resolveSend?.({ code: 'cancelled' }); // Still open only at a reset.
    updatePage();
  }

  #onSending(): void {
    if (this.state.name === 'sending') return; // Our own.
    this.isSuperseded = true;
    this.dispatch({ type: 'superseded' });
  }

  #onReported(outcome?: Outcome): void {
    this.#resolveSend?.(outcome);
    // The request may still land, so the attempt stays on the page, where any read can correct it.
    if (outcome && hadNoAnswer(outcome))
      void this.run(() => wait(MINUTE_MS).then(() => ({ type: 'minutePassed' })));
  }

  #onMachineChange(): void {
    const { state } = this;
    const isNewState = state.name !== this.#lastStateName;
    this.#lastStateName = state.name;
    updatePage();
    if (isNewState && isOpen(state)) {
      if (!this.dialog) this.ownerChecks.cancel();
      this.driver.checkOwner();
    }
    if (!needsOwner(this.state) && !this.#machine.running) this.remove();
  }
}

/** Synchronous, so that two clicks in one tick give one attempt. Gives nothing while a key is pending or shown. */
export function beginAttempt<O extends SlotOptions, D extends PageDriver>(
  dialog: DialogStore<O, D>,
  createDriver: CreateDriver<O, D>,
): PageAttempt<O, D> | undefined {
  if (isPendingOrShown(dialog.getSnapshot().state)) return undefined;
  const attempt = new PageAttempt(dialog, createDriver);
  page().attempts.add(attempt);
  dialog.show(attempt);
  updatePage();
  return attempt;
}
