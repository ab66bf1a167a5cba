import { callWithTimeout, wait } from '../hostCode.js';
import { holdsKey, isOpen, isPending, type Event, type Stored, type State } from '../machine.js';
import { listen } from '../signals.js';
import {
  isSeen,
  leaveOtherSlots,
  onPageChange,
  page,
  pageChanged,
  removeStandIn,
  type PageAttempt,
  type PageKind,
  type Subject,
  type Viewer,
} from './attempts.js';
import { meetStranger, openAttempt } from './watch.js';

/** A viewer with no attempt, or whose attempt was taken from it, shows what a dropped one does. */
export const NO_ATTEMPT: State = { name: 'dropped' };

/** One component's hold on the page's attempts: which one it shows, and when it may take one over. */
export interface AttemptViewer<S extends Subject, K extends PageKind<S>> extends Viewer {
  subject: S;
  attempt(): PageAttempt<S, K> | undefined;
  getState(): State;
  subscribe(onChange: () => void): () => void;
  setSubject(subject: S): void;
  /**
   * Synchronous, so that two clicks in one tick give one attempt. Gives the function that sends its
   * request, and that ends when the answer or the outcome is known.
   */
  begin(createKind: (attempt: () => PageAttempt<S>) => K): (() => Promise<void>) | undefined;
  dispatch(event: Event): void;
  /** A stand-in stays in the outlet while its dialog is open, even with no attempt, as after Try Again. */
  setOpen(isDialogOpen: boolean): void;
}

export function createViewer<S extends Subject, K extends PageKind<S>>(
  subject: S,
  inherited?: PageAttempt<S, K>,
): AttemptViewer<S, K> {
  let current = inherited;
  let isDialogOpen = false;
  let stopWatchingSlot: (() => void) | undefined;
  const attempt = (): PageAttempt<S, K> | undefined => (current?.viewer === viewer ? current : undefined);

  function release(): void {
    const left = attempt();
    if (!left) return;
    left.viewer = undefined;
    if (!holdsKey(left.state)) left.dispatch({ type: 'closed' });
    pageChanged();
  }

  function take(next: PageAttempt<S, K>): void {
    const before = attempt();
    const standIn = next.viewer;
    current = Object.assign(next, { viewer, subject: viewer.subject });
    if (before) Object.assign(before, { viewer: undefined }).dispatch({ type: 'closed' });
    if (standIn) removeStandIn(standIn);
    pageChanged();
  }

  /** Takes over what an unmounted component left, if the slot shows that it is the same person's. */
  async function claim(): Promise<void> {
    const isLeft = (other: PageAttempt): boolean =>
      viewer.place === 'page' &&
      other.subject.slot === viewer.subject.slot &&
      isOpen(other.state) &&
      !isSeen(other) &&
      !holdsKey(viewer.getState());
    for (const left of [...page().attempts].filter(isLeft) as PageAttempt<S, K>[]) {
      const look = (): Promise<Stored | undefined> => callWithTimeout(() => left.kind.look(viewer.subject));
      let holds = await look();
      // A key in React state can come one render late.
      if (holds === 'none') holds = await wait(0).then(look);
      // An unreadable slot says nothing of who is here: the key is kept, and not shown.
      if (!isLeft(left) || !holds || holds === 'unknown') continue;
      // A key that storage never took is the only copy, so an empty slot is no reason to drop it.
      if (holds === 'none' && left.state.save === 'failed') continue;
      if (holds === 'old' || holds === 'outdated' || holds === 'new') take(left);
      else if (left.state.name !== 'preparing') meetStranger(left);
    }
  }

  /** The host switched slots: the attempt stays only if the new one holds the same person's key. */
  async function checkSwitch(own: PageAttempt<S, K>): Promise<void> {
    const holds = await callWithTimeout(() => own.kind.look(viewer.subject));
    const isElsewhere = attempt() === own && own.subject.slot !== viewer.subject.slot;
    const isKnown = own.state.name !== 'preparing';
    if (isElsewhere && isKnown && holds !== 'old' && holds !== 'new') release();
  }

  function watchSlot(): void {
    stopWatchingSlot?.();
    stopWatchingSlot = listen(viewer.subject.slot, claim);
    void claim();
  }

  function mount(): () => void {
    viewer.place = 'page';
    leaveOtherSlots(viewer.subject);
    watchSlot();
    const stop = onPageChange(claim);
    return () => {
      stop();
      stopWatchingSlot?.();
      viewer.place = undefined;
      const left = attempt();
      const isOwnSlot = left?.subject.slot === viewer.subject.slot;
      if (left?.subject.Dialog && isOwnSlot && holdsKey(left.state)) createViewer(left.subject, left);
      else release();
    };
  }

  function leaveWhenDone(): void {
    const isListed = page().attempts.has(attempt()!);
    if (!isListed && !(isDialogOpen && page().outlets.size)) removeStandIn(viewer);
  }

  const viewer: AttemptViewer<S, K> = {
    id: Math.random(),
    subject,
    attempt,
    getState: () => attempt()?.state ?? NO_ATTEMPT,
    subscribe(onChange) {
      const stops = [onPageChange(onChange), inherited ? undefined : mount()];
      return () => stops.forEach((stop) => stop?.());
    },
    setSubject(next) {
      const isSwitch = next.slot !== viewer.subject.slot;
      viewer.subject = next;
      const own = attempt();
      if (own?.subject.slot === next.slot) own.subject = next;
      else if (own) void checkSwitch(own);
      if (!isSwitch || viewer.place !== 'page') return;
      watchSlot();
      // This runs while React commits, which is no time to change what is shown.
      void Promise.resolve(next).then(leaveOtherSlots);
    },
    begin(createKind) {
      if (holdsKey(viewer.getState())) return undefined;
      const begun = openAttempt(viewer.subject, createKind);
      take(begun);
      return () =>
        new Promise((resolve) => {
          const stop = onPageChange(() => isPending(begun.state) || resolve(stop()));
          begun.start();
        });
    },
    dispatch: (event) => attempt()?.dispatch(event),
    setOpen(value) {
      isDialogOpen = value;
      leaveWhenDone();
    },
  };

  if (inherited) {
    viewer.place = 'outlet';
    inherited.viewer = viewer;
    page().standIns = [...page().standIns, viewer];
    const stop = onPageChange(() => (viewer.place ? leaveWhenDone() : stop()));
    pageChanged();
  }
  return viewer;
}
