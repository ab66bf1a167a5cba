import { wait } from '../../core/async.js';
import { lockedHere } from '../../core/lock.js';
import { shared } from '../../core/shared.js';

export const HEARTBEAT_MS = 1000;

/** A rotation, a save or an audit event that this process has not finished. */
interface Work {
  slot?: string;
  done: Promise<unknown>;
  /** When its timer last ran. Cloudflare Workers stop a cancelled request's timers, and never settle its promises. */
  lastHeartbeat: number;
}

const openWork = (): Set<Work> => shared('openWork', () => new Set());

export const unref = <Timer>(timer: Timer): Timer => ((timer as { unref?(): void }).unref?.(), timer);

/** Counts `done`, which must not reject, as open until it resolves. */
export function trackWork<T>(done: Promise<T>, slot?: string): Promise<T> {
  const work: Work = { slot, done, lastHeartbeat: Date.now() };
  const timer = unref(setInterval(() => (work.lastHeartbeat = Date.now()), HEARTBEAT_MS));
  openWork().add(work);
  return done.finally(() => {
    clearInterval(timer);
    openWork().delete(work);
  });
}

/** Resolves when no rotation or save is open in this process. Await it on SIGTERM, before you close your database. */
export async function drain(): Promise<void> {
  while (openWork().size) await Promise.all([...openWork()].map(({ done }) => done));
}

export const hasOpenWork = (slot: string): boolean => [...openWork()].some((work) => work.slot === slot);

const workWithoutHeartbeat = (slot: string): Work[] =>
  [...openWork()].filter((work) => work.slot === slot && Date.now() > work.lastHeartbeat + 3 * HEARTBEAT_MS);

/** Frees a slot whose work the platform has cancelled. Gives nothing to wait for if there is no such work. */
export function freeIfCancelled(slot: string): Promise<void> | undefined {
  if (!lockedHere().has(slot) || !workWithoutHeartbeat(slot).length) return undefined;
  const lock = lockedHere().get(slot);
  // A process that was only frozen runs its timers again within this wait.
  return wait(1.5 * HEARTBEAT_MS).then(() => {
    const cancelled = workWithoutHeartbeat(slot);
    for (const work of cancelled) openWork().delete(work);
    if (cancelled.length && lockedHere().get(slot) === lock) lockedHere().delete(slot);
  });
}
