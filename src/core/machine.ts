/**
 * The life of a key. An attempt is one confirmation and all that follows from it:
 *
 *   preparing ──→ sending ──→ shown ──→ ended       the person has the key
 *       │          │   │        │
 *       │          │   ↓        │
 *       │          │ findingOut │                   no clear answer: ask what happened
 *       ↓          ↓   ↓        │
 *       └───────→ failed ←──────┘
 *                   ⇅
 *                dismissed                          a doubt lives on here, and a later check may reopen it
 *
 * A sign-out leads from any state to `dropped`. Only `preparing` can start the effect `send`, and
 * nothing leads back to it: that is why one confirmation sends one request.
 *
 * Both kinds of key go through it. A stored key is saved in its slot; a service's key is kept nowhere,
 * and its attempt may also create a key or revoke one.
 *
 * This file only decides. state.ts has the states. attempt.ts runs the effects, and each reports back as an event.
 */
import {
  hadNoAnswer,
  isInDoubt,
  isUnsaved,
  isUnsettled,
  type FailedState,
  type Findings,
  type Outcome,
  type PendingState,
  type ShownState,
  type State,
} from './state.js';

/** What a check says of a request. */
export type CheckResult =
  | 'unchanged'
  | 'changed' // It made a key, which never arrived.
  | 'done' // It worked, and had no key to give.
  | 'conflicting' // It was refused, and yet the list looks as if it had worked.
  | 'unknown';

/**
 * What the slot holds: the key that was to be replaced, its replacement, another, or none. `outdated` is
 * the old key, which another attempt in this browser has replaced.
 */
export type SlotContent = 'old' | 'outdated' | 'new' | 'other' | 'none' | 'unknown';

export type AttemptEvent =
  // From the effects.
  | { type: 'ready' }
  | ({ type: 'keyArrived' } & Pick<ShownState, 'newKey' | 'extras' | 'isReadable' | 'save' | 'oldKeyStatus'>)
  | { type: 'refused'; outcome: Outcome; stored?: SlotContent }
  | { type: 'rateLimited'; outcome: Outcome } // A 429, which may answer only the browser's own resend.
  | { type: 'refusedUnconfirmed'; refusal: Outcome } // A service's refusal, which may also answer only a resend.
  | { type: 'unclear' }
  | { type: 'done' }
  | { type: 'checked'; found: CheckResult; stored?: SlotContent }
  | { type: 'saved'; isSaved: boolean }
  | { type: 'found'; findings: Findings }
  // From the person.
  | { type: 'acknowledged'; by: ShownState['acknowledgedBy'] }
  | { type: 'closed' }
  | { type: 'checkAsked' }
  | { type: 'saveAsked' }
  | { type: 'revokeOldAsked' }
  // From the page and the other tabs.
  | { type: 'slowed' }
  | { type: 'slotRead'; stored: SlotContent }
  | { type: 'superseded' } // A later attempt was sent, and explains what happens to the key now.
  | { type: 'recheckDue' } // A read shows a change, or the network is back: it is worth checking again.
  | { type: 'minutePassed' } // A change after this is more likely someone else's.
  | { type: 'signedOut' };

export type Effect =
  | 'send' // The one request.
  | 'check' // Find out what became of the key.
  | 'checkSoon' // The same, in five seconds.
  | 'afterKeyArrived' // Save the new key or revoke the old one, free the lock, and tell the host.
  | 'saveAgain'
  | 'revokeOld'
  | 'report'; // Free the lock, and tell the host of the outcome.

/** The next state and the effects to run. A handler that gives nothing ignores its event. */
type Transition = [next: State, ...effects: Effect[]];
type EventOf<Type> = Extract<AttemptEvent, { type: Type }>;
type Handler<From, Event> = (state: From, event: Event) => Transition | false | undefined;
type Handlers<From> = { [Type in AttemptEvent['type']]?: Handler<From, EventOf<Type>> };
type Chart = { [Name in State['name']]: Handlers<State & { name: Name }> };

const DONE: Transition = [{ name: 'ended' }, 'report'];
const CODE_FOUND = {
  unchanged: 'failed',
  changed: 'key_lost',
  conflicting: 'unknown',
  unknown: 'unknown',
} as const;
const REPLACED: FailedState = {
  name: 'failed',
  outcome: { code: 'changed_elsewhere' },
  oldKeyStatus: 'stopped',
};
const OUTDATED_OUTCOME: Outcome = { code: 'changed_elsewhere', isOutdated: true };
const DEAD: Outcome['code'][] = ['unauthorized', 'key_lost', 'changed_elsewhere'];

function outcomeFound({ refusal }: PendingState | FailedState, found: Exclude<CheckResult, 'done'>): Outcome {
  if (refusal && found === 'unchanged') return refusal;
  if (refusal && found === 'unknown') return { ...refusal, isUnconfirmed: true };
  return { code: CODE_FOUND[found] };
}

function fail(
  { rechecks, refusal }: PendingState | FailedState,
  outcome: Outcome,
  stored?: SlotContent,
): Transition {
  const isDead = DEAD.includes(outcome.code);
  // If storage now holds another key, someone else regenerated this one, and the new key is not lost.
  if (isDead && stored === 'other') outcome = { code: 'changed_elsewhere' };
  if (isDead && stored === 'outdated') outcome = OUTDATED_OUTCOME;
  const next: FailedState = {
    name: 'failed',
    outcome,
    rechecks,
    refusal,
    oldKeyStatus: isDead ? 'stopped' : undefined,
  };
  if (outcome.code !== 'failed' || !hadNoAnswer(outcome)) return [next, 'report'];
  // A gateway can give up while the service is still working, so `failed` is checked once more.
  next.oldKeyStatus = 'active';
  return rechecks ? [next, 'report', 'checkSoon'] : [next, 'report'];
}

/** A later check, of `failed`, `unknown` or a refusal. */
function revise(state: FailedState, { found, stored }: EventOf<'checked'>): Transition | undefined {
  if (!state.rechecks && !state.isChecking) return undefined;
  if (found === 'done') return DONE;
  if (state.refusal && found === 'unknown') return [{ ...state, isChecking: false }];
  if (state.outcome.code === 'rate_limited' && !state.refusal) {
    if (found === 'changed') return fail(state, { code: 'unauthorized' }, stored);
    return found === 'unchanged' ? [{ ...state, oldKeyStatus: 'active' }] : undefined;
  }
  const outcome = outcomeFound(state, found);
  const isSame = outcome.code === state.outcome.code;
  return isSame ? [{ ...state, outcome, isChecking: false }] : fail(state, outcome, stored);
}

const refused: Handlers<PendingState>['refused'] = (state, { outcome, stored }) =>
  // The person backed out of the host's own prompt, so they are back at the question.
  outcome.code === 'cancelled' ? [{ name: 'dismissed', outcome }, 'report'] : fail(state, outcome, stored);
// Shown before it is saved, so that storage can neither delay nor lose it. A check can bring one too,
// from a service that remembers its answers.
const keyArrived: Handlers<State>['keyArrived'] = (
  _state,
  { newKey, extras, isReadable, save, oldKeyStatus },
) => [{ name: 'shown', newKey, extras, isReadable, save, oldKeyStatus }, 'afterKeyArrived'];
const slowed: Handlers<PendingState>['slowed'] = (state) => [{ ...state, isSlow: true }];
const stopChecking = (state: FailedState): Transition => [{ ...state, rechecks: false, isChecking: false }];
const checkAgain = (state: FailedState): Transition | false =>
  !state.isChecking && [{ ...state, isChecking: true }, 'check'];

/** An outcome takes these alike, on screen or closed. */
const afterOutcome: Handlers<FailedState> = {
  keyArrived,
  checkAsked: (state) => state.outcome.code === 'unknown' && checkAgain(state),
  recheckDue: (state) => isUnsettled(state) && checkAgain(state),
  minutePassed: (state) => !isInDoubt(state) && !state.isChecking && stopChecking(state),
  superseded: stopChecking,
};

const chart: Chart = {
  preparing: {
    ready: (state) => [{ ...state, name: 'sending' }, 'send'],
    refused,
    slowed,
  },

  sending: {
    keyArrived,
    done: () => DONE,
    unclear: (state) => [{ ...state, name: 'findingOut' }, 'check'],
    refusedUnconfirmed: (state, { refusal }) => [{ ...state, name: 'findingOut', refusal }, 'check'],
    rateLimited(state, { outcome }) {
      const move = fail(state, outcome);
      return state.rechecks ? [...move, 'check'] : move;
    },
    refused,
    slowed,
  },

  findingOut: {
    keyArrived,
    checked(state, { found, stored }) {
      if (found === 'done') return DONE;
      const move = fail(state, outcomeFound(state, found), stored);
      // The list may be late, so a refusal that still stands is checked once more.
      return state.refusal && (found === 'unchanged' || found === 'unknown') ? [...move, 'checkSoon'] : move;
    },
    slowed,
  },

  shown: {
    // A save that timed out may still succeed. Success then replaces the failure.
    saved: (state, { isSaved }) =>
      (isSaved || state.save === 'saving') && [{ ...state, save: isSaved ? 'saved' : 'failed' }],
    saveAsked: (state) => isUnsaved(state) && [{ ...state, save: 'saving' }, 'saveAgain'],
    found: (state, { findings }) => [{ ...state, ...findings }],
    acknowledged: (state, { by }) => [{ ...state, acknowledgedBy: by }],
    revokeOldAsked: (state) =>
      (state.oldKeyStatus === 'active' || state.oldKeyStatus === 'unknown') && [
        { ...state, oldKeyStatus: 'checking' },
        'revokeOld',
      ],
    slotRead(state, { stored }) {
      // After a save that failed, a key that `load` gives may be in memory alone.
      if (stored === 'new') return state.save === 'erased' && [{ ...state, save: 'saved' }];
      // A key that storage never took is the only copy, whatever storage holds.
      if (stored === 'unknown' || (state.save !== 'saved' && state.save !== 'erased')) return undefined;
      if (stored === 'other') return [REPLACED];
      return state.save === 'saved' && [{ ...state, save: 'erased' }];
    },
    // The new key itself was checked, because another attempt has been sent since.
    checked: (_state, { found, stored }) =>
      found === 'changed' && [
        stored === 'other' ? REPLACED : { ...REPLACED, outcome: { code: 'unauthorized' } },
      ],
    closed: () => [{ name: 'ended' }],
  },

  failed: {
    ...afterOutcome,
    checked: revise,
    // With no lock between tabs, another tab's new key can reach storage after our request was refused.
    slotRead(state, { stored }) {
      if (state.oldKeyStatus !== 'stopped') return undefined;
      if (stored === 'other') return [REPLACED];
      return (
        stored === 'outdated' &&
        state.outcome !== OUTDATED_OUTCOME && [{ ...REPLACED, outcome: OUTDATED_OUTCOME }]
      );
    },
    closed: (state) => [{ ...state, name: 'dismissed' }],
  },

  dismissed: {
    ...afterOutcome,
    checked(state, event) {
      const { found, stored } = event;
      // Reopen the dialog only if a key was lost, and storage still holds the dead one.
      if (found === 'changed' && (stored === 'other' || stored === 'none')) return stopChecking(state);
      if (found === 'changed' || found === 'done') return revise(state, event);
      if (found !== 'unchanged' || !isInDoubt(state)) return [{ ...state, isChecking: false }];
      const [next, ...effects] = fail(state, outcomeFound(state, found));
      return [{ ...(next as FailedState), name: 'dismissed' }, ...effects];
    },
    slotRead: (state, { stored }) => stored === 'other' && stopChecking(state),
  },

  ended: {},

  // The audit trail still hears how an open request ended. `afterKeyArrived` saves nothing here.
  dropped: {
    ready: () => [{ name: 'dropped', outcome: { code: 'no_key' } }, 'report'],
    keyArrived: (state) => [state, 'afterKeyArrived'],
    refused: reportDropped,
    rateLimited: reportDropped,
    refusedUnconfirmed: reportDropped,
    unclear: reportDropped,
    done: (state) => [state, 'report'],
  },
};

function reportDropped(
  _state: State,
  event: EventOf<'refused' | 'rateLimited' | 'refusedUnconfirmed' | 'unclear'>,
): Transition {
  return [{ name: 'dropped', outcome: 'outcome' in event ? event.outcome : { code: 'unknown' } }, 'report'];
}

export function transition(state: State, event: AttemptEvent): Transition {
  if (event.type === 'signedOut') {
    // The running check's result will be ignored, so the audit trail records `unknown`.
    return state.name === 'findingOut' ? reportDropped(state, { type: 'unclear' }) : [{ name: 'dropped' }];
  }
  const handler = chart[state.name][event.type] as Handler<State, AttemptEvent> | undefined;
  return handler?.(state, event) || [state];
}
