import { useId, type ReactElement } from 'react';
import type { Config } from '../parts/config.js';

interface ChoiceProps {
  config: Config;
  part: 'lifetime' | 'grace';
  /** Null or 0 is "never" for a lifetime, and "at once" for a grace period. */
  options: (number | null)[];
  value: number | null | undefined;
  format: (lang: string, value: number) => string;
  onChange: (value: number | null) => void;
}

/** A select of lengths of time. */
export function Choice({ config, part, options, value, format, onChange }: ChoiceProps): ReactElement {
  const { t, lang } = config;
  const id = useId();
  return (
    <div {...config.part('key-form')}>
      <label {...config.part('key-label')} htmlFor={id}>
        {t(`${part}Label`)}
      </label>
      <select
        {...config.part(part)}
        id={id}
        form=""
        value={value ?? ''}
        onChange={({ target }) => onChange(target.value ? Number(target.value) : null)}
      >
        {options.map((option) => (
          <option key={option} value={option ?? ''}>
            {option ? format(lang, option) : t(`${part}None`)}
          </option>
        ))}
      </select>
    </div>
  );
}
