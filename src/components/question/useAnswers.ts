import { useState } from 'react';
import type { Outcome } from '../../core/machine.js';
import type { Answers, Question } from '../../core/service/acts/act.js';

/** What has been entered. It outlives the step, which is mounted anew when a host's panel arrives late or fails. */
const drafts = /* @__PURE__ */ new WeakMap<Question, Answers>();

const entryIn = ({ name, values }: Answers, field: string | undefined): unknown =>
  field === 'name' ? name : values?.[field ?? ''];

interface AnswersResult {
  answers: Answers;
  change: (patch: Answers) => void;
  /** The refusal, until its field is changed. */
  standingRefusal: Outcome | undefined;
}

/** The entries of a question. `refusal` is the service's, at one of its fields. */
export function useAnswers(question: Question, refusal: Outcome | undefined): AnswersResult {
  const { act } = question;
  const [entered, setEntered] = useState(drafts.get(question) ?? question.answers);
  // A refusal of the name brings a name field, if there was none.
  const withName = (answers: Answers): Answers =>
    refusal?.field === 'name' ? (act.afterRefusal?.(answers) ?? answers) : answers;
  const answers = withName(entered);
  if (answers.name !== entered.name) setEntered(answers);
  const [answered, setAnswered] = useState<string>();
  if (!refusal && answered) setAnswered(undefined);

  function change(patch: Answers): void {
    const changed = { ...answers, ...patch };
    if (refusal && entryIn(changed, refusal.field) !== entryIn(answers, refusal.field))
      setAnswered(refusal.field);
    drafts.set(question, changed);
    setEntered(changed);
  }
  return { answers, change, standingRefusal: answered ? undefined : refusal };
}
