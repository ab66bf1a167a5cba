import type { ReactElement } from 'react';
import type { Token } from '../../src/index.js';
import { schemesOf, setIn, type Draft } from './draft.js';
import { resolveTheme } from './resolve.js';
import { Swatch } from './Swatch.js';

interface FixesProps {
  draft: Draft;
  /** `draft` with every fix that is offered. */
  fixed: Draft;
  onChange: (draft: Draft) => void;
}

/** The changes that would mend the contrast, each with both values. None is made until it is chosen. */
export function Fixes({ draft, fixed, onChange }: FixesProps): ReactElement | null {
  const fixes = schemesOf(draft).flatMap((scheme) => {
    const changed = (Object.keys(fixed[scheme]) as Token[]).filter(
      (token) => fixed[scheme][token] !== draft[scheme][token],
    );
    const theme = changed.length ? resolveTheme(setIn(draft, scheme), scheme) : undefined;
    return changed.map((token) => ({ scheme, token, from: theme![token], to: fixed[scheme][token]! }));
  });
  if (!fixes.length) return null;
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
              onClick={() => onChange({ ...draft, [scheme]: { ...draft[scheme], [token]: to } })}
            >
              Fix
            </button>
          </li>
        ))}
      </ul>
      {fixes.length > 1 && (
        <button type="button" onClick={() => onChange(fixed)}>
          Fix All
        </button>
      )}
    </div>
  );
}
