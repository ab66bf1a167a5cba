import type { ReactElement } from 'react';
import { useConfig } from '../../ui/config.js';
import { Select } from './Select.js';

interface ChoiceProps {
  part: 'lifetime' | 'grace';
  /** Null or 0 is "never" for a lifetime, and "at once" for a grace period. */
  options: (number | null)[];
  value: number | null | undefined;
  format: (lang: string, value: number) => string;
  onChange: (value: number | null) => void;
}

/** A select of lengths of time. */
export function Choice({ part, options, value, format, onChange }: ChoiceProps): ReactElement {
  const { t, lang } = useConfig();
  return (
    <Select
      part={part}
      label={t(`${part}Label`)}
      options={options.map((option) => ({
        value: String(option ?? ''),
        label: option ? format(lang, option) : t(`${part}None`),
      }))}
      value={String(value ?? '')}
      onValueChange={(chosen) => onChange(chosen ? Number(chosen) : null)}
    />
  );
}
