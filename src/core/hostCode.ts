import type { MaybePromise } from './types.js';

export const PATIENCE_MS = 10_000;

/** Calls code that is not ours. A failure gives `undefined` and is not logged: it could quote a key. */
export async function quietly<T>(work: () => MaybePromise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch {
    return undefined;
  }
}

/** Like `quietly`, and stops waiting after ten seconds. The work itself goes on. */
export function patiently<T>(work: () => MaybePromise<T>): Promise<T | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS);
    void quietly(work).then((value) => {
      clearTimeout(timer);
      resolve(value);
    });
  });
}
