import { blend, wcagContrast } from 'culori';
import type { ReactElement } from 'react';
import type { Token } from '../../src/index.js';
import type { Scheme } from './draft.js';
import type { Theme } from './fields.js';

const PANELS: Token[] = ['surface', 'dialog-surface'];
const on = (front: Token, backs: Token[], least?: number): [Token, Token, number | undefined][] =>
  backs.map((back) => [front, back, least]);

/** Each pair that the stylesheet draws, and the ratio that WCAG 2.2 AA asks of it, if any. */
const PAIRS = [
  ...on('text', [...PANELS, 'surface-muted'], 4.5),
  ...on('text-muted', [...PANELS, 'surface-muted'], 4.5),
  ...on('button-text', ['button-surface'], 4.5),
  ...on('on-accent', ['accent'], 4.5),
  ...on('on-danger', ['danger'], 4.5),
  ...on('danger-text', [...PANELS, 'danger-surface'], 4.5),
  ...on('warning-text', ['dialog-surface', 'warning-surface'], 4.5),
  ...on('success-text', ['dialog-surface', 'success-surface'], 4.5),
  ...on('input-border', PANELS, 3),
  ...on('focus', [...PANELS, 'surface-muted', 'warning-surface'], 3),
  ...on('accent', ['dialog-surface'], 3), // The checkbox.
  // A label says what a button is, so these need no ratio.
  ...on('border', ['surface']),
  ...on('button-border', PANELS),
];

function Cell({
  theme,
  scheme,
  pair: [front, back, least],
}: {
  theme: Theme;
  scheme: Scheme;
  pair: (typeof PAIRS)[number];
}): ReactElement {
  // A see-through colour shows what is behind it.
  const behind = blend([scheme === 'dark' ? '#121212' : '#fff', theme.surface, theme[back]]);
  const ratio = wcagContrast(blend([behind, theme[front]]), behind);
  const passes = ratio >= (least ?? 0);
  return (
    <td data-passes={passes}>
      <span className="swatch" style={{ background: theme[front], borderColor: theme[back] }} />
      {/* Rounded down: 4.499 does not pass. */}
      {`${(Math.floor(ratio * 100) / 100).toFixed(2)} ${!least ? 'Decorative' : passes ? 'Passes' : `Needs ${least}`}`}
    </td>
  );
}

export function Contrast({
  themes,
  schemes,
}: {
  themes: Record<Scheme, Theme>;
  schemes: readonly Scheme[];
}): ReactElement {
  return (
    <table className="contrast">
      <caption>Contrast, against WCAG 2.2 AA</caption>
      <thead>
        <tr>
          {['Pair', ...schemes].map((name) => (
            <th key={name} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {PAIRS.map((pair) => (
          <tr key={pair.join()}>
            <th scope="row">{`${pair[0]} on ${pair[1]}`}</th>
            {schemes.map((scheme) => (
              <Cell key={scheme} theme={themes[scheme]} scheme={scheme} pair={pair} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
