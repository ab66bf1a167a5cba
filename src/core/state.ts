// What a state means for the screen. It is apart from machine.ts, so that a card can load without the machine.
import type { Outcome, State } from './machine.js';

export const isUnsaved = ({ save }: State): boolean => save === 'failed' || save === 'erased';

export const isPending = ({ name }: State): boolean =>
  name === 'preparing' || name === 'sending' || name === 'findingOut';

/** A key is on its way, or waits to be acknowledged. */
export const holdsKey = (state: State): boolean => isPending(state) || state.name === 'shown';

/** There is something for the person to see. */
export const isOpen = (state: State): boolean => holdsKey(state) || state.name === 'failed';

/** The outcome that the person sees, if any. */
export const outcomeOf = (state: State): Outcome | undefined =>
  state.name === 'failed' ? state.outcome : undefined;

/** The way on from an outcome. Each kind of key has its own. */
export type NextStep = 'paste' | 'check' | 'retry' | undefined;

export type Step = 'idle' | 'pending' | 'reveal' | 'error';

/** The public name of what the person sees. */
export function stepOf(state: State): Step {
  if (isPending(state)) return 'pending';
  return state.name === 'shown' ? 'reveal' : state.name === 'failed' ? 'error' : 'idle';
}
