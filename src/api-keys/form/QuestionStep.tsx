import { useState, type ReactElement } from 'react';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../core/age.js';
import { isPending, type Outcome, type State } from '../../core/state.js';
import { ConfirmStep, type ConfirmWords } from '../../dialog/ConfirmStep.js';
import type { Config } from '../../ui/config.js';
import { useNow } from '../../ui/time.js';
import { useServiceConfig, type ServiceConfig } from '../config.js';
import { formatHours, formatLifetime, formatRowDistance } from '../list/dates.js';
import type { Act, Answers, Question } from '../model/actions/action.js';
import { mistakesIn, trimmed } from '../model/input.js';
import type { Row } from '../model/rows.js';
import { Fields } from './Fields.js';
import { Choice } from './Select.js';
import { useQuestion } from './useQuestion.js';

/** A key that was used within this time is probably still in use. */
const RECENT_MS = 7 * DAY_MS;

function lastUse(config: Config, { act }: Question, now: number): string | undefined {
  const used = act.isHarmless ? undefined : act.target?.lastUsedAt;
  if (!used || used.end < now - RECENT_MS) return undefined;
  return config.t('lastUsedAt', { when: formatRowDistance(config, used, now, -1) });
}

function wordsFor(config: Config, question: Question, now: number): ConfirmWords {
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

interface QuestionStepProps {
  state: State;
  question: Question;
  /** The list on screen. */
  rows: Row[];
  /** The service's refusal of the last try, at one of the fields. */
  refusal: Outcome | undefined;
  onConfirm: (question: Question) => void;
  onClose: () => void;
}

/** The host's fields may load, and the list may change, while the question is open. */
function latestAct({ service, mistake, isAccountLoading }: ServiceConfig, act: Act, rows: Row[]): Act {
  const latest = mistake || isAccountLoading ? undefined : act.refresh?.(service, rows);
  return latest?.method === act.method ? latest : act;
}

/** The question of any act on a service's keys. What is typed stays in here, so that it draws no row again. */
export function QuestionStep({
  state,
  question,
  rows,
  refusal,
  onConfirm,
  onClose,
}: QuestionStepProps): ReactElement {
  const config = useServiceConfig();
  const isBusy = isPending(state);
  const act = isBusy ? question.act : latestAct(config, question.act, rows);
  const now = useNow(MINUTE_MS);
  const { answers, change: setAnswers, standingRefusal } = useQuestion(question, act, refusal);
  /** How often Confirm has met a mistake, and in which field the last time. */
  const [failedCheck, setFailedCheck] = useState<{ tries: number; field?: string }>({ tries: 0 });
  const change = (patch: Answers): unknown => isBusy || setAnswers(patch);
  const mistakes = mistakesIn({ act, answers }, rows);
  const { lifetimeDays: lifetimes, graceHours: graces } = act.choices ?? {};

  function confirm(): void {
    const [field] = mistakes.keys();
    const confirmed = trimmed({ act, answers });
    if (isBusy) return;
    setFailedCheck({ tries: field ? failedCheck.tries + 1 : 0, field });
    if (field) return;
    if (act.changesNothing?.(confirmed.answers)) onClose();
    else onConfirm(confirmed);
  }

  return (
    <ConfirmStep
      state={state}
      words={wordsFor(config, { act, answers }, now)}
      isHarmless={act.isHarmless}
      onConfirm={confirm}
      onClose={onClose}
    >
      <Fields
        question={{ act, answers }}
        mistakes={failedCheck.tries ? mistakes : new Map()}
        refusal={standingRefusal}
        failedCheck={failedCheck}
        isReadOnly={isBusy}
        onChange={change}
        onSubmit={confirm}
      >
        {lifetimes && (
          <Choice
            part="lifetime"
            options={lifetimes}
            value={answers.lifetimeDays}
            format={formatLifetime}
            onChange={(lifetimeDays) => change({ lifetimeDays })}
          />
        )}
        {graces && (
          <Choice
            part="grace"
            options={graces}
            value={answers.graceHours}
            format={formatHours}
            onChange={(hours) => change({ graceHours: hours ?? 0 })}
          />
        )}
      </Fields>
    </ConfirmStep>
  );
}
