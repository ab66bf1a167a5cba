import { tokens } from '../../src/ui/theme.js';
import { schemesOf, setIn, type Draft } from './draft.js';
import { resolveTheme } from './resolve.js';

/** `light-dark()` needs both sides. This marks the one that was not set, so that an import leaves it unset. */
export const UNSET = '/* default */';

/** What was changed, as CSS that follows the page's `color-scheme`. */
export function toCss(draft: Draft): string {
  const schemes = schemesOf(draft);
  const resolved = schemes.map((scheme) => resolveTheme(setIn(draft, scheme), scheme));
  const lines = tokens.flatMap((token) => {
    const set = schemes.map((scheme) => setIn(draft, scheme)[token]);
    if (!set.some(Boolean)) return [];
    const sides = set.map((value, index) => value ?? `${resolved[index]![token]} ${UNSET}`);
    return `  --keyturn-${token}: ${new Set(set).size > 1 ? `light-dark(${sides.join(', ')})` : set[0]};\n`;
  });
  const forced = draft.only ? `[data-keyturn] {\n  color-scheme: ${draft.only};\n}\n` : '';
  return `:root {\n${lines.join('')}}\n${forced}`;
}
