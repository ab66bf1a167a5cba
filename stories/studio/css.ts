import { tokens } from '../../src/ui/theme.js';
import { schemesOf, setIn, type Draft, type Scheme } from './draft.js';
import type { Theme } from './fields.js';
import { resolveTheme } from './resolve.js';

/** `light-dark()` needs both sides. This marks the one that was not set, so that an import leaves it unset. */
export const UNSET = '/* default */';

/** The kit's defaults follow `color-scheme`, so each rule sets that too. */
function toClassCss(draft: Draft): string {
  const rule = (selector: string, scheme: Scheme, values: Partial<Theme>): string => {
    const lines = tokens.flatMap((token) =>
      values[token] ? `  --keyturn-${token}: ${values[token]};\n` : [],
    );
    return `${selector} {\n  color-scheme: ${scheme};\n${lines.join('')}}\n`;
  };
  // A colour that is set for light alone would reach dark too. With `initial`, dark gets the kit's default.
  const resets = Object.fromEntries(Object.keys(draft.light).map((token) => [token, 'initial']));
  return rule(':root', 'light', setIn(draft, 'light')) + rule('.dark', 'dark', { ...resets, ...draft.dark });
}

/** What was changed, as CSS that follows the page's `color-scheme`, or its `.dark` class. */
export function toCss(draft: Draft): string {
  if (draft.hasDarkClass && !draft.only) return toClassCss(draft);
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
