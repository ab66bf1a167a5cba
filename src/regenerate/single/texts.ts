import type { Outcome, State } from '../../core/state.js';
import { outcomeTitle } from '../../dialog/outcomeTitle.js';
import type { MessageName } from '../../locales/en.js';
import { anyServiceMessages } from '../../locales/en/anyService.js';
import { singleKeyMessages } from '../../locales/en/singleKey.js';
import { REGENERATE_ENGLISH } from '../Steps.js';
import type { SingleKeyDriver } from './driver.js';

export const SINGLE_KEY_ENGLISH = { ...REGENERATE_ENGLISH, ...anyServiceMessages, ...singleKeyMessages };

type Texts = Partial<Record<Outcome['code'], MessageName>>;

const TEXTS: Texts = {
  no_key: 'no_key',
  signed_out: 'signed_out',
  forbidden: 'serviceForbidden',
  rate_limited: 'serviceLimited',
  refused: 'refused',
  busy: 'keyBusy',
  changed_elsewhere: 'keyChanged',
  failed: 'keyFailed',
  unknown: 'serviceUnknown',
};

/** The refusals, without "nothing was changed". */
const PLAIN_REFUSALS: Texts = {
  signed_out: 'keyPlainSignedOut',
  forbidden: 'plainForbidden',
  rate_limited: 'keyPlainLimited',
};

function outcomeText(outcome: Outcome, driver: SingleKeyDriver): MessageName {
  const { code, isUnconfirmed } = outcome;
  if (isUnconfirmed) return PLAIN_REFUSALS[code] ?? 'keyPlainRefused';
  if (outcome.mustReload) return 'signedOutElsewhere';
  if (outcome.isUnsent) return 'keyNotChecked';
  if (code !== 'key_lost') return TEXTS[code]!;
  if (driver.nextStep(outcome) === 'paste') return 'key_lost';
  return driver.oldKey ? 'newKeyLost' : 'firstKeyLost';
}

/** The title and the text of each step. Where there was no key, none speaks of an old one. */
export function textsFor(
  state: State,
  driver: SingleKeyDriver | undefined,
  isFirstKey: boolean,
): [title: MessageName, text: MessageName] {
  if (state.name === 'shown') return ['revealTitle', state.oldKeyStatus ? 'revealText' : 'shownOnce'];
  if (state.name !== 'failed')
    return isFirstKey ? ['createTitle', 'createText'] : ['confirmTitle', 'confirmText'];
  return [
    outcomeTitle(state.outcome, isFirstKey ? 'notCreatedTitle' : 'errorTitle'),
    outcomeText(state.outcome, driver!),
  ];
}
