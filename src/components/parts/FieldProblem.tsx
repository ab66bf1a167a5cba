import type { ReactElement } from 'react';
import { Icon } from './Icon.js';
import type { Config } from './config.js';
import { again } from './Status.js';

interface FieldProblemProps {
  config: Config;
  id: string;
  text: string | undefined;
  tries: number;
  /** Which mistake it is, or `checking`, which is none. */
  state?: string;
  dir?: string;
}

/** What is wrong with a field. It is there while empty, so that its text is announced. */
export function FieldProblem({ config, id, text, tries, state, dir }: FieldProblemProps): ReactElement {
  return (
    <p {...config.part('key-problem')} id={id} aria-live="polite" data-state={state}>
      {text && state !== 'checking' && <Icon config={config} name="stop" />}
      {/* Made anew for each try, so that a repeated mistake is announced again. */}
      {text && (
        <span key={`${tries} ${state}`} dir={dir}>
          {again(text, tries)}
        </span>
      )}
    </p>
  );
}
