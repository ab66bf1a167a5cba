import { ReadOrder } from '../async.js';
import { createAttempt, type Attempt, type Driver } from '../attempt.js';
import type { AttemptEvent } from '../machine.js';
import { hasResult, holdsKey, isOpen, isPending, type State } from '../state.js';
import { DialogStore } from './dialogStore.js';
import { guardAttempt, isKeyOnScreen } from './guards.js';
import { nextOwner, type Owner, type OwnerEvent } from './owner.js';
import { cardFor, onPageChange, page, pageChanged, updateHearing, type SlotOptions } from './page.js';

/** What a kind of key adds to its driver on a page. */
export interface PageDriver<Question = unknown> extends Driver {
  /** What was confirmed, and what Try Again asks. */
  readonly question: Question;
  /** Follows the slot until the function that it returns is called. */
  watch(): () => void;
  /** Reads the slot to learn who is here. `restored`: Back has restored the page, which may have missed a sign-out. */
  checkOwner(reason?: 'restored'): void;
}

export type CreateDriver<O extends SlotOptions, D extends PageDriver> = (attempt: PageAttempt<O>) => D;

/** An attempt on a page: the machine, whose screen it is, and the dialog that shows it. */
export class PageAttempt<O extends SlotOptions = SlotOptions, D extends PageDriver = PageDriver> {
  readonly driver: D;
  readonly #machine: Attempt;
  readonly #stopWatching: (() => void)[];
  #options: O;
  #owner: Owner = 'here';
  /** There is one exactly while the owner is here. */
  #dialog: DialogStore | undefined;
  #lastStateName: State['name'] = 'preparing';
  readonly #ownerChecks = new ReadOrder();

  constructor(dialog: DialogStore<O, D>, createDriver: CreateDriver<O, D>) {
    this.#dialog = dialog;
    this.#options = dialog.options;
    const { slot } = dialog.options;
    this.driver = createDriver(this);
    this.#machine = createAttempt(slot, this.driver, {
      rechecks: true,
      isBlocked: () => isKeyOnScreen(slot),
      onChange: () => this.#onMachineChange(),
    });
    page().attempts.add(this);
    updateHearing();
    this.#stopWatching = [guardAttempt(this), this.driver.watch()];
  }

  get state(): State {
    return this.#machine.state;
  }

  get owner(): Owner {
    return this.#owner;
  }

  get dialog(): DialogStore | undefined {
    return this.#dialog;
  }

  /** The latest options of its dialog for this slot. */
  get options(): O {
    return this.#options;
  }

  setOptions(options: O): void {
    if (options.slot === this.#options.slot) this.#options = options;
  }

  /** Sends the request. Resolves once the answer or the outcome is known. */
  send(): Promise<void> {
    return new Promise((resolve) => {
      const stop = onPageChange(() => {
        if (isPending(this.state)) return;
        stop();
        resolve();
      });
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

  /** Call it before reading the slot. What it returns takes the result, and gives false if that came too late. */
  startOwnerCheck(): (found: Owner) => boolean {
    const isLatest = this.#ownerChecks.start();
    return (found) => {
      if (!isLatest()) return false;
      if (found === 'gone') this.#moveOwner('otherSeen');
      if (found === 'here') this.#moveOwner(cardFor(this.#options.slot) ? 'ownerSeenByCard' : 'ownerSeen');
      return true;
    };
  }

  /** For what the page itself shows. Reads that are still open no longer count. */
  updateOwner(event: OwnerEvent): void {
    if (nextOwner(this.#owner, event) !== this.#owner) this.#ownerChecks.cancel();
    this.#moveOwner(event);
  }

  /** Its dialog is going away. If that was on screen, the outlet goes on showing it. */
  detachDialog({ wasOnScreen = false } = {}): void {
    const next = wasOnScreen ? this.#outletDialog() : undefined;
    if (next) this.#setDialog(next);
    else this.updateOwner('outOfSight');
    // Wait for the commit to end. If it mounts another account's card, no call may be made for this one.
    queueMicrotask(() => this.driver.checkOwner());
  }

  /** Its card left while the host was loading its user, and `card` now names the account again. */
  resumeIn(card: DialogStore): void {
    if (this.#dialog) this.#setDialog(card);
    else this.setOptions(card.options as O);
  }

  /** Takes it off the page, once it has nothing left to show or to do. */
  remove(): void {
    if (!page().attempts.delete(this)) return;
    for (const stop of this.#stopWatching) stop();
    updateHearing();
  }

  /** The one place where the owner changes. */
  #moveOwner(event: OwnerEvent): void {
    const owner = nextOwner(this.#owner, event);
    if (owner === this.#owner) return;
    const dialog = owner === 'here' ? this.#findDialog() : undefined;
    // With no card or outlet it stays `unknown`, so that the owner is checked again later.
    this.#owner = owner === 'here' && !dialog ? nextOwner(owner, 'outOfSight') : owner;
    this.#setDialog(dialog);
  }

  #findDialog(): DialogStore | undefined {
    // A request whose dialog was closed comes to the outlet only with its key or its outcome.
    return cardFor(this.#options.slot) ?? (hasResult(this.state) ? this.#outletDialog() : undefined);
  }

  #outletDialog(): DialogStore | undefined {
    if (!page().outlets.size || !this.#options.OutletDialog) return undefined;
    const open = page().outletDialogs.find(({ options }) => options.slot === this.#options.slot);
    if (open) return open;
    const dialog = new DialogStore<SlotOptions>(this.#options, 'outlet');
    page().outletDialogs = [...page().outletDialogs, dialog];
    return dialog;
  }

  #setDialog(dialog: DialogStore | undefined): void {
    const before = this.#dialog;
    this.#dialog = dialog;
    if (dialog) this.setOptions(dialog.options as O);
    if (isOpen(this.state)) dialog?.show(this);
    // In the outlet, even the question that Try Again led to is the owner's.
    if (before?.place === 'outlet' && this.#owner === 'gone') before.hide();
    before?.update();
    pageChanged();
  }

  #onMachineChange(): void {
    const { state } = this;
    const isNewState = state.name !== this.#lastStateName;
    this.#lastStateName = state.name;
    this.#dialog?.update();
    if (isNewState && isOpen(state)) {
      if (!this.#dialog) this.#ownerChecks.cancel();
      this.driver.checkOwner();
    }
    if (!isOpen(this.state) && !this.#machine.running) this.remove();
    pageChanged();
  }
}

/** Synchronous, so that two clicks in one tick give one attempt. Gives nothing while a key is pending or shown. */
export function beginAttempt<O extends SlotOptions, D extends PageDriver>(
  dialog: DialogStore<O, D>,
  createDriver: CreateDriver<O, D>,
): PageAttempt<O, D> | undefined {
  if (holdsKey(dialog.getSnapshot().state)) return undefined;
  const attempt = new PageAttempt(dialog, createDriver);
  dialog.show(attempt);
  return attempt;
}
