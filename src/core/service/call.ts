import type { callSafely } from '../async.js';
import type { Keys } from '../key.js';
import { problemReporter } from '../problem.js';
import type { Outcome } from '../state.js';
import type { Problem, ProblemOptions } from '../types.js';
import { isFinalRefusal, isStillPending, refusalIn } from './errors.js';

/** What came of a call of the service. `isFinal`: the refusal cannot be the answer to a resend. */
export type CallResult<T> =
  | { type: 'value'; value: T }
  | { type: 'refusal'; refusal: Outcome; isFinal: boolean }
  | { type: 'unclear'; isPending?: boolean };

interface CallOptions {
  during: Problem['during'];
  /** `callWithTimeout`, or `callSafely` for an answer that may hold a key and so is never given up on. */
  guard: typeof callSafely;
  /** Keys to mask, if the error is reported. */
  keys?: Keys;
}

export async function callService<T>(
  options: ProblemOptions,
  { during, guard, keys }: CallOptions,
  call: () => Promise<T>,
): Promise<CallResult<T>> {
  let failure: CallResult<T> = { type: 'unclear' };
  const answer = await guard<CallResult<T>>(
    async () => ({ type: 'value', value: await call() }),
    (error) => {
      const refusal = refusalIn(error);
      if (refusal) failure = { type: 'refusal', refusal, isFinal: isFinalRefusal(error) };
      else {
        failure = { type: 'unclear', isPending: isStillPending(error) };
        problemReporter(during, options, keys)(error);
      }
    },
  );
  return answer ?? failure;
}

/** `service`, typed as having `method`. A host may have taken that away since the question was opened. */
export function requireMethod<Service, Method extends keyof Service & string>(
  service: Service,
  method: Method,
): Service & Required<Pick<Service, Method>> {
  if (!service[method]) throw new TypeError(`The service has no ${method}().`);
  return service as Service & Required<Pick<Service, Method>>;
}
