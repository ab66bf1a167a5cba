import { ReadOrder, stopAll } from '../async.js';
import { createAttempt, type Attempt } from '../attempt.js';
import type { AttemptEvent } from '../machine.js';
import { holdsKey, isOpen, type Outcome, type State } from '../state.js';
import { DialogStore } from './dialogStore.js';
import { guardAttempt, isKeyOnScreen } from './guards.js';
import type { Owner } from './owner.js';
import {
  page,
  updatePage,
  type AttemptOnPage,
  type DialogOnPage,
  type PageDriver,
  type SlotOptions,
} from './page.js';

export type CreateDriver<O extends SlotOptions, D extends PageDriver> = (attempt: PageAttempt<O>) => D;

/** An attempt on a page: the machine, with whose screen it is. page.ts says which dialog draws it. */
export class PageAttempt<
  O extends SlotOptions = SlotOptions,
  D extends PageDriver = PageDriver,
> implements AttemptOnPage<D> {
  readonly driver: D;
  readonly ownerChecks = new ReadOrder();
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
    this.driver = createDriver(this);
    this.#machine = createAttempt(slot, this.driver, {
      rechecks: true,
      isBlocked: () => isKeyOnScreen(slot),
      onChange: () => this.#onMachineChange(),
      onReported: (outcome) => this.#resolveSend?.(outcome),
    });
    this.#stopWatching = stopAll(guardAttempt(this), this.driver.watch());
  }

  get state(): State {
    return this.#machine.state;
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

  #onMachineChange(): void {
    const { state } = this;
    const isNewState = state.name !== this.#lastStateName;
    this.#lastStateName = state.name;
    updatePage();
    if (isNewState && isOpen(state)) {
      if (!this.dialog) this.ownerChecks.cancel();
      this.driver.checkOwner();
    }
    if (!isOpen(this.state) && !this.#machine.running) this.remove();
  }
}

/** Synchronous, so that two clicks in one tick give one attempt. Gives nothing while a key is pending or shown. */
export function beginAttempt<O extends SlotOptions, D extends PageDriver>(
  dialog: DialogStore<O, D>,
  createDriver: CreateDriver<O, D>,
): PageAttempt<O, D> | undefined {
  if (holdsKey(dialog.getSnapshot().state)) return undefined;
  const attempt = new PageAttempt(dialog, createDriver);
  page().attempts.add(attempt);
  dialog.show(attempt);
  updatePage();
  return attempt;
}
