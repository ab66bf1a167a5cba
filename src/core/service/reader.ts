// Reads what a function of a `service` gives or throws. It knows the web's `Response` and a status on an error, and no client.
import { callWithTimeout, type OnError } from '../async.js';
import { secondsToWait } from '../http.js';
import { usableKey } from '../key.js';
import type { Outcome } from '../state.js';
import { NOT_JSON, withAdvice, wrongAnswer } from './advice.js';
import { isFromHttpKeyService, isRefusalCode, KeyServiceError } from './errors.js';

/** An answer's fields, under our names. `given` is the object itself, which the service gets back. */
export type Fields = Record<string, unknown> & { given: unknown };
export type NewKeyFields = Fields & { apiKey: string };

/** What each function of a service answers. Null from `current` is a person with no key. */
export interface Answers extends Record<'revoke' | 'rename' | 'adopt', undefined> {
  current: Fields | null;
  list: Fields[];
  create: NewKeyFields;
  regenerate: NewKeyFields;
  recover: NewKeyFields | undefined;
}
export type Method = keyof Answers;

const CURRENT = ['hint', 'createdAt', 'lastUsedAt'];
const ROW = ['id', 'name', ...CURRENT, 'expiresAt', 'isDisabled'];
const NEW_KEY = ['apiKey', 'api_key'];
/** Our fields, for each function that owes an answer. The others may give the row that they changed. */
const NAMES = { current: CURRENT, list: [], create: NEW_KEY, regenerate: NEW_KEY, recover: NEW_KEY };
const owesAnswer = (method: Method): method is keyof typeof NAMES => method in NAMES;

const MASK_OR_PAGE = /[•…]|^\*+$|^\s*(?=<)[^]*<(!doctype html|html|head|body)[\s>]/i;
const REFUSALS: Record<number, Outcome['code']> = {
  400: 'refused',
  401: 'signed_out',
  403: 'forbidden',
  409: 'refused',
  419: 'forbidden',
  422: 'refused',
  429: 'rate_limited',
};

/** By its shape: Jest's jsdom has no `Response`, and a polyfill's or a frame's is of another class. */
const isResponse = (value: unknown): value is Response =>
  typeof Object(value).status === 'number' && typeof Object(value).text === 'function';

/** Those of `names` that `given` has. In the body of a response, they may be in snake case. */
export function fieldsOf(given: unknown, isBody = false, names = ROW): Fields {
  const fields: Fields = { given };
  for (const name of names)
    for (const spelling of isBody ? [name.replace(/[A-Z]/g, '_$&').toLowerCase(), name] : [name])
      if (spelling in Object(given)) fields[name] = Object(given)[spelling] ?? fields[name];
  return fields;
}

async function bodyOf(method: Method, response: Response): Promise<unknown> {
  if (response.status < 200 || response.status > 299) throw response;
  const text = response.bodyUsed && !owesAnswer(method) ? '' : await response.text();
  try {
    return text.trim() ? JSON.parse(text) : null;
  } catch {
    // A page at the end of a redirect may be the sign-in page, which does not show that anything was done.
    if (owesAnswer(method) || response.redirected) throw new TypeError(NOT_JSON);
    return null;
  }
}

/** For an answer with none of our fields. */
function throwIfFailure(given: unknown, isBody: boolean): void {
  const fields = fieldsOf(given, isBody, ['error', 'status', 'message', 'field', 'retryAfter']);
  const { error, status } = fields;
  if (isRefusalCode(error)) throw new KeyServiceError(error, fields as object);
  if (Array.isArray(error) ? error.length : error) throw error;
  if (typeof status === 'number' && status >= 400) throw given;
}

/** The answer in what `method` gave. It throws if there is none. */
export async function readAnswer(method: Method, result: unknown, warn: OnError): Promise<Answers[Method]> {
  const isBody = isResponse(result);
  const given = isBody ? await bodyOf(method, result) : result;
  const fields = fieldsOf(given, isBody, owesAnswer(method) ? NAMES[method] : ROW);
  const hasOurFields = Object.keys(fields).length > 1;
  if (!hasOurFields) throwIfFailure(given, isBody);
  if (!owesAnswer(method) || (method === 'recover' && !given)) return undefined;

  if (method === 'list') {
    if (Array.isArray(given)) return given.map((row) => fieldsOf(row, isBody));
  } else if (method !== 'current') {
    const keys = [given, fields.apiKey, fields.api_key].map(usableKey);
    const apiKey = keys.find((key) => key && !MASK_OR_PAGE.test(key));
    if (apiKey) return { ...fieldsOf(given, false, ['id', 'saved', 'extras']), apiKey };
  } else if (given === null || given === '') return null;
  else if (hasOurFields) return fields;
  // Any other object is a key of which nothing is known, unless it is a client's whole response.
  else if (typeof given === 'object' && !Array.isArray(given) && !('status' in given && 'headers' in given)) {
    if (Object.keys(given).length) warn(wrongAnswer(method, given));
    return fields;
  }
  throw wrongAnswer(method, given);
}

/** The refusal that the status of `error` stands for, if any. The developer is warned either way. */
export async function readFailure(method: Method, error: unknown, warn: OnError): Promise<Outcome | void> {
  const { response, status = response?.status, headers = response?.headers } = Object(error);
  warn(withAdvice(method, error, status));
  const code = REFUSALS[status];
  if (!code || isFromHttpKeyService(error)) return;
  if (code === 'rate_limited') return { code, retryAfter: headers?.get && secondsToWait(headers) };
  if (code !== 'refused' || !isResponse(error)) return { code };
  const body = await callWithTimeout(async () => JSON.parse(await error.text()));
  const texts: unknown[] = [body?.message, body?.detail].flat();
  return { code, message: texts.find((text): text is string => typeof text === 'string' && !!text) };
}
