import { useId, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import type { SelectProps } from '../../hostComponents.js';
import type { Part } from '../../theme.js';
import { createPopupContainer } from '../dom/popup.js';
import { draw } from '../host/draw.js';
import { fieldProps, type Config } from './config.js';
import { Icon } from './Icon.js';

interface Props extends Pick<SelectProps, 'label' | 'options' | 'value' | 'onValueChange'> {
  config: Config;
  part: Part;
}

/** Stands for the empty value, which a host's select may refuse. */
const EMPTY = 'keyturn:none';

function OurSelect(props: Omit<Props, 'part'> & Pick<SelectProps, 'controlProps'>): ReactElement {
  const { config, label, options, value, onValueChange, controlProps } = props;
  return (
    <>
      <label {...config.part('key-label')} htmlFor={controlProps.id}>
        {label}
      </label>
      <select {...controlProps} value={value} onChange={({ target }) => onValueChange(target.value)}>
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
      {!config.unstyled && <Icon config={config} name="chevron" />}
    </>
  );
}

/** A select in the dialog. */
export function Select({ part, ...props }: Props): ReactElement {
  const { config, label, options, value, onValueChange } = props;
  const controlProps = { ...config.part(part), id: useId(), form: '' };
  const field = useRef<HTMLDivElement>(null);
  const [container] = useState(createPopupContainer);
  const isHosts = !!config.components?.Select;
  useLayoutEffect(() => {
    if (isHosts) field.current!.closest('[data-keyturn=dialog]')?.append(container);
    return () => container.remove();
  }, [container, isHosts]);

  const given: SelectProps = {
    label,
    options: options.map((option) => ({ ...option, value: option.value || EMPTY })),
    value: value || EMPTY,
    // Some selects give null when the chosen option is pressed again.
    onValueChange(chosen) {
      const option = options.find((option) => (option.value || EMPTY) === String(chosen));
      if (option) onValueChange(option.value);
    },
    controlProps,
    container,
  };
  return (
    <div {...fieldProps(config, 'Select')} ref={field}>
      {draw(config, 'Select', given, <OurSelect {...props} controlProps={controlProps} />)}
    </div>
  );
}
