import { useEffect, useRef, type ReactElement } from 'react';
import { useConfig } from './config.js';
import { announce } from './dom/announce.js';
import { scrollIntoViewInDialog } from './dom/elements.js';
import { Icon } from './Icon.js';
import { varyRepeat } from './Status.js';

export interface FieldFeedback {
  text: string | undefined;
  /** A new count is announced again, even with the same text. */
  tries: number;
  /** Which mistake it is, or `checking`, which is none. */
  state?: string;
  dir?: string;
  /** Another field's problem comes first, so this one is neither announced nor scrolled to. */
  isQuiet?: boolean;
}

type FieldProblemProps = FieldFeedback & { id: string };

/** What is wrong with a field. It is there while empty, so that its text is announced. */
export function FieldProblem({ id, text, tries, state, dir, isQuiet }: FieldProblemProps): ReactElement {
  const config = useConfig();
  return (
    <p {...config.part('key-problem')} id={id} aria-live={isQuiet ? 'off' : 'polite'} data-state={state}>
      {text && state !== 'checking' && <Icon name="stop" />}
      {/* Made anew for each try, so that a repeated mistake is announced again. */}
      {text && (
        <span key={`${tries} ${state}`} dir={dir} ref={isQuiet ? undefined : scrollIntoViewInDialog}>
          {varyRepeat(text, tries)}
        </span>
      )}
    </p>
  );
}

/** A host's field is not known to announce its error, so we do. It draws nothing. */
export function Announced({ text, tries, isQuiet }: FieldFeedback): ReactElement {
  const spot = useRef<HTMLElement>(null);
  useEffect(() => {
    const field = spot.current!.parentElement!;
    if (!text || isQuiet) return;
    scrollIntoViewInDialog(field);
    return announce(field, text);
  }, [text, tries, isQuiet]);
  return <span hidden ref={spot} />;
}
