import type { ReactElement } from 'react';
import type { KeyField, KeyOption } from '../../core/service/types.js';
import { useConfig } from '../../ui/config.js';
import type { FieldNews } from '../../ui/FieldProblem.js';
import type { Value } from '../model/values.js';
import { Options } from './Options.js';
import { Select } from './Select.js';
import { TextQuestion } from './TextQuestion.js';
import { useFocusOnMistake } from './useFocusOnMistake.js';

interface FieldProps {
  field: KeyField;
  /** A sentence of ours, after the host's description. */
  note?: string;
  value: Value;
  isReadOnly: boolean;
  news: FieldNews;
  onChange: (value: Value) => void;
  onSubmit: () => void;
}

const sentences = (...texts: (string | undefined)[]): string | undefined =>
  texts.filter(Boolean).join(' ') || undefined;

function Control({ field, note, value, isReadOnly, ...props }: FieldProps): ReactElement {
  const config = useConfig();
  const { news, onChange } = props;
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
      news={news}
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
