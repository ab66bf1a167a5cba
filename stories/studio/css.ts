import { tokens } from '../../src/theme.js';
import { emptyDraft, put, SCHEMES, schemesOf, setIn, type Draft } from './draft.js';
import { resolveTheme } from './resolve.js';

/** `light-dark()` needs both sides. This marks the one that was not set, so that an import leaves it unset. */
const UNSET = '/* default */';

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

/** The two arguments of `light-dark(…)`, which may have commas of their own. */
function sidesOf(value: string): string[] | undefined {
  const inner = /^light-dark\((.*)\)$/s.exec(value)?.[1];
  let depth = 0;
  const comma = [...(inner ?? '').split('')].findIndex((character) => {
    depth += Number(character === '(') - Number(character === ')');
    return character === ',' && !depth;
  });
  return inner && comma > 0 ? [inner.slice(0, comma), inner.slice(comma + 1)] : undefined;
}

/** Reads an export or a preset. Only the values of tokens are taken; no rule of the file is ever run. */
export function fromCss(css: string): Draft {
  const text = css.replace(/\/\*.*?\*\//gs, (comment) => (comment === UNSET ? comment : ''));
  const only = SCHEMES.find((scheme) =>
    new RegExp(`\\[data-keyturn\\]\\s*\\{\\s*color-scheme:\\s*${scheme}\\s*[;}]`).test(text),
  );
  const draft: Draft = { ...emptyDraft(), only };
  const seen = new Map<string, string>();
  for (const [, name = '', written = ''] of text.matchAll(/--keyturn-([\w-]+)\s*:([^;}]*)/g)) {
    const value = written.trim().replace(/\s+/g, ' ');
    if ((seen.get(name) ?? value) !== value)
      throw new Error(`“${name}” is set twice. Give both schemes in one light-dark().`);
    seen.set(name, value);
    const sides = sidesOf(value);
    if (!sides) put(draft, name, value, schemesOf(draft));
    else
      SCHEMES.forEach(
        (scheme, index) => sides[index]!.includes(UNSET) || put(draft, name, sides[index], [scheme]),
      );
  }
  if (!seen.size && !/^\s*:root\s*\{\s*\}/.test(text)) throw new Error('It sets no --keyturn- token.');
  return draft;
}
