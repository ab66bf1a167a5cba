import { DAY_MS, HOUR_MS } from '../../core/age.js';
import type { ConfirmWords } from '../../dialog/ConfirmStep.js';
import type { Config } from '../../ui/config.js';
import { formatHours, formatRowDistance } from '../list/dates.js';
import type { Question } from '../model/actions/action.js';

/** A key that was used within this time is probably still in use. */
const RECENT_MS = 7 * DAY_MS;

function lastUse(config: Config, { act }: Question, now: number): string | undefined {
  const used = act.isHarmless ? undefined : act.target?.lastUsedAt;
  if (!used || used.end < now - RECENT_MS) return undefined;
  return config.t('lastUsedAt', { when: formatRowDistance(config, used, now, -1) });
}

export function wordsFor(config: Config, question: Question, now: number): ConfirmWords {
  const { t, lang } = config;
  const { act, answers } = question;
  const { text, note, confirm, pending, slow } = act.words(answers);
  const { graceHours = 0 } = answers;
  const expiry = act.target?.expiresAt;
  const expiresFirst = expiry && expiry.end < now + graceHours * HOUR_MS;
  const when = expiresFirst ? formatRowDistance(config, expiry, now, 1) : formatHours(lang, graceHours);
  return {
    text: note ? `${t(text, { when })} ${t(note)}` : t(text, { when }),
    warning: lastUse(config, question, now),
    confirm: t(confirm),
    pending: t(pending),
    slow: t(slow),
  };
}
