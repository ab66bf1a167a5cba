import { callSafely, stopAll } from '../async.js';
import type { AttemptEvent } from '../machine.js';
import { problemReporter } from '../problem.js';
import { emit, listen } from '../signals.js';
import { isPendingOrShown, isInDoubt, isPending, mayHaveLostKey, stepOf, type State } from '../state.js';
import { nextDialogState, type DialogEvent, type DialogState } from './dialogState.js';
import {
  attemptsFor,
  attemptsIn,
  hasOutletFor,
  markOtherOwnersGone,
  onSignOut,
  page,
  PAGE_TOPIC,
  refreshOptions,
  forgetSlotIfUnused,
  removeFromOutlet,
  updatePage,
  type AttemptOnPage,
  type DialogOnPage,
  type PageDriver,
  type SlotOptions,
} from './page.js';
import { warnIfNoOutlet } from './warnings.js';

export interface DialogSnapshot<D extends PageDriver> {
  isOpen: boolean;
  /** It is open, and its markup is still on its way. */
  isOpening: boolean;
  /** What is asked, or what the attempt on screen was about. */
  question?: D['question'];
  /** The state and the driver of the attempt on screen. */
  state: State;
  driver?: D;
  /** A request for this slot is open, from this component or any other. */
  isSending: boolean;
  /** Its dialog was closed with nobody knowing what became of the key. */
  doubt?: AttemptOnPage<D>;
  isCheckingDoubt?: boolean;
}

export const CLOSED: DialogSnapshot<never> = {
  isOpen: false,
  isOpening: false,
  state: { name: 'ended' },
  isSending: false,
};

/** One dialog as an external store: a mounted card's, or one that the outlet draws. assignDialog.ts gives it its attempts. */
export class DialogStore<
  O extends SlotOptions = SlotOptions,
  D extends PageDriver = PageDriver,
> implements DialogOnPage {
  /** A key for React. */
  readonly id = Math.random();
  readonly place: 'card' | 'outlet';
  options: O;
  hasUnmounted = false;
  #state: DialogState<D> = { name: 'closed' };
  #snapshot: DialogSnapshot<D> = CLOSED;
  #isLoading = false;
  readonly #listeners = new Set<() => void>();
  readonly #stepListeners = new Set<(isOpen: boolean) => void>();

  constructor(options: O, place: 'card' | 'outlet') {
    this.options = options;
    this.place = place;
  }

  get isOpen(): boolean {
    return this.#state.name !== 'closed';
  }

  /** The headless hook has no markup, and a lazy card's may not have arrived. */
  get isOnScreen(): boolean {
    return this.isOpen && !!this.options.OutletDialog && !this.#isLoading;
  }

  get attemptOnScreen(): AttemptOnPage<D> | undefined {
    return this.#state.name === 'showing' ? this.#state.attempt : undefined;
  }

  // From the person.

  /** Opens the question. If a request for the same thing is still open, that is shown instead. */
  ask(question: D['question'], isSame: (other: D['question']) => boolean = () => true): void {
    const attempt = this.#attempts().find(({ state, driver }) => isPending(state) && isSame(driver.question));
    this.#transition(attempt ? { type: 'shown', attempt } : { type: 'asked', question, isSame });
    updatePage();
  }

  /** Done, Close or Cancel. An open request goes on. */
  readonly close = (): void => {
    // Done ends the attempt, which closes the dialog. Ending a failed one would show the question again.
    if (this.attemptOnScreen?.state.name === 'shown') {
      const { options } = this.attemptOnScreen;
      this.dispatch({ type: 'closed' });
      return void callSafely(() => options.onDone?.(), problemReporter('onDone', options));
    }
    this.#transition({ type: 'closed' });
    updatePage();
  };

  /** Closes a question, and never an attempt. Gives whether there was one. */
  cancelQuestion(): boolean {
    const isAsking = this.#state.name === 'asking';
    if (isAsking) this.close();
    return isAsking;
  }

  /** For work that ends later, such as a paste: closes only if that attempt's outcome is still on screen. */
  closeOutcome(driver: D | undefined): void {
    if (this.#snapshot.driver === driver && this.#snapshot.state.name === 'failed') this.close();
  }

  readonly dispatch = (event: AttemptEvent): void => this.attemptOnScreen?.dispatch(event);

  // From the page.

  show(attempt: AttemptOnPage<D>): void {
    this.#transition({ type: 'shown', attempt });
  }

  update(): void {
    this.#transition({ type: 'attemptsChanged' });
  }

  // From React.

  readonly getSnapshot = (): DialogSnapshot<D> => this.#snapshot;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return stopAll(
      onSignOut(this.options, () => this.#onSignOut()),
      listen(
        PAGE_TOPIC,
        (signal, other) => signal === 'opened' && this.#closeIfCoveredBy(other as DialogOnPage),
      ),
      () => this.#listeners.delete(listener),
      this.place === 'card' ? this.#mount() : () => undefined,
    );
  };

  /** Calls `listener` at each new step, and whenever the person closes. */
  onStep(listener: (isOpen: boolean) => void): () => void {
    this.#stepListeners.add(listener);
    return () => this.#stepListeners.delete(listener);
  }

  setOptions(options: O): void {
    const before = this.options;
    this.options = options;
    this.#attempts().forEach(refreshOptions);
    const isSameAccount =
      options.slot === before.slot && options.isAccountLoading === before.isAccountLoading;
    // This runs while React commits, when no store may change.
    if (!isSameAccount) queueMicrotask(() => page().cards.has(this) && this.#onAccountChange());
  }

  /** Whether the dialog's markup, or what it needs to know, is still on its way. */
  setLoading(isLoading: boolean): void {
    this.#isLoading = isLoading;
    this.#publish(false);
  }

  #attempts(): AttemptOnPage<D>[] {
    return attemptsIn(this) as AttemptOnPage<D>[];
  }

  /** The one place where the dialog's state changes. */
  #transition(event: DialogEvent<D>): void {
    const before = this.attemptOnScreen;
    this.#state = nextDialogState(this.#state, event, this.#attempts());
    this.#publish(event.type === 'closed');
    // An outcome that has left the screen has been read.
    if (before?.state.name === 'failed' && before !== this.attemptOnScreen && before.dialog === this)
      before.dispatch({ type: 'closed' });
  }

  #publish(wasClosed: boolean): void {
    const { isOpen, attemptOnScreen } = this;
    const last = this.#snapshot;
    const attempts = attemptsFor(this.options.slot) as AttemptOnPage<D>[];
    const doubt = attempts.find(
      ({ state, owner }) => state.name === 'dismissed' && isInDoubt(state) && owner === 'here',
    );
    const next: DialogSnapshot<D> = {
      isOpen,
      isOpening: isOpen && this.#isLoading,
      question: this.#state.name === 'asking' ? this.#state.question : attemptOnScreen?.driver.question,
      state: attemptOnScreen?.state ?? CLOSED.state,
      driver: attemptOnScreen?.driver,
      isSending: attempts.some(({ state }) => isPending(state)),
      doubt,
      isCheckingDoubt: doubt?.state.name === 'dismissed' && doubt.state.isChecking,
    };
    if ((Object.keys(next) as (keyof typeof next)[]).some((name) => next[name] !== last[name])) {
      this.#snapshot = next;
      for (const listener of this.#listeners) listener();
    }
    const isNewStep = wasClosed || isOpen !== last.isOpen || stepOf(next.state) !== stepOf(last.state);
    if (isNewStep && isOpen) emit(PAGE_TOPIC, 'opened', this);
    if (isNewStep && !this.hasUnmounted) for (const listener of this.#stepListeners) listener(isOpen);
  }

  /** A slot has one dialog on screen. A question left under a late key would be one click from killing it. */
  #closeIfCoveredBy(other: DialogOnPage): void {
    const isSameSlot = other.id !== this.id && other.options.slot === this.options.slot;
    const [mine, theirs] = [this.attemptOnScreen, other.attemptOnScreen];
    if (!isSameSlot || !other.isOnScreen || !this.isOnScreen || !theirs) return;
    if (!mine || (theirs.state.name === 'shown' && mine.state.name === 'failed')) this.close();
  }

  /** An attempt closes itself at sign-out. This closes a question, which has no attempt. */
  #onSignOut(): void {
    if (this.place === 'outlet') removeFromOutlet((dialog) => dialog === this);
    // A service's question names the last person's key. One about a stored key names nothing, and may stay.
    else if (this.options.keyKind === 'service') this.cancelQuestion();
  }

  /** Gives the function for when the card has gone: React has unmounted it, or hidden it with its state. */
  #mount(): () => void {
    this.hasUnmounted = false;
    page().cards.add(this);
    this.#announceSlot();
    return () => {
      this.hasUnmounted = true;
      page().cards.delete(this);
      const { state } = this.#snapshot;
      // A host may answer a failed mutation with a spinner. An outcome that says a key may be lost must outlast that.
      const isHandedOver = hasOutletFor(this.options) && mayHaveLostKey(state);
      if (state.name === 'failed' && !isHandedOver) this.close();
      this.cancelQuestion();
      warnIfNoOutlet(this);
      updatePage();
      forgetSlotIfUnused(this.options.slot);
    };
  }

  #onAccountChange(): void {
    if (!this.options.isAccountLoading) {
      for (const { driver } of this.#attempts()) driver.checkOwner();
      this.#announceSlot();
    }
    // This may be a sign-out. Of what is on screen, only a request, a key, or the news that one may be lost stays.
    else if (isPendingOrShown(this.#snapshot.state) || mayHaveLostKey(this.#snapshot.state)) updatePage();
    else this.close();
  }

  #announceSlot(): void {
    if (this.options.isAccountLoading) return;
    markOtherOwnersGone(this.options);
    emit(this.options.slot, 'mounted');
  }
}
