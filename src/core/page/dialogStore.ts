import type { AttemptEvent } from '../machine.js';
import { emit } from '../signals.js';
import { holdsKey, isPending, stepOf, type State } from '../state.js';
import { nextDialogState, type DialogEvent, type DialogState } from './dialogState.js';
import {
  cardFor,
  markOtherOwnersGone,
  onPageChange,
  onSignOut,
  page,
  PAGE_TOPIC,
  pageChanged,
  updateHearing,
  type SlotOptions,
} from './page.js';
import type { PageAttempt, PageDriver } from './pageAttempt.js';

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
}

export const CLOSED: DialogSnapshot<never> = {
  isOpen: false,
  isOpening: false,
  state: { name: 'ended' },
  isSending: false,
};

/** One dialog as an external store: a mounted component's, or one that the outlet draws. */
export class DialogStore<O extends SlotOptions = SlotOptions, D extends PageDriver = PageDriver> {
  /** A key for React. */
  readonly id = Math.random();
  readonly place: 'card' | 'outlet';
  #options: O;
  #state: DialogState<D['question'], PageAttempt<O, D>> = { name: 'closed' };
  #snapshot: DialogSnapshot<D> = CLOSED;
  #hasUnmounted = false;
  #isLoading = false;
  readonly #listeners = new Set<() => void>();
  readonly #stepListeners = new Set<(isOpen: boolean) => void>();

  constructor(options: O, place: 'card' | 'outlet') {
    this.#options = options;
    this.place = place;
  }

  get options(): O {
    return this.#options;
  }

  readonly getSnapshot = (): DialogSnapshot<D> => this.#snapshot;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    const stop = onPageChange(() => this.update());
    const stopHearing = onSignOut(this.#options, () => this.#onSignOut());
    if (this.place === 'card') this.#mount();
    return () => {
      stop();
      stopHearing();
      this.#listeners.delete(listener);
      if (this.place === 'card') this.#unmount();
    };
  };

  /** For a host that controls `open`: calls `listener` at each new step, and whenever the person closes. */
  onStep(listener: (isOpen: boolean) => void): () => void {
    this.#stepListeners.add(listener);
    return () => this.#stepListeners.delete(listener);
  }

  setOptions(options: O): void {
    const before = this.#options;
    this.#options = options;
    for (const attempt of this.#attempts()) attempt.setOptions(options);
    const isSameAccount =
      options.slot === before.slot && options.isAccountLoading === before.isAccountLoading;
    // This runs while React commits, when no store may change.
    if (!isSameAccount) queueMicrotask(() => page().cards.has(this) && this.#onAccountChange());
  }

  /** Opens the question. If a request for the same thing is still open, that is shown instead. */
  ask(question: D['question'], isSame: (other: D['question']) => boolean = () => true): void {
    const attempt = this.#attempts().find(({ state, driver }) => isPending(state) && isSame(driver.question));
    this.#transition(attempt ? { type: 'shown', attempt } : { type: 'asked', question });
  }

  /** Shows an attempt that was confirmed here, or that has been handed to this dialog. */
  show(attempt: PageAttempt<O, D>): void {
    if (this.#hasUnmounted) attempt.detachDialog();
    else this.#transition({ type: 'shown', attempt });
  }

  /** Done, Close or Cancel. An open request goes on. */
  readonly close = (): void => {
    const attempt = this.#shown();
    // For a key, ending the attempt closes the dialog. For an error it would show the question again.
    if (attempt?.state.name === 'shown') attempt.dispatch({ type: 'closed' });
    else this.#transition({ type: 'closed' });
  };

  /** Closes a question, and never an attempt. Gives whether there was one. */
  cancelQuestion(): boolean {
    const isAsking = this.#state.name === 'asking';
    if (isAsking) this.close();
    return isAsking;
  }

  /** Whether the dialog's markup is still on its way. */
  setLoading(isLoading: boolean): void {
    this.#isLoading = isLoading;
    this.update();
  }

  /** For work that ends later, such as a paste: closes only if that attempt's outcome is still on screen. */
  closeOutcome(driver: D | undefined): void {
    if (this.#snapshot.driver === driver && this.#snapshot.state.name === 'failed') this.close();
  }

  /** Takes a dialog out of the outlet. A key that it shows waits for its owner. */
  hide(): void {
    for (const attempt of this.#attempts()) attempt.detachDialog();
    this.#transition({ type: 'closed' });
  }

  readonly dispatch = (event: AttemptEvent): void => this.#shown()?.dispatch(event);

  update(): void {
    this.#transition({ type: 'attemptsChanged' });
  }

  #attempts(): PageAttempt<O, D>[] {
    const own = [...page().attempts].filter(({ dialog }) => dialog?.id === this.id);
    return own as PageAttempt<O, D>[];
  }

  #shown(): PageAttempt<O, D> | undefined {
    return this.#state.name === 'showing' ? this.#state.attempt : undefined;
  }

  /** The one place where the dialog's state changes. */
  #transition(event: DialogEvent<D['question'], PageAttempt<O, D>>): void {
    const before = this.#shown();
    this.#state = nextDialogState(this.#state, event, this.#attempts());
    this.#publish(event.type === 'closed');
    // An outcome that has left the screen has been read.
    if (before?.state.name === 'failed' && before !== this.#shown() && before.dialog === this)
      before.dispatch({ type: 'closed' });
    if (this.#state.name !== 'closed') return;
    if (this.place === 'outlet') this.#leaveOutlet();
    else if (this.#options.isAccountLoading && before?.dialog === this) before.detachDialog();
  }

  #publish(wasClosed: boolean): void {
    const [last, attempt] = [this.#snapshot, this.#shown()];
    const next: DialogSnapshot<D> = {
      isOpen: this.#state.name !== 'closed',
      isOpening: this.#state.name !== 'closed' && this.#isLoading,
      question: this.#state.name === 'asking' ? this.#state.question : attempt?.driver.question,
      state: attempt?.state ?? CLOSED.state,
      driver: attempt?.driver,
      isSending: [...page().attempts].some(
        (any) => any.options.slot === this.#options.slot && isPending(any.state),
      ),
    };
    if ((Object.keys(next) as (keyof typeof next)[]).some((name) => next[name] !== last[name])) {
      this.#snapshot = next;
      for (const listener of this.#listeners) listener();
    }
    const isNewStep = wasClosed || next.isOpen !== last.isOpen || stepOf(next.state) !== stepOf(last.state);
    if (isNewStep && next.isOpen) emit(PAGE_TOPIC, 'opened', this);
    if (isNewStep && !this.#hasUnmounted) for (const listener of this.#stepListeners) listener(next.isOpen);
  }

  /** An attempt closes itself at sign-out. This closes a question, which has no attempt. */
  #onSignOut(): void {
    if (this.place === 'outlet') this.hide();
    // A service's question names the last person's key. One about a stored key names nothing, and may stay.
    else if (this.#options.keyKind === 'service') this.cancelQuestion();
  }

  #mount(): void {
    this.#hasUnmounted = false;
    page().cards.add(this);
    this.#announceMount();
  }

  #onAccountChange(): void {
    if (this.#options.isAccountLoading) {
      // This may be a sign-out. Only a request or a key that is on screen stays.
      if (!holdsKey(this.#snapshot.state)) this.close();
      for (const attempt of this.#attempts()) if (attempt !== this.#shown()) attempt.detachDialog();
    } else {
      for (const attempt of this.#attempts()) attempt.driver.checkOwner();
      this.#announceMount();
    }
  }

  #announceMount(): void {
    if (this.#options.isAccountLoading) return;
    for (const attempt of [...page().attempts]) {
      if (attempt.options.slot === this.#options.slot && attempt.options.isAccountLoading)
        attempt.resumeIn(this);
    }
    markOtherOwnersGone(this.#options);
    emit(this.#options.slot, 'mounted');
    this.update();
  }

  #unmount(): void {
    const shown = this.#shown();
    this.#hasUnmounted = true;
    page().cards.delete(this);
    if (shown && !holdsKey(shown.state)) this.close();
    for (const attempt of this.#attempts())
      attempt.detachDialog({
        wasOnScreen:
          attempt === shown && holdsKey(attempt.state) && attempt.options.slot === this.#options.slot,
      });
    if (!cardFor(this.#options.slot)) emit(this.#options.slot, 'unmounted');
  }

  #leaveOutlet(): void {
    if (!page().outletDialogs.includes(this)) return;
    page().outletDialogs = page().outletDialogs.filter((dialog) => dialog !== this);
    for (const attempt of this.#attempts()) attempt.detachDialog();
    updateHearing();
    pageChanged();
  }
}
