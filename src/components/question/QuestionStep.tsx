import { useState, type ReactElement } from 'react';
import { isPending, type State } from '../../core/machine.js';
import type { Answers, Question } from '../../core/service/acts/act.js';
import { isBlank } from '../../core/service/rows.js';
import { useNow } from '../../hooks/useNow.js';
import { ConfirmStep, type ConfirmWords } from '../dialog/ConfirmStep.js';
import type { Config } from '../parts/config.js';
import { Choice } from './Choice.js';
import { formatHours, formatLifetime, formatRowDistance } from './dates.js';
import { NameField } from './NameField.js';

interface QuestionStepProps {
  config: Config;
  state: State;
  question: Question;
  onConfirm: (question: Question) => void;
  onClose: () => void;
}

/** What has been entered. It outlives the step, which is mounted anew when a host's panel arrives late or fails. */
const drafts = /* @__PURE__ */ new WeakMap<Question, Answers>();

function wordsFor({ t, lang }: Config, { act, answers }: Question, now: number): ConfirmWords {
  const { text, note, confirm, pending, slow } = act.words(answers);
  const { graceHours = 0 } = answers;
  const expiry = act.target?.expiresAt;
  const expiresFirst = expiry && expiry.end < now + graceHours * 3_600_000;
  const when = expiresFirst ? formatRowDistance(lang, expiry, now, 1) : formatHours(lang, graceHours);
  return {
    text: note ? `${t(text, { when })} ${t(note)}` : t(text, { when }),
    confirm: t(confirm),
    pending: t(pending),
    slow: t(slow),
  };
}

/** The question of any act on a service's keys. What is typed stays in here, so that it draws no row again. */
export function QuestionStep({
  config,
  state,
  question,
  onConfirm,
  onClose,
}: QuestionStepProps): ReactElement {
  const { act } = question;
  const now = useNow(60_000);
  const [answers, setAnswers] = useState(drafts.get(question) ?? question.answers);
  const [tries, setTries] = useState(0);
  const { name } = answers;
  const { lifetimeDays: lifetimes, graceHours: graces } = act.choices ?? {};

  function change(patch: Answers): void {
    if (isPending(state)) return;
    const changed = { ...answers, ...patch };
    drafts.set(question, changed);
    setAnswers(changed);
  }

  function confirm(): void {
    if (name === undefined) return onConfirm({ act, answers });
    if (!isBlank(name)) return onConfirm({ act, answers: { ...answers, name: name.trim() } });
    setTries(tries + 1);
  }

  return (
    <ConfirmStep
      config={config}
      state={state}
      words={wordsFor(config, { act, answers }, now)}
      isHarmless={act.isHarmless}
      onConfirm={confirm}
      onClose={onClose}
    >
      {name !== undefined && (
        <NameField
          config={config}
          value={name}
          isReadOnly={isPending(state)}
          tries={tries}
          onChange={(value) => change({ name: value })}
          onSubmit={confirm}
        />
      )}
      {lifetimes && (
        <Choice
          config={config}
          part="lifetime"
          options={lifetimes}
          value={answers.lifetimeDays}
          format={formatLifetime}
          onChange={(lifetimeDays) => change({ lifetimeDays })}
        />
      )}
      {graces && (
        <Choice
          config={config}
          part="grace"
          options={graces}
          value={answers.graceHours}
          format={formatHours}
          onChange={(hours) => change({ graceHours: hours ?? 0 })}
        />
      )}
    </ConfirmStep>
  );
}
