import { isOpen } from '../state.js';
import type { AttemptOnPage, PageDriver } from './page.js';

interface Asked<D extends PageDriver> {
  question: D['question'];
  /** Whether another question is about the same thing. By default, all are. */
  isSame?(other: D['question']): boolean;
}

/** What one dialog shows. An attempt brings its own question, so the two can never be about different keys. */
export type DialogState<D extends PageDriver> =
  { name: 'closed' } | ({ name: 'asking' } & Asked<D>) | { name: 'showing'; attempt: AttemptOnPage<D> };

export type DialogEvent<D extends PageDriver> =
  | ({ type: 'asked' } & Asked<D>)
  | { type: 'shown'; attempt: AttemptOnPage<D> } // It was confirmed here, or was handed over.
  | { type: 'closed' }
  | { type: 'attemptsChanged' };

/** The next state of a dialog that is responsible for `attempts`. */
export function nextDialogState<D extends PageDriver>(
  state: DialogState<D>,
  event: DialogEvent<D>,
  attempts: AttemptOnPage<D>[],
): DialogState<D> {
  const current = state.name === 'showing' && attempts.includes(state.attempt) ? state.attempt : undefined;
  // Nothing but its own end takes a key off the screen.
  if (current?.state.name === 'shown') return state;
  // A key opens the dialog, whatever it shows.
  const withKey = attempts.find((attempt) => attempt.state.name === 'shown');
  if (withKey) return { name: 'showing', attempt: withKey };

  if (event.type === 'closed') return { name: 'closed' };
  if (event.type === 'shown') return { name: 'showing', attempt: event.attempt };
  if (event.type === 'asked' && !(current && isOpen(current.state)))
    return { name: 'asking', question: event.question, isSame: event.isSame };
  if (current && isOpen(current.state)) return state;

  // A late outcome opens it too, once no other attempt is on screen, and no question about something else.
  const isAsked = state.name === 'asking' ? state.isSame : undefined;
  const failed = attempts.find(
    ({ state, driver }) => state.name === 'failed' && isAsked?.(driver.question) !== false,
  );
  if (failed) return { name: 'showing', attempt: failed };
  // After Try Again, or a prompt of the host's that was cancelled.
  if (current?.state.name === 'dismissed') return { name: 'asking', question: current.driver.question };
  return state.name === 'showing' ? { name: 'closed' } : state;
}
