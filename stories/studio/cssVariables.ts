import type { Scheme } from './draft.js';

/** Custom properties by name, without the two dashes. `base` is what a rule for neither scheme sets. */
export type Variables = Record<Scheme | 'base', Map<string, string>>;

/** Which scheme a selector or a media query is for: `.dark`, `[data-theme=dark]`, `prefers-color-scheme: dark`. */
function schemeIn(text: string): Scheme | undefined {
  const named = /(?<![a-z])(dark|light)(?![a-z])/i.exec(text.replace(/:not\([^)]*\)/g, ''))?.[1];
  return named?.toLowerCase() as Scheme | undefined;
}

function collect(rules: CSSRuleList, around: Scheme | undefined, into: Variables): void {
  for (const rule of rules) {
    const {
      selectorText,
      conditionText = '',
      style,
      cssRules,
    } = rule as Partial<CSSStyleRule & CSSMediaRule>;
    const schemes = (selectorText?.split(',') ?? [conditionText]).map((text) => schemeIn(text) ?? around);
    // `:root, .dark` is for both.
    const groups = schemes.includes(undefined) ? (['base'] as const) : (schemes as Scheme[]);
    for (const property of style ?? []) {
      const value = style!.getPropertyValue(property).trim().replace(/\s+/g, ' ');
      if (property.startsWith('--')) for (const group of groups) into[group].set(property.slice(2), value);
    }
    if (cssRules) collect(cssRules, schemes[0], into);
  }
}

/** By the browser's own parser. The sheet is never applied, so nothing in it runs or is fetched. */
export function readVariables(css: string): Variables {
  const sheet = new CSSStyleSheet();
  // A few lines copied out of a rule have no selector.
  sheet.replaceSync((css.includes('{') ? css : `:root{${css}}`).replace(/@import\b[^;]*;/g, ''));
  const variables: Variables = { base: new Map(), light: new Map(), dark: new Map() };
  collect(sheet.cssRules, undefined, variables);
  return variables;
}

/** A variable in one scheme, with each `var()` that the same file defines filled in. `used` gains their names. */
export function valueOf(
  variables: Variables,
  name: string,
  scheme: Scheme,
  used: Set<string>,
  depth = 0,
): string | undefined {
  const value = variables[scheme].get(name) ?? variables.base.get(name);
  if (value !== undefined) used.add(name);
  // A variable may name itself, or two that each name two more.
  if (depth > 5 || (value?.length ?? 0) > 400) return value;
  return value?.replace(/var\(\s*--([\w-]+)\s*\)/g, (whole, other: string) =>
    other.startsWith('keyturn-') ? whole : (valueOf(variables, other, scheme, used, depth + 1) ?? whole),
  );
}
