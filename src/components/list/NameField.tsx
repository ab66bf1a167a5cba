import { useEffect, useId, useRef, type ChangeEvent, type KeyboardEvent, type ReactElement } from 'react';
import { isBlank } from '../../core/service/rows.js';
import { submitOnEnter } from '../dom/enter.js';
import { fieldProps, type Config } from '../parts/config.js';
import { TextField } from '../parts/TextField.js';

interface NameFieldProps {
  config: Config;
  value: string;
  isReadOnly: boolean;
  /** How often Confirm has been refused for a blank name. */
  tries: number;
  onChange: (value: string) => void;
  onSubmit: () => void;
}

export function NameField({
  config,
  value,
  isReadOnly,
  tries,
  onChange,
  onSubmit,
}: NameFieldProps): ReactElement {
  const { t, part } = config;
  const isMissing = tries > 0 && isBlank(value);
  const field = useRef<HTMLDivElement>(null);
  useEffect(() => (tries ? field.current!.querySelector('input')?.focus() : undefined), [tries]);
  const inputProps = {
    ...part('name-input'),
    id: useId(),
    type: 'text',
    form: '',
    dir: 'auto',
    autoComplete: 'off',
    'data-autofocus': true,
    readOnly: isReadOnly,
    'aria-required': true,
    'aria-invalid': isMissing,
    value,
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) => onChange(target.value),
    onKeyDown: (event: KeyboardEvent) => submitOnEnter(event, onSubmit),
  } as const;
  return (
    <div {...fieldProps(config, 'TextField')} ref={field}>
      <TextField
        config={config}
        label={t('nameLabel')}
        inputProps={inputProps}
        news={{ text: isMissing ? t('nameMissing') : undefined, tries }}
      />
    </div>
  );
}
