import { keyWorks, saveOver, type SaveResult, type WithStorage } from '../held/slot.js';
import { callWithTimeout, wait } from '../hostCode.js';
import { problemIn } from '../problem.js';
import { shared } from '../shared.js';
import type { KeyStorageLike, RotateKeyOptions } from '../types.js';
import { GRACE_MS } from './note.js';

const [FIRST_PAUSE_MS, LONGEST_PAUSE_MS] = [250, 2000];

/** Repeats `step`, with growing pauses, until it gives true or two minutes have passed. */
export async function retry(step: () => Promise<boolean>): Promise<void> {
  const deadline = Date.now() + GRACE_MS;
  for (let pause = FIRST_PAUSE_MS; Date.now() < deadline; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    await wait(Math.min(pause, deadline - Date.now()));
    if (await step()) return;
  }
}

/** For a retry: the first failure has been reported, and sixty more would say nothing new. */
export const withoutProblems = <Options extends WithStorage>(options: Options): Options => ({
  ...options,
  onProblem() {},
});

const pendingSaves = (): Map<string, () => Promise<boolean>> => shared('pendingSaves', () => new Map());

/** If this process holds a key that it could not save for `slot`, tries it now rather than after the next pause. */
export const retrySaveNow = async (slot: string): Promise<unknown> => pendingSaves().get(slot)?.();

/** `storage`, and whether a plain `save` through it is still open. */
export function watchSaves(storage: KeyStorageLike): { storage: KeyStorageLike; isSaving: () => boolean } {
  let open = 0;
  const watched: KeyStorageLike = {
    id: storage.id,
    load: () => storage.load(),
    saveIf: storage.saveIf?.bind(storage),
    async save(key) {
      open++;
      try {
        await storage.save(key);
      } finally {
        open--;
      }
    },
  };
  return { storage: watched, isSaving: () => open > 0 };
}

interface UnsavedKey {
  oldKey: string;
  newKey: string;
  result: SaveResult;
  isSaving: () => boolean;
}

/** Goes on trying to save a key, never over a newer one. If that fails and the key may work, `onUnsaved` gets it. */
export async function keepSaving(
  options: RotateKeyOptions,
  { oldKey, newKey, result, isSaving }: UnsavedKey,
): Promise<void> {
  const { id } = options.storage;
  const isOver = (): boolean => result === 'saved' || result === 'holdsOtherKey';
  async function trySaving(): Promise<boolean> {
    // A plain `save` cannot be taken back, so no second one joins it in landing late.
    if (!isOver() && !isSaving()) result = await saveOver(withoutProblems(options), oldKey, newKey);
    return isOver();
  }

  pendingSaves().set(id, trySaving);
  if (!isOver()) await retry(trySaving);
  if (pendingSaves().get(id) === trySaving) pendingSaves().delete(id);
  if (result === 'saved' || (await keyWorks(withoutProblems(options), newKey)) === false) return;
  const onError = problemIn('onUnsaved', options, { oldKey, newKey });
  if (options.onUnsaved) await callWithTimeout(() => options.onUnsaved?.(newKey), onError);
  else onError('A new key could not be saved, and there is no onUnsaved to give it to.');
}
