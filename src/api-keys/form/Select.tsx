import { useId, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { createPopupContainer } from '../../dialog/modal/popup.js';
import { fieldProps, useConfig } from '../../ui/config.js';
import { Announced, FieldProblem, type FieldFeedback } from '../../ui/FieldProblem.js';
import { hostOrOwn } from '../../ui/host/hostOrOwn.js';
import type { SelectProps } from '../../ui/host/types.js';
import { Icon } from '../../ui/Icon.js';
import type { Part } from '../../ui/theme.js';

interface Props extends Pick<SelectProps, 'label' | 'description' | 'options' | 'value' | 'onValueChange'> {
  part: Part;
  isRequired?: boolean;
  /** For a select that can be wrong. */
  feedback?: FieldFeedback;
}

/** Stands for the empty value, which a host's select may refuse. */
const EMPTY = 'keyturn:none';

function OurSelect(props: Omit<Props, 'part'> & Pick<SelectProps, 'controlProps'>): ReactElement {
  const config = useConfig();
  const { label, options, value, onValueChange, controlProps, description, feedback } = props;
  const { id } = controlProps;
  return (
    <>
      <label {...config.part('key-label')} htmlFor={controlProps.id}>
        {label}
      </label>
      <select
        {...controlProps}
        aria-describedby={description && `${id}-description`}
        aria-errormessage={feedback && `${id}-problem`}
        value={value}
        onChange={({ target }) => onValueChange(target.value)}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
      {!config.unstyled && <Icon name="chevron" />}
      {description && (
        <p {...config.part('field-description')} id={`${id}-description`}>
          {description}
        </p>
      )}
      {feedback && <FieldProblem id={`${id}-problem`} {...feedback} />}
    </>
  );
}

/** A select in the dialog. */
export function Select({ part, isRequired, ...props }: Props): ReactElement {
  const config = useConfig();
  const { label, options, value, onValueChange, description, feedback } = props;
  const controlProps = {
    ...config.part(part),
    id: useId(),
    form: '',
    'aria-required': isRequired,
    'aria-invalid': feedback && !!feedback.text,
  };
  const field = useRef<HTMLDivElement>(null);
  const [container] = useState(createPopupContainer);
  const isHostComponent = !!config.components?.Select;
  useLayoutEffect(() => {
    if (isHostComponent) field.current!.closest('[data-keyturn=dialog]')?.append(container);
    return () => container.remove();
  }, [container, isHostComponent]);

  const given: SelectProps = {
    label,
    description,
    error: feedback?.text,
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
      {hostOrOwn(config, 'Select', given, <OurSelect {...props} controlProps={controlProps} />)}
      {isHostComponent && feedback && <Announced {...feedback} />}
    </div>
  );
}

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
