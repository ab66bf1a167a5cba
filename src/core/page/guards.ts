import { callSafely, stopAll } from '../async.js';
import { isLocked } from '../lock.js';
import { isPendingOrShown, isInDoubt } from '../state.js';
import { attemptsFor, onPageChange, onSignOut, type AttemptOnPage } from './page.js';

/** After this, the dialog says that the request is slow, and can be closed. */
const SLOW_AFTER_MS = 10_000;

const showsKey = ({ state, dialog }: AttemptOnPage): boolean => state.name === 'shown' && !!dialog;

/** Even a key that is already saved must not be replaced before its owner has seen it, in any tab. */
export const isKeyOnScreen = async (slot: string): Promise<boolean> =>
  attemptsFor(slot).some(showsKey) || isLocked(`shown:${slot}`);

function onWindow<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): () => void {
  addEventListener(type, listener);
  return () => removeEventListener(type, listener);
}

/** Holds the Web Lock that tells other tabs of a key on screen. */
function lockWhileShown(attempt: AttemptOnPage): () => void {
  let release: (() => void) | undefined;
  let isPageHidden = false;

  function update(isWanted = showsKey(attempt) && !isPageHidden): void {
    if (!isWanted) {
      release?.();
      release = undefined;
    }
    if (!isWanted || release) return;
    const released = new Promise<void>((resolve) => (release = resolve));
    const name = `keyturn:shown:${attempt.options.slot}`;
    void callSafely(() => navigator.locks.request(name, { mode: 'shared' }, () => released));
  }
  function setPageHidden(isHidden: boolean): void {
    isPageHidden = isHidden;
    update();
  }

  return stopAll(
    onPageChange(() => update()),
    // A page that holds a Web Lock is not put in the back/forward cache, and its key would be lost.
    onWindow('pagehide', () => setPageHidden(true)),
    onWindow('pageshow', () => setPageHidden(false)),
    () => update(false),
  );
}

/** Connects an attempt to the browser: a slow answer, a sign-out, the network, Back, and leaving the page. */
export function guardAttempt(attempt: AttemptOnPage): () => void {
  const slow = setTimeout(() => attempt.dispatch({ type: 'slowed' }), SLOW_AFTER_MS);
  return stopAll(
    () => clearTimeout(slow),
    lockWhileShown(attempt),
    onSignOut(attempt.options, () => attempt.dispatch({ type: 'signedOut' })),
    onWindow('focus', () => attempt.driver.checkOwner()),
    onWindow('online', () => isInDoubt(attempt.state) && attempt.dispatch({ type: 'recheckDue' })),
    onWindow('pageshow', ({ persisted }) => {
      if (!persisted) return;
      attempt.updateOwner('outOfSight');
      attempt.driver.checkOwner('restored');
    }),
    onWindow('beforeunload', (event) => {
      if (!isPendingOrShown(attempt.state) && !attempt.driver.hasOpenSave) return;
      event.preventDefault();
      event.returnValue = true; // Chrome before 119 ignores preventDefault here.
    }),
  );
}
