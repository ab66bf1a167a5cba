import { isOpen, type State } from '../state.js';

interface Shown<Question> {
  readonly state: State;
  readonly driver: { readonly question: Question };
}

/** What one dialog shows. An attempt brings its own question, so the two can never be about different keys. */
export type DialogState<Question, Attempt> =
  { name: 'closed' } | { name: 'asking'; question: Question } | { name: 'showing'; attempt: Attempt };

export type DialogEvent<Question, Attempt> =
  | { type: 'asked'; question: Question }
  | { type: 'shown'; attempt: Attempt } // It was confirmed here, or was handed over.
  | { type: 'closed' }
  | { type: 'attemptsChanged' };

/** The next state of a dialog that is responsible for `attempts`. */
export function nextDialogState<Question, Attempt extends Shown<Question>>(
  state: DialogState<Question, Attempt>,
  event: DialogEvent<Question, Attempt>,
  attempts: Attempt[],
): DialogState<Question, Attempt> {
  const current = state.name === 'showing' && attempts.includes(state.attempt) ? state.attempt : undefined;
  // Nothing but its own end takes a key off the screen.
  if (current?.state.name === 'shown') return state;
  // A key opens the dialog, whatever it shows.
  const withKey = attempts.find((attempt) => attempt.state.name === 'shown');
  if (withKey) return { name: 'showing', attempt: withKey };

  if (event.type === 'closed') return { name: 'closed' };
  if (event.type === 'shown') return { name: 'showing', attempt: event.attempt };
  if (event.type === 'asked' && !(current && isOpen(current.state)))
    return { name: 'asking', question: event.question };
  if (current && isOpen(current.state)) return state;

  // A late outcome opens it too, once no other attempt is on screen.
  const failed = attempts.find((attempt) => attempt.state.name === 'failed');
  if (failed) return { name: 'showing', attempt: failed };
  // After Try Again, or a prompt of the host's that was cancelled.
  if (current?.state.name === 'dismissed') return { name: 'asking', question: current.driver.question };
  return state.name === 'showing' ? { name: 'closed' } : state;
}
