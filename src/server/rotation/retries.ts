import { callWithTimeout, poll, wait } from '../../core/async.js';
import { problemReporter } from '../../core/problem.js';
import { shared } from '../../core/shared.js';
import { saveOver, type SaveResult, type WithStorage } from '../../core/storage/readAndSave.js';
import { keyWorks } from '../../core/storedKeyDriver.js';
import type { RotateKeyOptions } from '../../core/types.js';
import { KEEP_TRYING_MS } from './note.js';

const [FIRST_PAUSE_MS, LONGEST_PAUSE_MS] = [250, 2000];
/** How long a request waits for this process's unfinished writes. */
const RETRY_NOW_MS = 1000;

/** After a first try that failed: repeats `step` until it gives true, for two minutes at most. */
export async function retry(step: () => Promise<boolean>): Promise<void> {
  await wait(FIRST_PAUSE_MS);
  await poll(step, Boolean, {
    timeoutMs: KEEP_TRYING_MS - FIRST_PAUSE_MS,
    pauseMs: 2 * FIRST_PAUSE_MS,
    maxPauseMs: LONGEST_PAUSE_MS,
  });
}

/** For a retry: the first failure has been reported, and sixty more would say nothing new. */
export const withoutOnProblem = <Options extends WithStorage>(options: Options): Options => ({
  ...options,
  onProblem() {},
});

type Step = () => Promise<boolean>;

/** By slot, the saves and the notes that this process has yet to write. */
const unfinished = (): Map<string, Set<Step>> => shared('unfinishedWrites', () => new Map());

/** Lets `retryNow` run `step`, until it gives true or the function that this returns is called. */
export function markUnfinished(slot: string, step: Step): () => void {
  const steps = unfinished().get(slot) ?? new Set();
  const run = async (): Promise<boolean> => (await step()) && (forget(), true);
  function forget(): void {
    steps.delete(run);
    if (!steps.size && unfinished().get(slot) === steps) unfinished().delete(slot);
  }
  unfinished().set(slot, steps.add(run));
  return forget;
}

/** Tries this process's unfinished writes now, so that they do not block a request. */
export async function retryNow(slot: string): Promise<void> {
  const steps = [...(unfinished().get(slot) ?? [])];
  async function runAll(): Promise<void> {
    for (const step of steps) await step();
  }
  if (steps.length) await Promise.race([runAll(), wait(RETRY_NOW_MS)]);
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
  // After a save that threw, `load` may give the key from a cache alone.
  let hasFailed = result === 'failed';
  async function trySaving(): Promise<boolean> {
    // No `save` starts while one is open: either could overwrite a newer key.
    if (!isOver() && !isSaving())
      result = await saveOver(withoutOnProblem(options), oldKey, newKey, { isRetry: hasFailed });
    hasFailed ||= result === 'failed';
    return isOver();
  }

  const forget = markUnfinished(id, trySaving);
  if (!isOver()) await retry(trySaving);
  forget();
  if (result === 'saved' || (await keyWorks(withoutOnProblem(options), newKey)) === false) return;
  const onError = problemReporter('onUnsaved', options, { oldKey, newKey });
  if (options.onUnsaved) await callWithTimeout(() => options.onUnsaved?.(newKey), onError);
  else onError('A new key could not be saved, and there is no onUnsaved to give it to.');
}
