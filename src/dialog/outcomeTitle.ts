import type { Outcome } from '../core/state.js';
import type { MessageName } from '../locales/en.js';

/** The title of a service's outcome. `notDone` says that the action did not happen. */
export function outcomeTitle({ code, isUnconfirmed }: Outcome, notDone: MessageName): MessageName {
  if (code === 'key_lost') return 'lostTitle';
  if (code === 'unknown') return 'unknownTitle';
  return isUnconfirmed ? 'refusedTitle' : notDone;
}
