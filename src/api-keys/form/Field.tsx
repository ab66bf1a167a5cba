import {
  useEffect,
  useId,
  useRef,
  type ChangeEvent,
  type KeyboardEvent,
  type ReactElement,
  type RefObject,
} from 'react';
import type { KeyField, KeyOption } from '../../core/service/types.js';
import { fieldProps, useConfig } from '../../ui/config.js';
import { submitOnEnter } from '../../ui/dom/elements.js';
import type { FieldFeedback } from '../../ui/FieldProblem.js';
import { TextField } from '../../ui/TextField.js';
import type { Value } from '../model/values.js';
import { Options } from './Options.js';
import { Select } from './Select.js';

interface FieldProps {
  field: KeyField;
  /** A sentence of ours, after the host's description. */
  note?: string;
  value: Value;
  isReadOnly: boolean;
  feedback: FieldFeedback;
  onChange: (value: Value) => void;
  onSubmit: () => void;
}

const sentences = (...texts: (string | undefined)[]): string | undefined =>
  texts.filter(Boolean).join(' ') || undefined;

function Control({ field, note, value, isReadOnly, ...props }: FieldProps): ReactElement {
  const config = useConfig();
  const { feedback, onChange } = props;
  const { label, required } = field;
  const description = sentences(field.description, note);
  if (field.type === 'text')
    return (
      <TextQuestion
        {...props}
        part="field-input"
        label={label}
        description={description}
        value={value as string}
        maxLength={field.maxLength}
        isRequired={required}
        isReadOnly={isReadOnly}
      />
    );
  if (field.type !== 'select')
    return <Options {...props} field={field} description={description} chosen={value as string[]} />;

  const none: KeyOption[] =
    required && value ? [] : [{ value: '', label: config.t(required ? 'choose' : 'noValue') }];
  const chosen = field.options.find((option) => option.value === value);
  return (
    <Select
      part="field-select"
      label={label}
      description={sentences(description, chosen?.description)}
      options={[...none, ...field.options].map(({ value, label }) => ({ value, label }))}
      value={value as string}
      isRequired={required}
      feedback={feedback}
      onValueChange={onChange}
    />
  );
}

/** One of the host's `fields`. */
export function Field({ focusCount, ...props }: FieldProps & { focusCount: number }): ReactElement {
  const box = useFocusOnMistake(focusCount);
  return (
    <div {...useConfig().part('field')} data-name={props.field.name} ref={box}>
      <Control {...props} />
    </div>
  );
}

interface TextQuestionProps {
  part: 'name-input' | 'field-input';
  label: string;
  description?: string;
  value: string;
  maxLength?: number;
  isRequired?: boolean;
  isReadOnly: boolean;
  takesFirstFocus?: boolean;
  feedback: FieldFeedback;
  /** Each new number above 0 puts focus in it. */
  focusCount?: number;
  onChange: (value: string) => void;
  onSubmit: () => void;
}

/** The name, or a host's text field. */
export function TextQuestion({
  part,
  label,
  description,
  feedback,
  ...props
}: TextQuestionProps): ReactElement {
  const config = useConfig();
  const box = useFocusOnMistake(props.focusCount ?? 0);
  const inputProps = {
    ...config.part(part),
    id: useId(),
    type: 'text',
    form: '',
    dir: 'auto',
    autoComplete: 'off',
    'data-autofocus': props.takesFirstFocus || undefined,
    readOnly: props.isReadOnly,
    maxLength: props.maxLength,
    'aria-required': props.isRequired,
    'aria-invalid': !!feedback.text,
    value: props.value,
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) => props.onChange(target.value),
    onKeyDown: (event: KeyboardEvent) => submitOnEnter(event, props.onSubmit),
  } as const;
  return (
    <div {...fieldProps(config, 'TextField')} ref={box}>
      <TextField label={label} description={description} inputProps={inputProps} feedback={feedback} />
    </div>
  );
}

/** The chosen level of the first group, else our control, else any field that a host has drawn. */
const CONTROLS = ['[role=radiogroup] :checked', '[data-keyturn]:is(input,select,button,[tabindex])', 'input'];

/** Gives the ref for a field's box. Each new `count` above 0 puts focus on the control in it. */
function useFocusOnMistake(count: number): RefObject<HTMLDivElement | null> {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (count)
      CONTROLS.map((selector) => box.current?.querySelector<HTMLElement>(selector))
        .find(Boolean)
        ?.focus();
  }, [count]);
  return box;
}
