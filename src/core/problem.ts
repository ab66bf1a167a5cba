import { callSafely, type OnError } from './async.js';
import { maskKey, maskKnown, type Keys } from './key.js';
import type { Problem, ProblemOptions } from './types.js';

// A host's bundler replaces `process.env.NODE_ENV`. Where nothing does, the lookup throws, quietly.
declare const process: { env: { NODE_ENV?: string } };

/** A prefix such as `sk_`, one very long word, or digits among capitals or long runs. Not a path or a name. */
const looksLikeKey = (word: string): boolean =>
  /^[a-z]{2,4}_|\w{28}/.test(word) || (/\d/.test(word) && /[A-Z]|\w{12}|(-\w{4}){3}/.test(word));

/** Gives the function that tells the developer why a call failed. */
export const problemReporter =
  (during: Problem['during'], { onProblem }: ProblemOptions, keys: Keys = {}): OnError =>
  (error) =>
    void callSafely(() => {
      const { message = error, status } = Object(error) as { message?: unknown; status?: unknown };
      const problem: Problem = {
        during,
        message: maskKnown(String(message), keys).replace(/[\w+/=-]{12,}/g, (word) =>
          looksLikeKey(word) ? maskKey(word) : word,
        ),
        ...(typeof status === 'number' && { status }),
      };
      if (onProblem) return onProblem(problem);
      if (process.env.NODE_ENV === 'production') return;
      // eslint-disable-next-line no-console -- the one place that logs
      console.warn(`Keyturn: ${during} failed. ${problem.message}`);
    });
