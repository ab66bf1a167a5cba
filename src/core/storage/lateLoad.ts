import { callWithTimeout, poll } from '../async.js';
import { usableKey } from '../key.js';
import { problemIn } from '../problem.js';
import { emit, nextSignal } from '../signals.js';
import type { WithStorage } from './slot.js';
import { openMemory } from './slotMemory.js';

/** How long `load` may go on giving the old key after a save. */
const LOAD_LAG_MS = 10_000;
const POLL_MS = 1000;
const STILL_OLD = 'save() ended without an error, but ten seconds later load() still gives the old value.';

/**
 * Calls `load` until its key passes `isWanted`, for ten seconds at most. Gives undefined if the last call
 * failed. `latest` gives the options of the last render.
 */
export async function waitForLoad(
  latest: () => WithStorage,
  isWanted: (key: string | null) => boolean,
): Promise<boolean | undefined> {
  let isCleared = false;
  const load = async (): Promise<boolean | undefined> =>
    isCleared ? undefined : isWanted(usableKey(await latest().storage.load()));
  return poll(
    () => callWithTimeout(load),
    (isThere) => isThere || isCleared,
    {
      timeoutMs: LOAD_LAG_MS,
      pauseMs: POLL_MS,
      sleep: async (ms) => (isCleared = (await nextSignal(latest().storage.id, ms)) === 'cleared'),
    },
  );
}

/**
 * Call it as soon as `save` has returned. Gives true if `load` still gives the old value ten seconds later,
 * as when the browser drops a cookie.
 */
export async function isSaveDropped(
  latest: () => WithStorage,
  oldKey: string | null,
  newKey: string,
): Promise<boolean> {
  const { id } = latest().storage;
  const memory = openMemory(id);
  const earlierKeys = [...(memory.recentSave?.earlierKeys ?? []), oldKey].filter((key) => key !== newKey);
  const save = (memory.recentSave = { key: newKey, earlierKeys });

  const isDropped = (await waitForLoad(latest, (key) => !earlierKeys.includes(key))) === false;
  if (memory.recentSave === save) memory.recentSave = undefined;
  if (isDropped) problemIn('save', latest())(STILL_OLD);
  if (isDropped) emit(id);
  return isDropped;
}
