import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import type { TextFieldProps } from '../../hostComponents.js';
import { announce } from '../dom/announce.js';
import { bringIntoSight } from '../dom/sight.js';
import { draw } from '../host/draw.js';
import type { Config } from './config.js';
import { FieldProblem, type FieldNews } from './FieldProblem.js';

interface Props extends Omit<TextFieldProps, 'error'> {
  config: Config;
  news: FieldNews;
  /** A button, between our field and its problem. */
  action?: ReactNode;
}

function OurTextField({ config, label, description, inputProps, news, action }: Props): ReactElement {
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
      <FieldProblem config={config} id={`${id}-problem`} {...news} />
    </>
  );
}

/** A host's field is not known to announce its error, so we do. It draws nothing. */
function Announced({ text, tries }: FieldNews): ReactElement {
  const spot = useRef<HTMLElement>(null);
  useEffect(() => {
    const field = spot.current!.parentElement!;
    if (!text) return;
    bringIntoSight(field);
    return announce(field, text);
  }, [text, tries]);
  return <span hidden ref={spot} />;
}

/** The inside of a `key-form`. */
export function TextField({ action, ...props }: Props): ReactElement {
  const { config, label, description, inputProps, news } = props;
  if (!config.components?.TextField) return <OurTextField {...props} action={action} />;
  const texts = news.state === 'checking' ? { description: news.text } : { description, error: news.text };
  return (
    <>
      {draw(config, 'TextField', { label, ...texts, inputProps }, <OurTextField {...props} />)}
      {action}
      <Announced {...news} />
    </>
  );
}
