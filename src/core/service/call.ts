import type { callSafely } from '../async.js';
import type { Keys } from '../key.js';
import { problemReporter } from '../problem.js';
import type { Outcome } from '../state.js';
import type { ProblemOptions } from '../types.js';
import { isFinalRefusal, isStillPending, refusalIn } from './errors.js';
import { readAnswer, readFailure, type Answers, type Method } from './reader.js';

/** What came of a call of the service. `isFinal`: the refusal cannot be the answer to a resend. */
export type CallResult<T> =
  | { type: 'value'; value: T }
  | { type: 'refusal'; refusal: Outcome; isFinal: boolean }
  | { type: 'unclear'; isPending?: boolean; status?: unknown };

interface CallOptions<M extends Method, T> {
  method: M;
  /** `callWithTimeout`, or `callSafely` for an answer that may hold a key and so is never given up on. */
  guard: typeof callSafely;
  /** Keys to mask, if the error is reported. */
  keys?: Keys;
  /** The answer of `current` may hold the key. */
  isReadable?: boolean;
  /** Turns the answer into the result's value. If it throws, the answer is unclear. */
  parse?: (answer: Answers[M]) => T;
}

/** Every call of a service goes through here. It never rejects. */
export async function callService<M extends Method, T = Answers[M]>(
  options: ProblemOptions,
  { method, guard, keys, isReadable, parse = (answer) => answer as T }: CallOptions<M, T>,
  call: () => unknown,
): Promise<CallResult<T>> {
  const report = problemReporter(method, options, keys);
  const result = await guard(async (): Promise<CallResult<T>> => {
    try {
      return {
        type: 'value',
        value: parse((await readAnswer(method, await call(), report, isReadable)) as Answers[M]),
      };
    } catch (error) {
      const refusal = refusalIn(error) ?? (await readFailure(method, error, report));
      return refusal
        ? { type: 'refusal', refusal, isFinal: isFinalRefusal(error) }
        : { type: 'unclear', isPending: isStillPending(error), status: Object(error).status };
    }
  }, report);
  return result ?? { type: 'unclear' };
}

/** `service`, typed as having `method`. A host may have taken that away since the question was opened. */
export function requireMethod<Service, Name extends keyof Service & string>(
  service: Service,
  method: Name,
): Service & Required<Pick<Service, Name>> {
  if (!service[method]) throw new TypeError(`The service has no ${method}().`);
  return service as Service & Required<Pick<Service, Name>>;
}

/** What a read comes to after a sign-out in another tab, unless it shows that the same person is back. */
export const SIGNED_OUT_ELSEWHERE = {
  type: 'refusal',
  refusal: { code: 'signed_out', mustReload: true },
  isFinal: true,
} as const satisfies CallResult<never>;
