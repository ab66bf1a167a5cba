import type { MaybePromise } from './types.js';

export const TIMEOUT_MS = 10_000;
export const NO_ANSWER = 'No answer in ten seconds.';

export type OnError = (error: unknown) => void;

/** Calls code that is not ours. A failure goes to `onError`, and gives `undefined`. */
export async function callSafely<T>(work: () => MaybePromise<T>, onError?: OnError): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    onError?.(error);
    return undefined;
  }
}

/** Like `callSafely`, and stops waiting after ten seconds. The work itself goes on. */
export function callWithTimeout<T>(work: () => MaybePromise<T>, onError?: OnError): Promise<T | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      resolve(undefined);
      onError?.(NO_ANSWER);
    }, TIMEOUT_MS);
    void callSafely(work, onError).then((value) => {
      clearTimeout(timer);
      resolve(value);
    });
  });
}

export const wait = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

export const isPromise = <T>(value: MaybePromise<T>): value is PromiseLike<T> =>
  !!(value as PromiseLike<T> | null)?.then;

/** Like `then`, but at once for a plain value, so that synchronous storage never lags a frame. */
export function whenRead<T>(
  read: () => MaybePromise<T>,
  onValue: (value: T) => void,
  onError?: OnError,
): void {
  let value: MaybePromise<T>;
  try {
    value = read();
  } catch (error) {
    return onError?.(error);
  }
  if (isPromise(value)) value.then(onValue, (error) => onError?.(error));
  else onValue(value);
}
