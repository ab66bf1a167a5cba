import { MINUTE_MS, SECOND_MS } from '../age.js';
import { stopAll } from '../async.js';
import { shared } from '../shared.js';
import { listen } from '../signals.js';

/** The mounted cards of one slot. Any one of them reads for all. */
interface Readers {
  reloads: Set<() => void>;
  isReadDue: boolean;
  retry?: ReturnType<typeof setTimeout>;
  stop: () => void;
}

const readersBySlot = (): Map<string, Readers> => shared('readers', () => new Map());

function readOnce(slot: string): void {
  const [reload] = readersBySlot().get(slot)?.reloads ?? [];
  reload?.();
}

function createReaders(slot: string): Readers {
  const onVisibility = (): unknown => document.visibilityState === 'visible' && readOnce(slot);
  document.addEventListener('visibilitychange', onVisibility, true);
  const stop = stopAll(
    listen(slot, (signal, sender) => {
      if (signal === 'changed' || (signal === 'sent' && sender === 'otherTab')) readOnce(slot);
    }),
    () => document.removeEventListener('visibilitychange', onVisibility, true),
    () => clearTimeout(readersBySlot().get(slot)?.retry),
    () => readersBySlot().delete(slot),
  );
  return { reloads: new Set(), isReadDue: false, stop };
}

/**
 * For a mounted card: has the slot read soon, when the tab is seen again, when the slot changes, and when another
 * tab's request has ended. Returns the way to stop.
 */
export function keepFresh(slot: string, reload: () => void): () => void {
  const readers = readersBySlot().get(slot) ?? createReaders(slot);
  readersBySlot().set(slot, readers);
  readers.reloads.add(reload);
  // A moment later, so that cards which mount together share a read, and StrictMode's second mount makes none.
  readers.isReadDue = true;
  queueMicrotask(() => {
    if (!readers.isReadDue || !readers.reloads.has(reload)) return;
    readers.isReadDue = false;
    reload();
  });
  return () => readers.reloads.delete(reload) && !readers.reloads.size && readers.stop();
}

/** A backend may fail to describe a key while it is still storing it. So for a few minutes, the read is repeated at doubling intervals. */
export function retryAfterChange(slot: string, changedAt: number): void {
  const readers = readersBySlot().get(slot);
  const elapsed = Date.now() - changedAt;
  if (!readers || elapsed > 3 * MINUTE_MS) return;
  clearTimeout(readers.retry);
  readers.retry = setTimeout(readOnce, Math.max(2 * SECOND_MS, elapsed), slot);
}
