import { flushSync } from 'react-dom';
import { callSafely, callWithTimeout, isPromise, wait } from '../core/async.js';
import type { Keys } from '../core/key.js';
import { problemReporter } from '../core/problem.js';
import type { KeyturnOptions } from '../ui/options.js';

/** Resolves once the host has taken the key and has rendered, or after ten seconds. `keys` are masked in a problem. */
export async function callOnRegenerated(
  options: KeyturnOptions,
  newKey: string,
  keys: Keys = { newKey },
): Promise<void> {
  if (!options.onRegenerated) return;
  const call = async (): Promise<void> => {
    // State that it sets is rendered at once, or if it sets it later, in a moment.
    const answer = flushSync(() => options.onRegenerated?.(newKey));
    if (isPromise(answer)) await answer.then(() => wait(0));
  };
  await callWithTimeout(() => callSafely(call, problemReporter('onRegenerated', options, keys)));
}
