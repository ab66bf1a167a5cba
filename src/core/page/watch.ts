import { createAttempt } from '../attempt.js';
import { TIMEOUT_MS, callSafely, whenRead } from '../hostCode.js';
import { isLocked } from '../lock.js';
import { holdsKey, isOpen, isPending, type Event } from '../machine.js';
import { hearOtherTabs, listen } from '../signals.js';
import {
  isSeen,
  onPageChange,
  page,
  pageChanged,
  removeStandIn,
  type PageAttempt,
  type PageKind,
  type Subject,
} from './attempts.js';

/** Someone else is at the slot: they are shown nothing. An open request still runs to its end. */
export function meetStranger(attempt: PageAttempt): void {
  const { viewer } = attempt;
  attempt.viewer = undefined;
  if (attempt.kind.keepsKey && !isPending(attempt.state)) attempt.dispatch({ type: 'signedOut' });
  if (!viewer) return;
  removeStandIn(viewer);
  pageChanged();
}

/** Even a key that is already saved must not die before its person has seen it, in any tab. */
async function isKeyOnScreen(slot: string): Promise<boolean> {
  const isShownHere = (other: PageAttempt): boolean =>
    other.subject.slot === slot && other.state.name === 'shown' && isSeen(other);
  return [...page().attempts].some(isShownHere) || isLocked(`shown:${slot}`);
}

function holdShownLock(slot: string): () => void {
  let release: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  void callSafely(() => navigator.locks.request(`keyturn:shown:${slot}`, { mode: 'shared' }, () => released));
  return release!;
}

function on<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): () => void {
  addEventListener(type, listener);
  return () => removeEventListener(type, listener);
}

/** Tells the machine what happens around it: in storage, in the page, and in other tabs. */
function watch(attempt: PageAttempt): () => void {
  const { kind, subject } = attempt;
  let looks = 0;
  let isHidden = false;
  let releaseShown: (() => void) | undefined;
  let last: unknown[] = [];

  function look(isRestored = false): void {
    const isOnPage = (): boolean => attempt.viewer?.place === 'page';
    if (!isOpen(attempt.state) || attempt.state.name === 'preparing') return;
    if (!kind.keepsKey && !isRestored && (isOnPage() || !isSeen(attempt))) return;
    const count = ++looks;
    whenRead(
      () => kind.look(attempt.subject),
      (holds) => {
        // A page that Back restores has missed any sign-out, so there an empty slot means one too.
        if (isRestored && (holds === 'other' || holds === 'none')) return meetStranger(attempt);
        if (count !== looks) return; // Answers can overtake each other.
        if (holds === 'other' && !isOnPage()) meetStranger(attempt);
        else if (kind.keepsKey) attempt.dispatch({ type: 'slotRead', stored: holds });
      },
    );
  }

  function update(): void {
    const { state, viewer } = attempt;
    // A page that holds a lock cannot be kept for Back, and its key would go with it.
    const isOnScreen = state.name === 'shown' && isSeen(attempt) && !isHidden;
    if (isOnScreen) releaseShown ??= holdShownLock(subject.slot);
    else releaseShown = void releaseShown?.();

    const now = [state.name, state.save === 'saved', viewer, page().outlets.size];
    const isNews = now.some((value, index) => value !== last[index]);
    last = now;
    if (isNews) look();
  }

  const slow = setTimeout(() => attempt.dispatch({ type: 'slowed' }), TIMEOUT_MS);
  const stops = [
    () => clearTimeout(slow),
    () => releaseShown?.(),
    onPageChange(update),
    kind.watch?.(() => look()),
    listen(subject.slot, (signal, sender) => {
      if (signal === 'cleared') attempt.dispatch({ type: 'signedOut' });
      else if (signal === 'changed') look();
      else if (
        signal === 'sent' &&
        sender !== attempt &&
        attempt.state.name === 'shown' &&
        kind.checkNewKey
      ) {
        void attempt.run(kind.checkNewKey);
      }
    }),
    on('focus', () => look()),
    on('pagehide', () => {
      isHidden = true;
      update();
    }),
    on('pageshow', ({ persisted }) => {
      isHidden = false;
      if (persisted) look(true);
      update();
    }),
    on('beforeunload', (event) => {
      if (!holdsKey(attempt.state)) return;
      event.preventDefault();
      event.returnValue = true; // Chrome before 119 ignores preventDefault here.
    }),
  ];
  return () => stops.forEach((stop) => stop?.());
}

/** An attempt that the page lists and watches, until it is closed and its last effect has ended. */
export function openAttempt<S extends Subject, K extends PageKind<S>>(
  subject: S,
  createKind: (attempt: () => PageAttempt<S>) => K,
): PageAttempt<S, K> {
  const { attempts } = page();
  const kind = createKind(() => attempt);
  const prepare = async (): Promise<Event> =>
    (await isKeyOnScreen(subject.slot)) ? { type: 'refused', outcome: { code: 'busy' } } : kind.prepare();

  function onChange(): void {
    if (!isOpen(attempt.state) && !attempt.running && attempts.delete(attempt)) {
      stopWatching();
      hearOtherTabs(attempts.size > 0);
    }
    pageChanged();
  }

  const attempt: PageAttempt<S, K> = Object.assign(
    createAttempt(subject.slot, { ...kind, prepare }, true, onChange),
    {
      kind,
      subject,
    },
  );
  attempts.add(attempt);
  hearOtherTabs(true);
  const stopWatching = watch(attempt);
  return attempt;
}
