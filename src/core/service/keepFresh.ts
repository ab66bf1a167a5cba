import { stopAll } from '../async.js';
import { shared } from '../shared.js';
import { listen } from '../signals.js';

/** The mounted cards of one slot. Any one of them reads for all. */
interface Readers {
  reloads: Set<() => void>;
  isReadDue: boolean;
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
