import { useState, type ReactElement } from 'react';
import { HOUR_MS, MINUTE_MS } from '../../core/age.js';
import { isPending, type Outcome, type State } from '../../core/state.js';
import { ConfirmStep, type ConfirmTexts } from '../../dialog/ConfirmStep.js';
import { lastUseText } from '../../dialog/lastUse.js';
import type { Config } from '../../ui/config.js';
import { useNow } from '../../ui/time.js';
import { useServiceConfig, type ServiceConfig } from '../config.js';
import { formatHours, formatLifetime, formatRowDistance } from '../../ui/rowDates.js';
import type { Action, Input, Question } from '../model/actions/action.js';
import { trimmed, validateInput } from '../model/input.js';
import type { Row } from '../model/rows.js';
import { Fields } from './Fields.js';
import { Choice } from './Select.js';
import { useQuestion } from './useQuestion.js';

function textsFor(config: Config, question: Question, now: number): ConfirmTexts {
  const { t, lang } = config;
  const { action, input } = question;
  const { text, note, confirm, pending, slow } = action.texts(input);
  const { graceHours = 0 } = input;
  const expiry = action.target?.expiresAt;
  const expiresFirst = expiry && expiry.end < now + graceHours * HOUR_MS;
  const when = expiresFirst ? formatRowDistance(config, expiry, now, 1) : formatHours(lang, graceHours);
  return {
    text: note ? `${t(text, { when })} ${t(note)}` : t(text, { when }),
    warning: lastUseText(config, action.isHarmless ? undefined : action.target?.lastUsedAt, now),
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
function latestAction(
  { service, mistake, isAccountLoading }: ServiceConfig,
  action: Action,
  rows: Row[],
): Action {
  const latest = mistake || isAccountLoading ? undefined : action.refresh?.(service, rows);
  return latest?.method === action.method ? latest : action;
}

/** The question of any action on a service's keys. What is typed stays in here, so that it draws no row again. */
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
  const action = isBusy ? question.action : latestAction(config, question.action, rows);
  const now = useNow(MINUTE_MS);
  const { input, change: setInput, standingRefusal } = useQuestion(question, action, refusal);
  /** How often Confirm has met a mistake, and in which field the last time. */
  const [failedCheck, setFailedCheck] = useState<{ tries: number; field?: string }>({ tries: 0 });
  const change = (patch: Input): unknown => isBusy || setInput(patch);
  const mistakes = validateInput({ action, input }, rows);
  const { lifetimeDays: lifetimes, graceHours: graces } = action.choices ?? {};

  function confirm(): void {
    const [field] = mistakes.keys();
    const confirmed = trimmed({ action, input });
    if (isBusy) return;
    setFailedCheck({ tries: field ? failedCheck.tries + 1 : 0, field });
    if (field) return;
    if (action.changesNothing?.(confirmed.input)) onClose();
    else onConfirm(confirmed);
  }

  return (
    <ConfirmStep
      state={state}
      texts={textsFor(config, { action, input }, now)}
      isHarmless={action.isHarmless}
      onConfirm={confirm}
      onClose={onClose}
    >
      <Fields
        question={{ action, input }}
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
            value={input.lifetimeDays}
            format={formatLifetime}
            onChange={(lifetimeDays) => change({ lifetimeDays })}
          />
        )}
        {graces && (
          <Choice
            part="grace"
            options={graces}
            value={input.graceHours}
            format={formatHours}
            onChange={(hours) => change({ graceHours: hours ?? 0 })}
          />
        )}
      </Fields>
    </ConfirmStep>
  );
}
