import type { MaybePromise } from './types.js';

/** How long a host's storage, client or service may take. Only the one request is awaited for longer. */
export const HOST_TIMEOUT_MS = 10_000;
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
    }, HOST_TIMEOUT_MS);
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

interface PollOptions {
  timeoutMs: number;
  /** The first pause. It doubles, up to `maxPauseMs`. */
  pauseMs: number;
  maxPauseMs?: number;
  /** For a pause that can end early. */
  sleep?: (ms: number) => Promise<unknown>;
}

/** Repeats `read` until its value passes `isDone`, or the time is up. Gives the last value. */
export async function poll<T>(
  read: () => Promise<T>,
  isDone: (value: T) => boolean,
  { timeoutMs, pauseMs, maxPauseMs = pauseMs, sleep = wait }: PollOptions,
): Promise<T> {
  const deadline = Date.now() + timeoutMs;
  for (let pause = pauseMs; ; pause = Math.min(2 * pause, maxPauseMs)) {
    const value = await read();
    if (isDone(value) || Date.now() >= deadline) return value;
    await sleep(Math.min(pause, deadline - Date.now()));
  }
}

/** Answers can overtake each other. This lets only the latest count. */
export class ReadOrder {
  #started = 0;
  #accepted = 0;

  get isPending(): boolean {
    return this.#accepted < this.#started;
  }

  /** Call it as a read begins. Call what it returns with the answer: false means that a later read has answered. */
  start(): () => boolean {
    const read = ++this.#started;
    return () => (this.#accepted = Math.max(this.#accepted, read)) === read;
  }

  /** Like `start`, but no earlier read counts, even if it answers first. */
  cancelAndStart(): () => boolean {
    this.cancel();
    return this.start();
  }

  /** No read that is still open will count. */
  cancel(): void {
    this.#accepted = ++this.#started;
  }
}

/** Joins clean-up functions into one. */
export const stopAll =
  (...stops: (() => unknown)[]): (() => void) =>
  () =>
    stops.forEach((stop) => stop());
