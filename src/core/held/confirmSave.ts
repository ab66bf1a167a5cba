import { TIMEOUT_MS, callWithTimeout } from '../hostCode.js';
import { usableKey } from '../key.js';
import { problemIn } from '../problem.js';
import { emit, listen } from '../signals.js';
import { recentSaves, type RecentSave } from './recentSaves.js';
import type { WithStorage } from './slot.js';

const POLL_MS = 1000;
const STILL_OLD = 'save() ended without an error, but ten seconds later load() still gives the old value.';

/** Resolves at the slot's next signal, or after `ms`. */
const nextSignal = (slot: string, ms: number): Promise<void> =>
  new Promise((resolve) => {
    const timer = setTimeout(finish, ms);
    const stop = listen(slot, finish);
    function finish(): void {
      clearTimeout(timer);
      stop();
      resolve();
    }
  });

/**
 * Call it as soon as `save` has returned. Gives false if `load` still gives the old value ten seconds
 * later, as when the browser drops a cookie. `options` gives the latest storage.
 */
export async function confirmSave(
  options: () => WithStorage,
  oldKey: string | null,
  newKey: string,
): Promise<boolean> {
  const { id } = options().storage;
  const earlier = recentSaves().get(id)?.replaced ?? [];
  const save: RecentSave = { key: newKey, replaced: [...earlier, oldKey].filter((key) => key !== newKey) };
  const isLatest = (): boolean => recentSaves().get(id) === save;
  const deadline = Date.now() + TIMEOUT_MS;
  recentSaves().set(id, save);
  const stop = listen(id, (signal) => signal === 'cleared' && recentSaves().delete(id));

  /** `undefined` when storage cannot be read, which says nothing against the save. */
  const isStillOld = (): Promise<boolean | undefined> =>
    callWithTimeout(async () => save.replaced.includes(usableKey(await options().storage.load())));

  let isOld = await isStillOld();
  while (isOld !== false && isLatest() && Date.now() < deadline) {
    await nextSignal(id, Math.min(POLL_MS, deadline - Date.now()));
    isOld = await isStillOld();
  }
  stop();
  if (!isLatest()) return true;
  recentSaves().delete(id);
  if (!isOld) return true;
  problemIn('save', options())(STILL_OLD);
  emit(id);
  return false;
}
