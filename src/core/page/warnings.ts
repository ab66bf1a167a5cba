// Mistakes of a host's that lose, expose or hide a key, and that nothing else would show.
import { callSafely } from '../async.js';
import { isPendingOrShown, isPending } from '../state.js';
import { attemptsFor, attemptsIn, cardFor, page, type DialogOnPage } from './page.js';

// A host's bundler replaces `process.env.NODE_ENV`, and then leaves the messages out of production.
declare const process: { env: { NODE_ENV?: string } };

// eslint-disable-next-line no-console -- for the developer, and never in production
const warn = (message: string): void => console.warn(`Keyturn: ${message}`);

/** Call it as a card unmounts. */
export function warnIfNoOutlet(card: DialogOnPage): void {
  void callSafely(async () => {
    if (process.env.NODE_ENV !== 'production') {
      // An outlet may be unmounting with it, as the whole app does.
      const attempts = page().outlets.size || page().isOutletLeaving ? [] : attemptsIn(card);
      // StrictMode mounts it again at once, and a test's clean-up may be followed by a reset.
      await Promise.resolve();
      if (
        card.hasUnmounted &&
        card.options.OutletDialog &&
        attempts.some(({ state }) => isPendingOrShown(state))
      )
        warn(
          'A component unmounted with a request open or a new key on screen, so the person may never see that key. Render <KeyturnOutlet /> once, above your routes.',
        );
    }
  });
}

/** Call it for a component that has a `storage` prop, and a `service` prop with no value. */
export function warnOfUnsetService(): void {
  void callSafely(() => {
    if (process.env.NODE_ENV !== 'production')
      warn(
        'A component has `storage`, and a `service` that is null or undefined. It waits for that service, and never uses the storage. For a stored key, leave the `service` prop out.',
      );
  });
}

/** Call it before a `clear()`. `isEmptyDefault`: it is of the default storage, which has no key. */
export function warnOfClear(slot: string, isEmptyDefault: () => boolean): void {
  void callSafely(() => {
    if (process.env.NODE_ENV !== 'production') {
      if (attemptsFor(slot).some(({ state }) => isPending(state)))
        warn(
          'clear() was called while the key was being regenerated, so the new key is dropped. If a 401 led to this, await waitForRotation() first, and repeat your call with the key that it gives.',
        );
      const other = [...page().cards].some(
        ({ options }) => options.keyKind === 'stored' && options.slot !== slot,
      );
      if (other && !cardFor(slot) && isEmptyDefault())
        warn(
          'clear() emptied the default storage, which had no key, while a mounted component uses another. Pass that storage to useKeyStorage(), or to a KeyturnProvider above both.',
        );
    }
  });
}
