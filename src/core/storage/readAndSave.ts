// Reading and saving a key in a host's storage, which may throw, hang or lag.
import { callWithTimeout, poll } from '../async.js';
import { usableKey } from '../key.js';
import { problemReporter } from '../problem.js';
import { emit, nextSignal } from '../signals.js';
import type { KeyStorageLike, ProblemOptions } from '../types.js';
import { effectiveKey, loadBatched, recordOf, updateSlot } from './slot.js';

export type WithStorage = ProblemOptions & { storage: KeyStorageLike };

/** The stored key; null when there is none, `undefined` when storage fails `tries` times, or hangs. */
export const readKey = (options: WithStorage, tries = 1): Promise<string | null | undefined> =>
  callWithTimeout(
    async () => {
      for (;;) {
        try {
          return effectiveKey(options.storage.id, await options.storage.load());
        } catch (error) {
          if (!--tries) throw error;
        }
      }
    },
    problemReporter('load', options),
  );

/** Once a request has left, one failed read must not cost the key. */
export const rereadKey = (options: WithStorage): Promise<string | null | undefined> => readKey(options, 3);

/** `afterSave` is called when `save` returns, even after `saveOver` has stopped waiting for it. */
export type SaveOptions = WithStorage & { afterSave?: (key: string) => void };

function announceSave({ afterSave, storage }: SaveOptions, key: string): void {
  afterSave?.(key);
  emit(storage.id);
}

export type SaveResult = 'saved' | 'failed' | 'holdsOtherKey' | 'unreadable';

/**
 * Saves `newKey` only over `oldKey`: anything else there belongs to a sign-out or to someone else.
 * After a save that failed, pass `isRetry`: `load` may then give a key that is in memory alone.
 */
export async function saveOver(
  options: SaveOptions,
  oldKey: string | null,
  newKey: string,
  { isRetry = false } = {},
): Promise<SaveResult> {
  if (options.storage.saveIf) return compareAndSave(options, oldKey, newKey);
  const stored = await rereadKey(options);
  if (stored === undefined) return 'unreadable';
  if (stored !== oldKey && stored !== newKey) return 'holdsOtherKey';
  if (stored !== oldKey && !isRetry) return 'saved';
  const saved = await callWithTimeout(
    async () => {
      await options.storage.save(newKey);
      announceSave(options, newKey);
      return true;
    },
    problemReporter('save', options, { oldKey, newKey }),
  );
  return saved ? 'saved' : 'failed';
}

/** One step in the store, so that even a save that lands late cannot overwrite a newer key. */
async function compareAndSave(
  options: SaveOptions,
  oldKey: string | null,
  newKey: string,
): Promise<SaveResult> {
  const isSaved = await callWithTimeout(
    () => options.storage.saveIf?.(oldKey, newKey),
    problemReporter('save', options, { oldKey, newKey }),
  );
  if (isSaved === undefined) return 'failed';
  // An earlier try may have got through after all.
  const stored = isSaved ? newKey : await rereadKey(options);
  if (stored === undefined) return 'unreadable';
  if (stored === oldKey && !isSaved) return 'failed';
  if (stored !== newKey) return 'holdsOtherKey';
  announceSave(options, newKey);
  return 'saved';
}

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
    isCleared ? undefined : isWanted(usableKey(await (await loadBatched(latest().storage)).loaded));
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
export async function isSaveIgnored(
  latest: () => WithStorage,
  oldKey: string | null,
  newKey: string,
): Promise<boolean> {
  const { id } = latest().storage;
  const earlierKeys = [...(recordOf(id).recentSave?.earlierKeys ?? []), oldKey].filter(
    (key) => key !== newKey,
  );
  const save = { key: newKey, earlierKeys };
  updateSlot(id, { type: 'saved', save });
  const isIgnored = (await waitForLoad(latest, (key) => !earlierKeys.includes(key))) === false;
  const wasForgotten = recordOf(id).recentSave !== save;
  updateSlot(id, { type: 'saveSettled', save });
  if (isIgnored) problemReporter('save', latest())(STILL_OLD);
  // A card that has mounted since the record forgot this save still has the old key.
  if (isIgnored || wasForgotten) emit(id);
  return isIgnored;
}
