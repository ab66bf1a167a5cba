import { callWithTimeout } from '../async.js';
import { problemIn } from '../problem.js';
import { emit } from '../signals.js';
import type { KeyClient, KeyStorageLike, ProblemOptions } from '../types.js';
import { effectiveKey } from './slotMemory.js';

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
    problemIn('load', options),
  );

/** Once a request has left, one failed read must not cost the key. */
export const rereadKey = (options: WithStorage): Promise<string | null | undefined> => readKey(options, 3);

export type SaveResult = 'saved' | 'failed' | 'holdsOtherKey' | 'unreadable';

/**
 * Saves `newKey` only over `oldKey`: anything else there belongs to a sign-out or to someone else.
 * After a save that failed, pass `isRetry`: `load` may then give a key that is in memory alone.
 */
export async function saveOver(
  options: WithStorage,
  oldKey: string | null,
  newKey: string,
  isRetry = false,
): Promise<SaveResult> {
  if (options.storage.saveIf) return compareAndSave(options, oldKey, newKey);
  const stored = await rereadKey(options);
  if (stored === undefined) return 'unreadable';
  if (stored !== oldKey && stored !== newKey) return 'holdsOtherKey';
  if (stored !== oldKey && !isRetry) return 'saved';
  const saved = await callWithTimeout(
    async () => {
      await options.storage.save(newKey);
      emit(options.storage.id);
      return true;
    },
    problemIn('save', options, { oldKey, newKey }),
  );
  return saved ? 'saved' : 'failed';
}

/** One step in the store, so that even a save that lands late cannot overwrite a newer key. */
async function compareAndSave(
  options: WithStorage,
  oldKey: string | null,
  newKey: string,
): Promise<SaveResult> {
  const isSaved = await callWithTimeout(
    () => options.storage.saveIf?.(oldKey, newKey),
    problemIn('save', options, { oldKey, newKey }),
  );
  if (isSaved === undefined) return 'failed';
  // An earlier try may have got through after all.
  const stored = isSaved ? newKey : await rereadKey(options);
  if (stored === undefined) return 'unreadable';
  if (stored === oldKey && !isSaved) return 'failed';
  if (stored !== newKey) return 'holdsOtherKey';
  emit(options.storage.id);
  return 'saved';
}

/** Whether the service accepts `key`; `undefined` when that cannot be told. */
export function keyWorks(
  options: ProblemOptions & { client: KeyClient },
  key: string,
): Promise<boolean | undefined> {
  return callWithTimeout(
    async () => {
      if (!options.client.verify) return undefined;
      const answer = await options.client.verify(key);
      if (typeof answer !== 'boolean') throw new Error('The answer was not true or false.');
      return answer;
    },
    problemIn('verify', options, { oldKey: key }),
  );
}
