import { stopAll } from '../async.js';
import { listenForChange } from '../signals.js';

/** For a mounted card: calls `reload` soon, when the tab is seen again, and when the slot changes. Returns the way to stop. */
export function keepFresh(slot: string, reload: () => void): () => void {
  let isMounted = true;
  // A moment later, so that StrictMode's second mount makes no second read.
  queueMicrotask(() => isMounted && reload());
  const onVisibility = (): unknown => document.visibilityState === 'visible' && reload();
  document.addEventListener('visibilitychange', onVisibility, true);
  return stopAll(
    listenForChange(slot, reload),
    () => document.removeEventListener('visibilitychange', onVisibility, true),
    () => (isMounted = false),
  );
}
