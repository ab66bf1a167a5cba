import { useId, type ReactElement } from 'react';
import { useConfig } from './config.js';
import { hostOrOwn } from './host/hostOrOwn.js';
import type { CheckboxProps } from './host/types.js';

interface Props {
  part: 'acknowledge' | 'option';
  label: string;
  description?: string;
  /** With the name of a group, it is a radio button. */
  group?: string;
  checked: boolean;
  onPress: () => void;
}

export function Checkbox({ part, label, description, group, checked, onPress }: Props): ReactElement {
  const config = useConfig();
  const id = useId();
  const inputProps: CheckboxProps['inputProps'] = {
    ...config.part(part),
    id,
    type: group ? 'radio' : 'checkbox',
    name: group,
    form: '',
    checked,
    onChange: onPress,
  };
  const control = (
    <label {...config.part(`${part}-label`)}>
      <input {...inputProps} aria-describedby={description && `${id}-description`} />
      <span>{label}</span>
    </label>
  );
  const ours = description ? (
    <div>
      {control}
      <p {...config.part('field-description')} id={`${id}-description`}>
        {description}
      </p>
    </div>
  ) : (
    control
  );
  return hostOrOwn(config, group ? 'Radio' : 'Checkbox', { label, description, inputProps }, ours);
}
