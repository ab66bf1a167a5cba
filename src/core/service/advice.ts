// What the developer is told of an answer that the reader could not use. It names fields, and never quotes a value.

const NO_KEY_YET = 'For a person with no key, give null, or answer with null or an empty 200.';
const EXPECTED: Record<string, [advice: string, line: string]> = {
  current: [`It should give { hint, createdAt }. ${NO_KEY_YET}`, '({ hint: body.yourField })'],
  list: ['It should give an array of keys.', 'body.yourArray'],
};
const NEW_KEY = ['It should give the whole new key.', '({ apiKey: body.yourField })'];

/** Not the parser's own error, which quotes the body. */
export const NOT_JSON =
  'The body is not JSON. It may be a sign-in page. If it is the key, give response.text().';

export function wrongAnswer(method: string, given: unknown): TypeError {
  const [advice, line] = EXPECTED[method] ?? NEW_KEY;
  const kind = Array.isArray(given) ? 'an array' : given === null ? 'null' : typeof given;
  const names = kind === 'object' && Object.keys(given as object).join(', ');
  return new TypeError(
    names
      ? `${method}() gave { ${names} }. Write .then((body) => ${line}). Of a client’s whole response, give only the data.`
      : `${method}() gave ${kind}. ${advice}`,
  );
}

/** `error`, with its status and what to do about it. */
export function withAdvice(method: string, error: unknown, status: unknown): unknown {
  const { message, digest } = Object(error) as { message?: string; digest?: string };
  // Next.js puts a digest on what a Server Action throws, and in production takes all else away.
  if (digest) return `${message} A Server Action must return a refusal, as { error: 'forbidden' }.`;
  if (typeof status !== 'number') return error;
  const text = [
    message || `The answer was ${status}.`,
    status === 404 && method === 'current' && NO_KEY_YET,
    (status === 403 || status === 419) &&
      !(method in EXPECTED) &&
      'If the session is open, check the CSRF header.',
  ];
  return { status, message: text.filter(Boolean).join(' ') };
}

export const SAME_KEY_AGAIN =
  'The new key fits the old key’s hint. If it is the same key, the old one still works.';
export const KEY_WITHHELD =
  'A new key is not shown, since this answer fits neither it nor the old key. Unless the user has changed, make the hint from the key.';
export const STILL_OLD_KEY =
  'Five seconds after regenerate(), current() still gives the old hint and createdAt. One of them must change with the key, or a lost answer looks like no change.';
