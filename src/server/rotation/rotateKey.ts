import { callSafely, HOST_TIMEOUT_MS, isPromise } from '../../core/async.js';
import { createAttempt } from '../../core/attempt.js';
import { toRotationError } from '../../core/errors.js';
import { logProblem } from '../../core/problem.js';
import type { Outcome } from '../../core/state.js';
import type { AuditOptions, RotateKeyOptions, RotationResult } from '../../core/types.js';
import { ClaimingDriver, type RotationOptions } from './claimingDriver.js';
import type { Ending } from './note.js';
import { freeIfCancelled, trackWork, unref } from './openWork.js';

export type Rotation = ({ result: RotationResult } | { outcome: Outcome }) & {
  /** Undefined if nothing was sent. */
  ending: Ending | undefined;
  /** Resolves once the save and the note are no longer being tried. */
  finished: Promise<unknown>;
};

/** `onEvent`, with each promise that it returns counted as open work for ten seconds at most. */
export function trackOnEvent(
  { onEvent }: AuditOptions,
  onWork?: (work: Promise<unknown>) => void,
): AuditOptions['onEvent'] {
  return (event) => {
    const result = onEvent?.(event);
    if (!isPromise(result)) return result;
    const work = new Promise((resolve) => {
      const timer = unref(setTimeout(resolve, HOST_TIMEOUT_MS));
      void callSafely(() => result).then(() => resolve(clearTimeout(timer)));
    });
    const tracked = trackWork(work);
    onWork?.(tracked);
    return result;
  };
}

function runAttempt(options: RotationOptions): Promise<Rotation> {
  const driver = new ClaimingDriver(options);
  return new Promise((resolve) => {
    const attempt = createAttempt(options.storage.id, driver, { rechecks: !!options.recheck, onChange });
    function onChange(): void {
      if (attempt.running) return;
      const { state } = attempt;
      const rest = { ending: driver.ending, finished: trackWork(Promise.all(driver.background)) };
      if (state.name === 'shown')
        resolve({ ...rest, result: { apiKey: state.newKey, saved: driver.saveResult === 'saved' } });
      else if ('outcome' in state && state.outcome) resolve({ ...rest, outcome: state.outcome });
    }
    attempt.start();
  });
}

/** One rotation. It never rejects, and `drain` waits for it. */
export function rotate(options: RotationOptions): Promise<Rotation> {
  const { id } = options.storage;
  const start = (): Promise<Rotation> => trackWork(runAttempt(options), id);
  return freeIfCancelled(id)?.then(start) ?? start();
}

/**
 * Replaces the stored key with one request. Resolves whenever a new key arrived, saved or not;
 * otherwise rejects with a `KeyRotationError`.
 */
export async function rotateKey(options: RotateKeyOptions): Promise<RotationResult> {
  if (!options?.client?.regenerate || !options.storage?.save) {
    throw new TypeError('rotateKey needs a client and a storage.');
  }
  const onProblem = options.onProblem ?? (typeof document === 'object' ? undefined : logProblem);
  const rotation = await rotate({ ...options, onProblem, onEvent: trackOnEvent(options) });
  if ('outcome' in rotation) throw toRotationError(rotation.outcome);
  return rotation.result;
}
