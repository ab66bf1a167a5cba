import type { ReactElement } from 'react';
import type { Scheme } from './draft.js';
import type { Theme } from './fields.js';
import { formatRatio, nameOf, PAIRS, ratioOf, type Pair } from './wcag.js';

function Cell({ theme, scheme, pair }: { theme: Theme; scheme: Scheme; pair: Pair }): ReactElement {
  const { front, back, least } = pair;
  const ratio = ratioOf(pair, theme, scheme);
  const passes = ratio >= (least ?? 0);
  const verdict = passes ? 'Passes' : `Needs ${least}`;
  return (
    <td data-passes={passes}>
      <span className="swatch" style={{ background: theme[front], borderColor: theme[back] }} />
      {`${formatRatio(ratio)} ${least ? verdict : 'Decorative'}`}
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
          <tr key={nameOf(pair)}>
            <th scope="row">{nameOf(pair)}</th>
            {schemes.map((scheme) => (
              <Cell key={scheme} theme={themes[scheme]} scheme={scheme} pair={pair} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
