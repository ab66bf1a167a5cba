// Reads what a function of a `service` gives or throws. It knows the web's `Response` and a status on an error, and no client.
import { callWithTimeout, type OnError } from '../async.js';
import { secondsToWait } from '../http.js';
import { usableKey } from '../key.js';
import type { Outcome } from '../state.js';
import { adviceOn, NOT_JSON, wrongAnswer } from './advice.js';
import { isFromHttpKeyService, isRefusalCode, KeyServiceError } from './errors.js';

/** An answer's fields, under our names. `original` is the object itself, which the service gets back. */
export type Fields = Record<string, unknown> & { original: unknown };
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
/** For each function that owes an answer, the fields that make an object that answer. */
const NAMES = { current: CURRENT, list: [], create: NEW_KEY, regenerate: NEW_KEY, recover: NEW_KEY };
const owesAnswer = (method: Method): method is keyof typeof NAMES => method in NAMES;

const MASKED = /[•…]|^\*+$/;
const HTML_PAGE = /^\s*(?=<)[^]*<(!doctype html|html|head|body)[\s>]/i;
const REFUSAL_BY_STATUS: Record<number, Outcome['code']> = {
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

/** Not an array, and not the whole response that a client such as axios gives. */
const isOwnObject = (value: unknown): value is object =>
  typeof value === 'object' && !!value && !Array.isArray(value) && !('status' in value && 'headers' in value);

const statusOf = (value: unknown): number => Object(value).status ?? Object(value).response?.status;

/** Those of `names` that `original` has. In the body of a response, they may be in snake case. */
export function fieldsOf(original: unknown, names = ROW, isBody = false): Fields {
  const fields: Fields = { original };
  for (const name of names) {
    const spellings = isBody ? [name, name.replace(/[A-Z]/g, '_$&').toLowerCase()] : [name];
    const spelling = spellings.find((one) => one in Object(original));
    if (spelling) fields[name] = Object(original)[spelling];
  }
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

const keyIn = ({ original, apiKey, api_key }: Fields): string | undefined =>
  [original, apiKey, api_key]
    .map(usableKey)
    .find((key) => key && !MASKED.test(key) && !HTML_PAGE.test(key)) ?? undefined;

function throwIfFailure(answer: unknown, isBody: boolean): void {
  const fields = fieldsOf(answer, ['error', 'message', 'field', 'retryAfter'], isBody);
  const { error } = fields;
  if (isRefusalCode(error)) throw new KeyServiceError(error, fields as object);
  if (Array.isArray(error) ? error.length : error) throw error;
  if (statusOf(answer) >= 400) throw answer;
}

/** The answer in what `method` gave. It throws if there is none. `isReadable`: the answer of `current` may hold the key. */
export async function readAnswer(
  method: Method,
  result: unknown,
  warn: OnError,
  isReadable?: boolean,
): Promise<Answers[Method]> {
  const isBody = isResponse(result);
  const answer = isBody ? await bodyOf(method, result) : result;
  const names: string[] = owesAnswer(method) ? [...NAMES[method], ...(isReadable ? NEW_KEY : [])] : [];
  const fields = fieldsOf(answer, names, isBody);
  if (names.every((name) => fields[name] == null)) throwIfFailure(answer, isBody);
  if (!owesAnswer(method) || (method === 'recover' && !answer)) return undefined;

  if (method === 'list' && Array.isArray(answer)) return answer.map((row) => fieldsOf(row, ROW, isBody));
  if (method === 'current' && (answer === null || answer === '')) return null;
  if (method === 'current' && names.some((name) => name in fields))
    return { ...fields, apiKey: keyIn(fields) };
  if (method === 'current' && isOwnObject(answer)) {
    if (Object.keys(answer).length) warn(wrongAnswer(method, answer, isBody));
    return fields; // A key of which nothing is known.
  }
  const apiKey = method !== 'current' && method !== 'list' && keyIn(fields);
  if (!apiKey) throw wrongAnswer(method, answer, isBody);
  return { ...fieldsOf(answer, ['id', 'saved', 'extras']), apiKey };
}

/** The refusal that the status of `error` stands for, if any. The developer is warned either way. */
export async function readFailure(method: Method, error: unknown, warn: OnError): Promise<Outcome | void> {
  const { message, digest, response, headers = response?.headers } = Object(error);
  const status = statusOf(error);
  const text = [message || `The answer was ${status}.`, adviceOn(method, status, digest)].join(' ').trim();
  warn(status || digest ? { status, message: text } : error);
  const code = REFUSAL_BY_STATUS[status];
  if (!code || isFromHttpKeyService(error)) return;
  if (code === 'rate_limited') return { code, retryAfter: headers?.get && secondsToWait(headers) };
  if (code !== 'refused' || !isResponse(error)) return { code };
  const body = await callWithTimeout(async () => JSON.parse(await error.text()));
  const texts: unknown[] = [body?.message, body?.detail].flat();
  return { code, message: texts.find((text): text is string => typeof text === 'string' && !!text) };
}
