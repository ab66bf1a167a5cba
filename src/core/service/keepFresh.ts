import { stopAll } from '../async.js';
import { shared } from '../shared.js';
import { listen } from '../signals.js';
import type { CallResult } from './call.js';

/** How long a service's reads may take to show a change. After this, the change is overdue. */
export const READ_LAG_MS = 10_000;

/** About four minutes in all, which outlasts the two in which `keyturn/server` goes on trying to store a key. */
const RETRY_AFTER_MS = [2000, 4000, 8000, 16_000, 32_000, 64_000, 128_000];

/** The mounted cards of one slot. Any one of them reads for all. */
interface Readers {
  reloads: Set<() => void>;
  isReadDue: boolean;
  retries: number;
  retryTimer?: ReturnType<typeof setTimeout>;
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
    () => clearTimeout(readersBySlot().get(slot)?.retryTimer),
    () => readersBySlot().delete(slot),
  );
  return { reloads: new Set(), isReadDue: false, retries: 0, stop };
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

/** Call it with each read's answer. A 503 is temporary, as while a server is still storing a new key, so the read is repeated. */
export function retryIfUnavailable(slot: string, answer: CallResult<unknown>): void {
  const readers = readersBySlot().get(slot);
  if (!readers) return;
  clearTimeout(readers.retryTimer);
  if (answer.type === 'value') readers.retries = 0;
  const delay = RETRY_AFTER_MS[readers.retries];
  const isWorthRetrying = answer.type === 'unclear' && (answer.status === 503 || readers.retries > 0);
  if (!isWorthRetrying || !delay) return;
  readers.retryTimer = setTimeout(() => {
    readers.retries++;
    readOnce(slot);
  }, delay);
}
