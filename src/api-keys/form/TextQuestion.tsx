import { useId, type ChangeEvent, type KeyboardEvent, type ReactElement } from 'react';
import { fieldProps, useConfig } from '../../ui/config.js';
import { submitOnEnter } from '../../ui/dom/enter.js';
import type { FieldNews } from '../../ui/FieldProblem.js';
import { TextField } from '../../ui/TextField.js';
import { useFocusOnMistake } from './useFocusOnMistake.js';

interface Props {
  part: 'name-input' | 'field-input';
  label: string;
  description?: string;
  value: string;
  maxLength?: number;
  isRequired?: boolean;
  isReadOnly: boolean;
  takesFirstFocus?: boolean;
  news: FieldNews;
  /** Each new number above 0 puts focus in it. */
  focusCount?: number;
  onChange: (value: string) => void;
  onSubmit: () => void;
}

/** The name, or a host's text field. */
export function TextQuestion({ part, label, description, news, ...input }: Props): ReactElement {
  const config = useConfig();
  const box = useFocusOnMistake(input.focusCount ?? 0);
  const inputProps = {
    ...config.part(part),
    id: useId(),
    type: 'text',
    form: '',
    dir: 'auto',
    autoComplete: 'off',
    'data-autofocus': input.takesFirstFocus || undefined,
    readOnly: input.isReadOnly,
    maxLength: input.maxLength,
    'aria-required': input.isRequired,
    'aria-invalid': !!news.text,
    value: input.value,
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) => input.onChange(target.value),
    onKeyDown: (event: KeyboardEvent) => submitOnEnter(event, input.onSubmit),
  } as const;
  return (
    <div {...fieldProps(config, 'TextField')} ref={box}>
      <TextField label={label} description={description} inputProps={inputProps} news={news} />
    </div>
  );
}
