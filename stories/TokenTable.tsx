import { useState, type ReactElement } from 'react';
import { tokens } from '../src/ui/theme.js';
import { SCHEMES } from './studio/draft.js';
import { fields } from './studio/fields.js';
import { resolveTheme } from './studio/resolve.js';
import { Swatch } from './studio/Swatch.js';

/** With every token unset, whatever preset the toolbar has chosen. */
const UNSET = Object.fromEntries(tokens.map((token) => [token, 'initial']));

export function TokenTable(): ReactElement {
  const [themes] = useState(() => SCHEMES.map((scheme) => resolveTheme(UNSET, scheme)));
  return (
    <table>
      <thead>
        <tr>
          {['Token', 'Role', 'Default in light', 'Default in dark'].map((name) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {tokens.map((token) => (
          <tr key={token}>
            <td>
              <code>--keyturn-{token}</code>
            </td>
            <td>{fields[token].label}</td>
            {fields[token].kind === 'color' ? (
              themes.map((theme, index) => (
                <td key={index}>
                  <Swatch color={theme[token]} />
                </td>
              ))
            ) : (
              <td colSpan={2}>{token === 'font' ? 'The page’s' : themes[0]![token]}</td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
