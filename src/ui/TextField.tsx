import type { ReactElement, ReactNode } from 'react';
import { useConfig } from './config.js';
import { Announced, FieldProblem, type FieldFeedback } from './FieldProblem.js';
import { hostOrOwn } from './host/hostOrOwn.js';
import type { TextFieldProps } from './host/types.js';

interface Props extends Omit<TextFieldProps, 'error'> {
  feedback: FieldFeedback;
  /** A button, between our field and its problem. */
  action?: ReactNode;
}

function OurTextField({ label, description, inputProps, feedback, action }: Props): ReactElement {
  const config = useConfig();
  const { id } = inputProps;
  return (
    <>
      <label {...config.part('key-label')} htmlFor={id}>
        {label}
      </label>
      <input
        {...inputProps}
        aria-describedby={description && `${id}-description`}
        aria-errormessage={`${id}-problem`}
      />
      {action}
      {description && (
        <p {...config.part('field-description')} id={`${id}-description`}>
          {description}
        </p>
      )}
      <FieldProblem id={`${id}-problem`} {...feedback} />
    </>
  );
}

/** The inside of a `key-form`. */
export function TextField({ action, ...props }: Props): ReactElement {
  const config = useConfig();
  const { label, description, inputProps, feedback } = props;
  if (!config.components?.TextField) return <OurTextField {...props} action={action} />;
  const texts =
    feedback.state === 'checking' ? { description: feedback.text } : { description, error: feedback.text };
  return (
    <>
      {hostOrOwn(config, 'TextField', { label, ...texts, inputProps }, <OurTextField {...props} />)}
      {action}
      <Announced {...feedback} />
    </>
  );
}
