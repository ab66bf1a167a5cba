import { useState } from 'react';
import type { Outcome } from '../../core/state.js';
import type { Action, Input, Question } from '../model/actions/action.js';
import { valuesOf } from '../model/values.js';

/** What has been entered. It outlives the step, which is mounted anew when a host's panel arrives late or fails. */
const drafts = /* @__PURE__ */ new WeakMap<Question, Input>();

/** The action's defaults, under what the person has entered. A value that is passed on is never theirs to change. */
function inputFor({ defaults, fields = [] }: Action, entered: Input): Input {
  const asked = valuesOf(fields, ({ name }) => entered.values?.[name] ?? defaults.values![name]!);
  return { ...defaults, ...entered, values: defaults.values && { ...defaults.values, ...asked } };
}

interface QuestionResult {
  input: Input;
  /** `values` may have only the fields that changed. */
  change: (patch: Input) => void;
  /** The refusal, until the person changes its field. */
  standingRefusal: Outcome | undefined;
}

/** The entries of a question. `action` is its action as it is now, and `refusal` the service's, at one of its fields. */
export function useQuestion(
  question: Question,
  action: Action,
  refusal: Outcome | undefined,
): QuestionResult {
  const isUntouched = question.input === question.action.defaults;
  const [entered, setEntered] = useState(drafts.get(question) ?? (isUntouched ? {} : question.input));
  const [isRefusalMet, setRefusalMet] = useState(false);
  if (!refusal && isRefusalMet) setRefusalMet(false);

  const input = inputFor(action, entered);
  // A refusal of the name brings a name field, if there was none.
  const offeredName =
    refusal?.field === 'name' && input.name === undefined ? action.afterRefusal?.(input).name : undefined;
  if (offeredName !== undefined) setEntered({ ...entered, name: offeredName });

  function change(patch: Input): void {
    const changedFields = [...Object.keys(patch), ...Object.keys(patch.values ?? {})];
    if (refusal?.field && changedFields.includes(refusal.field)) setRefusalMet(true);
    const changed = { ...entered, ...patch, values: { ...entered.values, ...patch.values } };
    drafts.set(question, changed);
    setEntered(changed);
  }
  return { input, change, standingRefusal: isRefusalMet ? undefined : refusal };
}
