import { callSafely } from './async.js';
import { shared } from './shared.js';

/** Resolves when the lock is freed. One that another release has taken has no `unlock`. */
type HeldLock = Promise<void> & { unlock?: () => Promise<unknown> };

/** The slots that this page or process has locked. */
export const lockedHere = (): Map<string, HeldLock> => shared('locks', () => new Map());

/**
 * Takes the slot for this process at once, then for this browser where Web Locks exist. Gives an unlock
 * function, or nothing if it is taken. It never queues: after a wait, the caller could send a key that is dead.
 */
export function takeLock(slot: string): Promise<(() => Promise<unknown>) | undefined> {
  return new Promise((resolve) => {
    if (lockedHere().has(slot)) return resolve(undefined);
    let release: (() => void) | undefined;
    const released = new Promise<void>((done) => (release = done));
    lockedHere().set(slot, Object.assign(released, { unlock }));

    function unlock(): Promise<unknown> {
      if (lockedHere().get(slot) === released) lockedHere().delete(slot);
      release?.();
      return request;
    }
    const request: Promise<unknown> = callSafely(() =>
      navigator.locks.request(`keyturn:${slot}`, { ifAvailable: true }, (lock) => {
        resolve(lock ? unlock : undefined);
        if (!lock) void unlock();
        return released;
      }),
    );
    // No locks to be had: plain http, a sandboxed frame, Node.
    void request.then(() => resolve(unlock));
  });
}

/** Whether any tab holds the Web Lock `keyturn:<name>`. Asking takes no lock, so it makes nobody busy. */
export async function isLocked(name: string): Promise<boolean> {
  const locks = await callSafely(() => navigator.locks.query());
  return !!locks?.held?.some((lock) => lock.name === `keyturn:${name}`);
}
