import type { Scheme } from './draft.js';

/** Custom properties by name, without the two dashes. `base` is what a rule for neither scheme sets. */
export type Variables = Record<Scheme | 'base', Map<string, string>>;

/** Which scheme a selector or a media query is for: `.dark`, `[data-theme=dark]`, `prefers-color-scheme: dark`. */
function schemeIn(text: string): Scheme | undefined {
  const named = /(?<![a-z])(dark|light)(?![a-z])/i.exec(text.replace(/:not\([^)]*\)/g, ''))?.[1];
  return named?.toLowerCase() as Scheme | undefined;
}

/** What may stand in a selector for the whole page, in one scheme or in both. */
const PAGE_SELECTOR =
  /:not\([^)]*\)|:root|:host|\bhtml\b|\bbody\b|\[data-keyturn\]|[.[][^\s.[]*(dark|light)[^\s.[]*|[&*\s]/gi;

interface Rule {
  selector: string;
  /** Undefined is both schemes. */
  scheme: Scheme | undefined;
  isForWholePage: boolean;
  style: CSSStyleDeclaration;
}

/** Each style rule, out of any media query or layer. One with a list of selectors is given once for each. */
function flatten(rules: CSSRuleList, outer: Pick<Rule, 'scheme' | 'isForWholePage'>): Rule[] {
  return [...rules].flatMap((rule) => {
    const {
      selectorText,
      conditionText = '',
      style,
      cssRules,
    } = rule as Partial<CSSStyleRule & CSSMediaRule>;
    return (selectorText?.split(',') ?? ['']).flatMap((selector) => {
      const own = {
        scheme: schemeIn(selector + conditionText) ?? outer.scheme,
        isForWholePage:
          outer.isForWholePage && !selector.replace(PAGE_SELECTOR, '') && conditionText !== 'print',
      };
      return [
        ...(style ? [{ ...own, selector: selector.trim(), style }] : []),
        ...(cssRules ? flatten(cssRules, own) : []),
      ];
    });
  });
}

const variablesOf = ({ style }: Rule): string[] => [...style].filter((property) => property.startsWith('--'));

/**
 * By the browser's own parser. The sheet is never applied, so nothing in it runs or is fetched.
 * `skipped` names the rules for a part of the page, which count only if the file has no other.
 */
export function readVariables(css: string): { variables: Variables; skipped: string[] } {
  // A few lines copied out of a rule have no selector.
  const whole = css.includes('{') ? css : `:root{${css}}`;
  // The parser drops Tailwind's `@theme`. It goes first, since `:root` wins over it.
  const theme = [...whole.matchAll(/@theme\b[^{]*(\{[^{}]*\})/g)]
    .map(([, block]) => `:root${block}`)
    .join('');
  const rules = [theme, whole].flatMap((text) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(text);
    return flatten(sheet.cssRules, { scheme: undefined, isForWholePage: true }).filter(
      (rule) => variablesOf(rule).length,
    );
  });
  const hasPageRule = rules.some(({ isForWholePage }) => isForWholePage);
  const taken = rules.filter(({ isForWholePage }) => isForWholePage || !hasPageRule);

  const variables: Variables = { base: new Map(), light: new Map(), dark: new Map() };
  for (const rule of taken) {
    for (const name of variablesOf(rule))
      variables[rule.scheme ?? 'base'].set(
        name.slice(2),
        rule.style.getPropertyValue(name).trim().replace(/\s+/g, ' '),
      );
  }
  return {
    variables,
    skipped: rules.filter((rule) => !taken.includes(rule)).map(({ selector }) => selector),
  };
}

/** A variable in one scheme, with each `var()` that the same file defines filled in. `used` gains their names. */
export function resolveVariable(
  variables: Variables,
  name: string,
  scheme: Scheme,
  used: Set<string>,
  depth = 0,
): string | undefined {
  const value = variables[scheme].get(name) ?? variables.base.get(name);
  if (value !== undefined) used.add(name);
  // Variables can refer to each other without end.
  if (depth > 5 || (value?.length ?? 0) > 400) return value;
  return value?.replace(/var\(\s*--([\w-]+)\s*\)/g, (whole, other: string) =>
    other.startsWith('keyturn-')
      ? whole
      : (resolveVariable(variables, other, scheme, used, depth + 1) ?? whole),
  );
}
