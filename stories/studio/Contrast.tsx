import { blend, wcagContrast } from 'culori';
import type { ReactElement } from 'react';
import type { Token } from '../../src/index.js';
import type { Theme } from './fields.js';

/** Each pair that the stylesheet draws, and the ratio that WCAG 2.2 AA asks of it. */
const PAIRS: [front: Token, back: Token, least: number][] = [
  ['text', 'surface', 4.5],
  ['text', 'surface-muted', 4.5],
  ['text-muted', 'surface', 4.5],
  ['text-muted', 'surface-muted', 4.5],
  ['on-accent', 'accent', 4.5],
  ['on-danger', 'danger', 4.5],
  ['danger-text', 'surface', 4.5],
  ['warning-text', 'warning-surface', 4.5],
  ['accent', 'surface', 3],
];

export function Contrast({ theme, dark }: { theme: Theme; dark: boolean }): ReactElement {
  return (
    <table className="contrast">
      <caption>Contrast, against WCAG 2.2 AA</caption>
      <tbody>
        {PAIRS.map(([front, back, least]) => {
          // A see-through colour shows what is behind it.
          const behind = blend([dark ? '#121212' : '#fff', theme.surface, theme[back]]);
          const ratio = wcagContrast(blend([behind, theme[front]]), behind);
          return (
            <tr key={`${front} ${back}`} data-passes={ratio >= least}>
              <th scope="row">
                <span className="swatch" style={{ background: theme[front], borderColor: theme[back] }} />
                {front} on {back}
              </th>
              {/* Rounded down: 4.499 does not pass. */}
              <td>{(Math.floor(ratio * 100) / 100).toFixed(2)}</td>
              <td>{ratio >= least ? 'Passes' : `Needs ${least}`}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
