import type { Outcome, ShownState, State } from '../../core/state.js';
import { outcomeTitle } from '../../dialog/outcomeTitle.js';
import type { MessageName } from '../../locales/en.js';
import { anyServiceMessages } from '../../locales/en/anyService.js';
import { singleKeyMessages } from '../../locales/en/singleKey.js';
import { singleKeyCardMessages } from '../../locales/en/singleKeyCard.js';
import type { Config } from '../../ui/config.js';
import { REGENERATE_ENGLISH } from '../Steps.js';
import type { SingleKeyDriver } from './baseDriver.js';

export const SINGLE_KEY_ENGLISH = {
  ...REGENERATE_ENGLISH,
  ...anyServiceMessages,
  ...singleKeyCardMessages,
  ...singleKeyMessages,
};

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
  if (code === 'busy' && driver.action === 'revoke') return 'serviceBusy';
  if (outcome.isUnsent) return 'keyNotChecked';
  if (code !== 'key_lost') return TEXTS[code]!;
  if (driver.nextStep(outcome) === 'paste') return 'key_lost';
  return driver.oldKey ? 'newKeyLost' : 'firstKeyLost';
}

const REGENERATE = {
  title: 'confirmTitle',
  text: 'confirmText',
  confirm: 'confirm',
  pending: 'pending',
  slow: 'slow',
  notDone: 'errorTitle',
} as const;
/** With no key yet, nothing speaks of an old one. */
const CREATE = {
  ...REGENERATE,
  title: 'createTitle',
  text: 'createText',
  confirm: 'create',
  pending: 'creating',
  notDone: 'notCreatedTitle',
} as const;

/** The strings of each kind of question. */
export const QUESTION_TEXTS = {
  regenerate: REGENERATE,
  create: CREATE,
  createReadable: { ...CREATE, text: 'readableNote' },
  revoke: {
    ...REGENERATE,
    title: 'revokeKeyTitle',
    confirm: 'revokeConfirm',
    pending: 'revoking',
    slow: 'revokeSlow',
    notDone: 'notRevokedTitle',
  },
} as const;

function revealText({ t }: Config, { isReadable, save, oldKeyStatus }: ShownState): string {
  if (!isReadable || save) return t(oldKeyStatus ? 'revealText' : 'shownOnce');
  return oldKeyStatus ? `${t('readableNote')} ${t('oldStopped')}` : t('readableNote');
}

/** The title and the text of the step that is on screen. */
export function stepTexts(
  config: Config,
  kind: keyof typeof QUESTION_TEXTS,
  state: State,
  driver: SingleKeyDriver | undefined,
): { title: string; text: string } {
  const { t } = config;
  const { title, text, notDone } = QUESTION_TEXTS[kind];
  if (state.name === 'shown') return { title: t('revealTitle'), text: revealText(config, state) };
  if (state.name !== 'failed') return { title: t(title), text: t(text) };
  const { outcome } = state;
  return {
    title: t(outcomeTitle(outcome, notDone)),
    text: outcome.message || t(outcomeText(outcome, driver!)),
  };
}
