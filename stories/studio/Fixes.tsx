import type { MouseEvent, ReactElement } from 'react';
import type { Token } from '../../src/index.js';
import { schemesOf, setIn, type Draft } from './draft.js';
import { resolveTheme } from './resolve.js';
import { Swatch } from './Swatch.js';

interface FixesProps {
  draft: Draft;
  /** `draft` with every fix that is offered. */
  fixedDraft: Draft;
  onChange: (draft: Draft) => void;
}

/** The changes that would mend the contrast, each with both values. None is made until it is chosen. */
export function Fixes({ draft, fixedDraft, onChange }: FixesProps): ReactElement | null {
  const fixes = schemesOf(draft).flatMap((scheme) => {
    const changed = (Object.keys(fixedDraft[scheme]) as Token[]).filter(
      (token) => fixedDraft[scheme][token] !== draft[scheme][token],
    );
    const theme = changed.length ? resolveTheme(setIn(draft, scheme), scheme) : undefined;
    return changed.map((token) => ({ scheme, token, from: theme![token], to: fixedDraft[scheme][token]! }));
  });
  if (!fixes.length) return null;

  // The pressed button goes away, so the keyboard's place moves to the step around it.
  function choose({ currentTarget }: MouseEvent, next: Draft): void {
    currentTarget.closest('section')?.focus({ preventScroll: true });
    onChange(next);
  }

  return (
    <div className="fixes">
      <ul aria-label="Fixes for contrast">
        {fixes.map(({ scheme, token, from, to }) => (
          <li key={`${scheme} ${token}`}>
            <span>
              <code>{token}</code>, {scheme}: <br />
              <Swatch color={from} /> to <Swatch color={to} />
            </span>
            <button
              type="button"
              aria-label={`Fix ${token}, ${scheme}`}
              onClick={(event) => choose(event, { ...draft, [scheme]: { ...draft[scheme], [token]: to } })}
            >
              Fix
            </button>
          </li>
        ))}
      </ul>
      {fixes.length > 1 && (
        <button type="button" onClick={(event) => choose(event, fixedDraft)}>
          Fix All
        </button>
      )}
    </div>
  );
}
