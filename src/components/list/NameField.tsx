import { useId, type ReactElement, type Ref } from 'react';
import { isBlank } from '../../core/service/rows.js';
import { submitOnEnter } from '../dom/enter.js';
import type { Config } from '../parts/config.js';
import { FieldProblem } from '../parts/FieldProblem.js';

interface NameFieldProps {
  config: Config;
  inputRef: Ref<HTMLInputElement>;
  value: string;
  isReadOnly: boolean;
  /** How often Confirm has been refused for a blank name. */
  tries: number;
  onChange: (value: string) => void;
  onSubmit: () => void;
}

export function NameField({
  config,
  inputRef,
  value,
  isReadOnly,
  tries,
  onChange,
  onSubmit,
}: NameFieldProps): ReactElement {
  const { t, part } = config;
  const id = useId();
  const isMissing = tries > 0 && isBlank(value);
  return (
    <div {...part('key-form')}>
      <label {...part('key-label')} htmlFor={id}>
        {t('nameLabel')}
      </label>
      <input
        {...part('name-input')}
        id={id}
        ref={inputRef}
        type="text"
        form=""
        dir="auto"
        autoComplete="off"
        data-autofocus
        readOnly={isReadOnly}
        aria-required
        aria-invalid={isMissing}
        aria-errormessage={`${id}-problem`}
        value={value}
        onChange={({ target }) => onChange(target.value)}
        onKeyDown={(event) => submitOnEnter(event, onSubmit)}
      />
      <FieldProblem
        config={config}
        id={`${id}-problem`}
        text={isMissing ? t('nameMissing') : undefined}
        tries={tries}
      />
    </div>
  );
}
