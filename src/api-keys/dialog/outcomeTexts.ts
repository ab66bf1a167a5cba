import type { FailedState, NextStep, Outcome } from '../../core/state.js';
import type { MessageName } from '../../locales/en.js';
import type { Action } from '../model/actions/action.js';

type Texts = Partial<Record<Outcome['code'], MessageName>>;

const TEXTS: Texts = {
  signed_out: 'signed_out',
  forbidden: 'serviceForbidden',
  rate_limited: 'serviceLimited',
  refused: 'refused',
  busy: 'serviceBusy',
  changed_elsewhere: 'serviceChanged',
  failed: 'serviceFailed',
  key_lost: 'serviceLost',
};

/** The refusals, without "nothing was changed". */
const PLAIN_REFUSALS: Texts = {
  signed_out: 'plainSignedOut',
  forbidden: 'plainForbidden',
  rate_limited: 'plainLimited',
};

export const plainRefusal = ({ code }: Outcome): MessageName => PLAIN_REFUSALS[code] ?? 'plainRefused';

export function outcomeText({ outcome, refusal }: FailedState, action: Action, next: NextStep): MessageName {
  if (next === 'paste') return 'serviceLostPaste';
  if (outcome.mustReload) return 'signedOutElsewhere';
  if (outcome.isUnconfirmed) return plainRefusal(outcome);
  if (outcome.code === 'changed_elsewhere' && !action.target) return 'listChanged';
  return TEXTS[outcome.code] ?? (refusal ? 'serviceDisagrees' : 'serviceUnknown');
}
