import { useId, type ReactElement } from 'react';
import type { CheckboxProps } from '../../hostComponents.js';
import { draw } from '../host/draw.js';
import type { Config } from './config.js';

interface Props {
  config: Config;
  label: string;
  checked: boolean;
  onToggle: () => void;
}

export function Checkbox({ config, label, checked, onToggle }: Props): ReactElement {
  const inputProps: CheckboxProps['inputProps'] = {
    ...config.part('acknowledge'),
    id: useId(),
    type: 'checkbox',
    form: '',
    checked,
    onChange: onToggle,
  };
  return draw(
    config,
    'Checkbox',
    { label, inputProps },
    <label {...config.part('acknowledge-label')}>
      <input {...inputProps} />
      <span>{label}</span>
    </label>,
  );
}
