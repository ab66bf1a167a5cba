// The states of an attempt, and what each means for the screen. machine.ts has the moves between them.
import type { IssuedKey, KeyServiceErrorCode } from './service/types.js';
import type { OutcomeCode } from './types.js';

/** Why an attempt gave no key. `message` replaces the usual text for the code. */
export interface Outcome {
  code: OutcomeCode | KeyServiceErrorCode;
  retryAfter?: number;
  message?: string;
  /** With `changed_elsewhere`: this tab's storage does not have the newer key. */
  isOutdated?: boolean;
  /** With a service's refusal: its list could not confirm that nothing was changed. */
  isUnconfirmed?: boolean;
  /** With `failed`: the key could not be read at Confirm, so nothing was sent. */
  isUnsent?: boolean;
  /** With `signed_out`: it happened in another tab, so the `id` on this page may be the last person's. */
  mustReload?: boolean;
  /** With `refused`: the field of the question that is at fault. */
  field?: string;
  /** With `field: 'name'`: the kit found the name taken, and sent nothing. */
  isNameTaken?: boolean;
}

type OldKeyStatus = 'checking' | 'active' | 'expiring' | 'stopped' | 'unknown';

/** What is known of a new key, and of the key that it replaces. Most of it comes from a service's list. */
export interface Findings {
  oldKeyStatus?: OldKeyStatus;
  /** When an `expiring` old key stops. */
  until?: Date;
  /** Why the old key may still work: the service's refusal to revoke it, or another reason. */
  oldKeyReason?: Outcome | 'notSent' | 'unclear' | 'stillListed';
  newKeyWarning?: 'expired' | 'disabled' | 'otherValues' | 'permanent' | 'unlisted' | 'replaced';
  /** The list has an `active` or `expiring` old key as disabled: it is not gone, and does not work. */
  isOldKeyDisabled?: boolean;
}

export interface PendingState {
  name:
    | 'preparing' // Taking the lock and reading the key. Nothing has been sent.
    | 'sending' // The request is open. It is never retried, queued or aborted.
    | 'findingOut'; // The answer was unclear or may be wrong, and a check is running.
  /** Whether an outcome that may change is checked again, unasked. */
  rechecks: boolean;
  /** The request has been open for ten seconds. */
  isSlow?: boolean;
  /** In `findingOut`: a service's refusal, which its list has yet to confirm. */
  refusal?: Outcome;
}

/** The new key is here, until its person acknowledges it. */
export interface ShownState extends Findings {
  name: 'shown';
  newKey: string;
  extras?: IssuedKey['extras'];
  /** The service gives the key back at any time. */
  isReadable?: boolean;
  /** What has ticked "I have saved it". It is here so that it outlives the card. */
  acknowledgedBy?: 'person' | 'copy';
  /** What became of saving `newKey`. `erased`: it was saved, and storage has lost it since. */
  save?: 'saving' | 'saved' | 'failed' | 'erased';
}

export interface FailedState extends Partial<Pick<PendingState, 'rechecks' | 'refusal'>> {
  name:
    | 'failed' // There is no new key, and `outcome` says why.
    | 'dismissed'; // The person has closed the outcome. A check may still be due.
  outcome: Outcome;
  oldKeyStatus?: 'active' | 'stopped';
  /** A further check is running, as after Check Again. */
  isChecking?: boolean;
}

export type State =
  | PendingState
  | ShownState
  | FailedState
  | { name: 'ended' } // Nothing is left to show.
  | { name: 'dropped'; outcome?: Outcome }; // The person has left: nothing more is shown, saved or handed over.

export const isPending = (state: State): state is PendingState =>
  state.name === 'preparing' || state.name === 'sending' || state.name === 'findingOut';

export const isSlow = (state: State): boolean => isPending(state) && !!state.isSlow;

export const isUnsaved = ({ save }: ShownState): boolean => save === 'failed' || save === 'erased';

/** What is on screen may be the only copy. */
export const mustAcknowledge = ({ isReadable, extras, save }: ShownState): boolean =>
  !isReadable || !!extras?.length || !!save;

/** A key is on its way, or waits to be acknowledged. */
export const isPendingOrShown = (state: State): boolean => isPending(state) || state.name === 'shown';

/** There is a key or an outcome for the person to see. */
export const hasResult = (state: State): state is ShownState | FailedState =>
  state.name === 'shown' || state.name === 'failed';

export const isOpen = (state: State): boolean => isPending(state) || hasResult(state);

export const mayHaveLostKey = (state: State): boolean =>
  state.name === 'failed' && (state.outcome.code === 'key_lost' || state.outcome.code === 'unknown');

/** A request was sent, and no clear answer came. */
export const hadNoAnswer = ({ code, isUnsent }: Outcome): boolean =>
  code === 'unknown' || (code === 'failed' && !isUnsent);

/** A `failed` or an `unknown` that a read may still correct: its request may yet land, and no later one has been sent. */
export const isUnsettled = (state: State): state is FailedState =>
  (state.name === 'failed' || state.name === 'dismissed') && !!state.rechecks && hadNoAnswer(state.outcome);

/** Nobody can tell what became of the key. This outlives the dialog. */
export const isInDoubt = (state: State): boolean => isUnsettled(state) && state.outcome.code === 'unknown';

/** There is something for its owner to see, in the dialog or on the card. */
export const needsOwner = (state: State): boolean => isOpen(state) || isInDoubt(state);

/** What the dialog offers after an outcome. */
export type NextStep = 'paste' | 'check' | 'retry' | undefined;

/** The public name of what the person sees. */
export function stepOf(state: State): 'idle' | 'pending' | 'reveal' | 'error' {
  if (isPending(state)) return 'pending';
  return state.name === 'shown' ? 'reveal' : state.name === 'failed' ? 'error' : 'idle';
}
