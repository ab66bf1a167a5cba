// What the developer is told of an answer that the reader could not use. It names fields, and never quotes a value.
import { OwnProblem } from '../problem.js';

const NO_KEY_YET = 'For a person with no key, give null. In a response, that is null or an empty body.';

export const NOT_JSON =
  'The body is not JSON, and may be a sign-in page. If it is the key, give response.text(), but only when response.ok.';

function expectedOf(method: string): { answer: string; picked: string } {
  if (method === 'list') return { answer: 'an array of keys.', picked: 'body.yourArray' };
  if (method === 'current')
    return { answer: `{ hint, createdAt }. ${NO_KEY_YET}`, picked: '({ hint: body.yourField })' };
  return { answer: 'the whole new key.', picked: '({ apiKey: body.yourField })' };
}

/** A backend may use a key as the name of a field, so only what reads as a name is told. */
const tellName = (name: string): string => (/^(?!.*[a-z]{16})[a-z_]{1,30}\d{0,3}$/i.test(name) ? name : '…');

/** `isBody`: `answer` is the JSON of a response. */
export function wrongAnswer(method: string, answer: unknown, isBody: boolean): Error {
  const expected = expectedOf(method);
  const kind = Array.isArray(answer) ? 'an array' : answer === null ? 'null' : typeof answer;
  const names = kind === 'object' ? Object.keys(answer as object).map(tellName) : [];
  if (!names.length) return new OwnProblem(`${method}() gave ${kind}. It should give ${expected.answer}`);
  const pick = `.then((body) => ${expected.picked})`;
  const line = isBody ? `.then((response) => (response.ok ? response.json()${pick} : response))` : pick;
  const hasData = names.includes('data')
    ? ' If this is your client’s whole response, give only its data.'
    : '';
  return new OwnProblem(`${method}() gave { ${names.join(', ')} }. Write ${line}.${hasData}`);
}

/** What the developer can do about a failure, if we know. `digest` is what Next.js puts on a Server Action's error. */
export function adviceOn(method: string, status: unknown, digest: unknown): string | undefined {
  if (digest) return 'A Server Action must return a refusal, as { error: "forbidden" }, and not throw it.';
  if (method === 'current') return status === 404 ? NO_KEY_YET : undefined;
  const mayLackToken = method !== 'list' && (status === 403 || status === 419);
  return mayLackToken ? 'If the session is open, check the CSRF header.' : undefined;
}

export const SAME_KEY_AGAIN =
  'The new key fits the old key’s hint. If it is the same key, the old one still works.';
export const KEY_WITHHELD =
  'A new key is not shown, since this answer fits neither it nor the old key. Unless the user has changed, make the hint from the key.';
export const STILL_OLD_KEY =
  'Five seconds after regenerate(), current() still gives the old hint and createdAt. One of them must change with the key, or a lost answer looks like no change.';
export const STILL_THERE = 'Ten seconds after revoke() succeeded, current() still gives that key.';
export const NO_READABLE_KEY =
  'current() gave no apiKey, though the service is readable. If the person has no key, return null.';
