import { callSafely, type OnError } from './async.js';
import { maskKey, maskKnown, type Keys } from './key.js';
import type { Problem, ProblemOptions } from './types.js';

// A host's bundler replaces `process.env.NODE_ENV`. Where nothing does, the lookup throws, quietly.
declare const process: { env: { NODE_ENV?: string } };

/** A prefix such as `sk_`, one very long word, or digits among capitals or long runs. Not a path or a name. */
const looksLikeKey = (word: string): boolean =>
  /^[a-z]{2,4}_|\w{28}/.test(word) || (/\d/.test(word) && /[A-Z]|\w{12}|(-\w{4}){3}/.test(word));

/** For a refused connection, Node's sockets may give no message, and its `fetch` says only "fetch failed". */
function textOf(error: unknown): string {
  const { message, code, cause } = Object(error) as {
    message?: unknown;
    code?: unknown;
    cause?: { code?: unknown };
  };
  const text = String(message || code || error);
  return cause?.code ? `${text} (${cause.code})` : text;
}

/** An error whose message we wrote, and which holds no key. Masking would garble the names of fields in it. */
export class OwnProblem extends Error {}

const maskLikelyKeys = (text: string): string =>
  text.replace(/[\w+/=-]{12,}/g, (word) => (looksLikeKey(word) ? maskKey(word) : word));

const toLine = ({ during, message }: Problem): string => `Keyturn: ${during} failed. ${message}`;

/** A server's `onProblem`, unless it has its own. It logs in production too, where no one else would see the cause. */
// eslint-disable-next-line no-console -- a server's log
export const logProblem = (problem: Problem): void => console.error(toLine(problem));

/** Gives the function that tells the developer why a call failed. */
export const problemReporter =
  (during: Problem['during'], { onProblem }: ProblemOptions, keys: Keys = {}): OnError =>
  (error) =>
    void callSafely(() => {
      const { status } = Object(error) as { status?: unknown };
      const problem: Problem = {
        during,
        message: error instanceof OwnProblem ? error.message : maskLikelyKeys(maskKnown(textOf(error), keys)),
        ...(typeof status === 'number' && { status }),
      };
      if (onProblem) return onProblem(problem);
      if (process.env.NODE_ENV === 'production') return;
      // eslint-disable-next-line no-console -- for the developer, and never in production
      console.warn(toLine(problem));
    });
