import { useId, type ReactElement, type ReactNode } from 'react';
import type { Outcome } from '../../core/state.js';
import type { MessageName } from '../../locales/en.js';
import { useConfig } from '../../ui/config.js';
import { FieldProblem, type FieldFeedback } from '../../ui/FieldProblem.js';
import { KeyValues } from '../list/KeyValues.js';
import type { Input, Question } from '../model/actions/action.js';
import { Field, TextQuestion } from './Field.js';

interface FieldsProps {
  question: Question;
  mistakes: Map<string, MessageName>;
  refusal: Outcome | undefined;
  /** How often Confirm has met a mistake, and in which field the last time. */
  failedCheck: { tries: number; field?: string };
  isReadOnly: boolean;
  onChange: (patch: Input) => void;
  onSubmit: () => void;
  /** Our own choices. They come before the host's fields, which may be long. */
  children: ReactNode;
}

/** The name, the host's fields and the values that are passed on, each with what is wrong with it. */
export function Fields({
  question,
  mistakes,
  refusal,
  failedCheck,
  onChange,
  children,
  ...common
}: FieldsProps): ReactElement {
  const config = useConfig();
  const { t, lang } = config;
  const { action, input } = question;
  const { name, values = {} } = input;
  const { fields = [], keptFields = [], target } = action;
  const keptId = useId();
  const focusedField = failedCheck.field ?? refusal?.field;

  function feedbackFor(field: string, maxLength = 0): FieldFeedback {
    const feedback = { tries: failedCheck.tries, isQuiet: !!focusedField && field !== focusedField };
    const mistake = mistakes.get(field);
    if (mistake) return { ...feedback, text: t(mistake, { max: maxLength.toLocaleString(lang) }) };
    if (refusal?.field !== field) return { ...feedback, text: undefined };
    return {
      ...feedback,
      text: refusal.message ?? t(refusal.isNameTaken ? 'nameTaken' : 'fieldRefused'),
      dir: 'auto',
    };
  }
  const focusCountOf = (field: string): number => (field === focusedField ? failedCheck.tries + 1 : 0);
  const isNameOptional = action.names === 'optional';
  const refusedKept = keptFields.find((field) => field.name === refusal?.field);

  return (
    <>
      {name !== undefined && (
        <TextQuestion
          {...common}
          part="name-input"
          focusCount={focusCountOf('name')}
          label={t('nameLabel')}
          description={isNameOptional ? t('nameOptional') : undefined}
          value={name}
          // Enter in it confirms, so a second Enter on Regenerate must not land there.
          takesFirstFocus={action.isHarmless}
          isRequired={!isNameOptional}
          feedback={feedbackFor('name')}
          onChange={(name) => onChange({ name })}
        />
      )}
      {children}
      {target && keptFields.length > 0 && (
        <div {...config.part('key-form')}>
          <div {...config.part('key-label')}>{t('valuesKept')}</div>
          <KeyValues fields={keptFields} row={target} showsEmpty />
          <FieldProblem id={keptId} {...feedbackFor(refusedKept?.name ?? '')} />
        </div>
      )}
      {fields.map((field) => (
        <Field
          key={field.name}
          focusCount={focusCountOf(field.name)}
          {...common}
          field={field}
          note={target && t('valueUnknown')}
          value={values[field.name]!}
          feedback={feedbackFor(field.name, field.type === 'text' ? field.maxLength : undefined)}
          onChange={(value) => onChange({ values: { [field.name]: value } })}
        />
      ))}
    </>
  );
}
