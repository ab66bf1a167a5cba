import type { ReactElement } from 'react';
import { Icon } from './Icon.js';
import type { Kit } from './kit.js';
import { again } from './Status.js';

interface FieldProblemProps {
  kit: Kit;
  id: string;
  text: string | undefined;
  tries: number;
  /** Which mistake it is, or `checking`, which is none. */
  state?: string;
  dir?: string;
}

/** What is wrong with a field. It is there while empty, so that its text is announced. */
export function FieldProblem({ kit, id, text, tries, state, dir }: FieldProblemProps): ReactElement {
  return (
    <p {...kit.part('key-problem')} id={id} aria-live="polite" data-state={state}>
      {text && state !== 'checking' && <Icon kit={kit} name="stop" />}
      {/* Made anew for each try, so that a repeated mistake is announced again. */}
      {text && (
        <span key={`${tries} ${state}`} dir={dir}>
          {again(text, tries)}
        </span>
      )}
    </p>
  );
}
