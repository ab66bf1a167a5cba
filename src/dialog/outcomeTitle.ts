import { hadNoAnswer, type Outcome } from '../core/state.js';
import type { MessageName } from '../locales/en.js';

/** The title of a service's outcome. `notDone` says that the action did not happen. */
export function outcomeTitle(outcome: Outcome, notDone: MessageName): MessageName {
  const { code, isUnconfirmed } = outcome;
  if (code === 'key_lost') return 'lostTitle';
  if (code === 'unknown') return 'unknownTitle';
  if (hadNoAnswer(outcome)) return 'noAnswerTitle';
  return isUnconfirmed ? 'refusedTitle' : notDone;
}
