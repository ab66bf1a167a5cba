import type { Outcome } from '../state.js';
import type { KeyServiceErrorCode } from './types.js';

/** The kit usually detects `busy` and `changed_elsewhere` itself, but a service may throw them too. */
type Refusal = KeyServiceErrorCode | 'busy' | 'changed_elsewhere';

const REFUSALS: Refusal[] = [
  'signed_out',
  'forbidden',
  'rate_limited',
  'refused',
  'cancelled',
  'busy',
  'changed_elsewhere',
];

export const isRefusalCode = (code: unknown): code is Refusal => REFUSALS.includes(code as Refusal);

/** A clear refusal by your backend. `message` is your own text for the person. */
export class KeyServiceError extends Error {
  override name = 'KeyServiceError';
  declare readonly code: Refusal;
  /** Seconds to wait. */
  declare readonly retryAfter: number | undefined;
  /** With `refused`: `name`, or the name of the field that is at fault. */
  declare readonly field?: string;

  constructor(code: Refusal, details?: { retryAfter?: number; message?: string; field?: string }) {
    super(details?.message || code);
    this.code = code;
    this.retryAfter = details?.retryAfter;
    if (details?.field) this.field = details.field;
  }
}

/** The refusal in `error`, if it is one. By name, since it may come from another copy of this package. */
export function refusalIn(error: unknown): Outcome | undefined {
  const { name, code, retryAfter, message, field } = Object(error) as KeyServiceError;
  if (name !== 'KeyServiceError' || !isRefusalCode(code)) return undefined;
  return {
    code,
    retryAfter,
    message: message === code ? undefined : message,
    ...(field && code === 'refused' && { field }),
  };
}

/** Marks a refusal by our own handler, which knows a resend by its `requestId`. */
export const asFinal = (error: KeyServiceError): KeyServiceError => Object.assign(error, { isFinal: true });

/** Whether a refusal can be trusted as it is. Others may be the answer to a resend of a request that worked. */
export function isFinalRefusal(error: unknown): boolean {
  const { isFinal } = Object(error) as { isFinal?: boolean };
  const code = refusalIn(error)?.code;
  if (isFinal) return !!code;
  return code === 'cancelled' || code === 'busy' || code === 'changed_elsewhere';
}

/** Whether our own handler has said that a request may still bring its key, whatever the list shows. */
export const isStillPending = (error: unknown): boolean =>
  !!(Object(error) as { isPending?: boolean }).isPending;

/** `httpKeyService` throws its refusals as such, so its 400 or 409 is none. It sets `isPending` on every other error, if only to undefined. */
export const isFromHttpKeyService = (error: unknown): boolean => 'isPending' in Object(error);

/** What a mutation ends in. It leaves out the service's own message, which could quote a key. */
export const toServiceError = ({ code }: Outcome): Error =>
  Object.assign(new Error(`The API key request ended in ${code}.`), { code });
