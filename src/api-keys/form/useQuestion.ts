import { useState } from 'react';
import type { Outcome } from '../../core/state.js';
import type { Act, Answers, Question } from '../model/actions/action.js';
import { valuesOf } from '../model/values.js';

/** What has been entered. It outlives the step, which is mounted anew when a host's panel arrives late or fails. */
const drafts = /* @__PURE__ */ new WeakMap<Question, Answers>();

/** The act's defaults, under what the person has entered. A value that is passed on is never theirs to change. */
function answersFor({ defaults, fields = [] }: Act, entered: Answers): Answers {
  const asked = valuesOf(fields, ({ name }) => entered.values?.[name] ?? defaults.values![name]!);
  return { ...defaults, ...entered, values: defaults.values && { ...defaults.values, ...asked } };
}

interface QuestionResult {
  answers: Answers;
  /** `values` may have only the fields that changed. */
  change: (patch: Answers) => void;
  /** The refusal, until the person changes its field. */
  standingRefusal: Outcome | undefined;
}

/** The entries of a question. `act` is its act as it is now, and `refusal` the service's, at one of its fields. */
export function useQuestion(question: Question, act: Act, refusal: Outcome | undefined): QuestionResult {
  const isUntouched = question.answers === question.act.defaults;
  const [entered, setEntered] = useState(drafts.get(question) ?? (isUntouched ? {} : question.answers));
  const [isRefusalMet, setRefusalMet] = useState(false);
  if (!refusal && isRefusalMet) setRefusalMet(false);

  const answers = answersFor(act, entered);
  // A refusal of the name brings a name field, if there was none.
  const offeredName =
    refusal?.field === 'name' && answers.name === undefined ? act.afterRefusal?.(answers).name : undefined;
  if (offeredName !== undefined) setEntered({ ...entered, name: offeredName });

  function change(patch: Answers): void {
    const changedFields = [...Object.keys(patch), ...Object.keys(patch.values ?? {})];
    if (refusal?.field && changedFields.includes(refusal.field)) setRefusalMet(true);
    const changed = { ...entered, ...patch, values: { ...entered.values, ...patch.values } };
    drafts.set(question, changed);
    setEntered(changed);
  }
  return { answers, change, standingRefusal: isRefusalMet ? undefined : refusal };
}
