import type { Outcome } from './state.js';
import { OUTDATED_MESSAGE } from './storage/replacedKeys.js';
import type { OutcomeCode } from './types.js';

/** Each says what happened, what is known of the old key, and what to do next. */
export const outcomeMessages = {
  no_key: 'No stored API key was found, so nothing was sent. Add your current key, then try again.',
  offline:
    'You seem to be offline, so nothing was sent and your key was not touched. Reconnect, then try again.',
  busy: 'Your key is already being regenerated somewhere else, so nothing was sent from here. Finish there, then try again if you need to.',
  rate_limited: 'There have been too many attempts, so the service refused this one. Wait, then try again.',
  forbidden: 'The service refused this request for your key. Ask the owner of your account for permission.',
  changed_elsewhere:
    'Your old key was already regenerated somewhere else. The newer key is stored here: use it from now on.',
  unauthorized:
    'The service no longer accepts your key. It was revoked or regenerated, perhaps by this request. Get a new key from your account, then add it here.',
  failed:
    'Something went wrong, and no new key arrived. Your current key still worked when we checked, so you can try again.',
  key_lost:
    'Your key was regenerated, but the new one never arrived. The old key no longer works. Get a new key from your account, then add it here.',
  unknown:
    'We got no clear answer and cannot tell whether your key was regenerated. Check it before you rely on it.',
} as const satisfies Record<OutcomeCode, string>;

/** The message of a `no_key` whose cause is storage itself. */
export const UNREADABLE = 'Your key could not be read from storage, so nothing was sent.';

/** How a rotation ended without a new key. It has no `cause`, since a cause could quote the key. */
export class KeyRotationError extends Error {
  override name = 'KeyRotationError';
  declare readonly code: OutcomeCode;
  /** Seconds to wait, when the service said so. */
  declare readonly retryAfter: number | undefined;

  constructor(code: OutcomeCode, details?: { retryAfter?: number; message?: string }) {
    super(details?.message ?? outcomeMessages[code]);
    this.code = code;
    this.retryAfter = details?.retryAfter;
  }
}

/** By name, not by class: the error may come from another copy of this package. */
export const isRotationError = (error: unknown): error is KeyRotationError =>
  (error as Error | null)?.name === 'KeyRotationError' &&
  Object.hasOwn(outcomeMessages, (error as KeyRotationError).code);

/** The outcome of an attempt on a stored key, as hosts are given it. */
export const toRotationError = (outcome: Outcome): KeyRotationError =>
  new KeyRotationError(
    outcome.code as OutcomeCode,
    outcome.isOutdated ? { message: OUTDATED_MESSAGE } : outcome,
  );
