import type { Scheme } from './draft.js';
import { LONGEST_VALUE } from './fields.js';
import { DEEPEST } from './imported.js';

/** Custom properties by name, without the two dashes. `base` is what a rule for neither scheme sets. */
export type Variables = Record<Scheme | 'base', Map<string, string>>;

/** Which scheme a selector or a media query is for: `.dark`, `[data-theme=dark]`, `prefers-color-scheme: dark`. */
function schemeIn(text: string): Scheme | undefined {
  const named = /(?<![a-z])(dark|light)(?![a-z])/i.exec(text.replace(/:not\([^)]*\)/g, ''))?.[1];
  return named?.toLowerCase() as Scheme | undefined;
}

/** What may stand in a selector for the whole page, in one scheme or in both. Not `.dark-sidebar`. */
const PAGE_SELECTOR =
  /:not\([^)]*\)|:root|:host|\bhtml\b|\bbody\b|\[data-keyturn(-(theme|dark-page)[^\]]*)?\]|\.((theme|mode|is)-+)?(dark|light)(-(theme|mode))?(?![\w-])|\[[\w-]*(theme|mode|scheme|class)[\w-]*[~*]?="(dark|light)"\]|\[data-(dark|light)\]|:is\(|:where\(|[&*\s)]/gi;

/** A media query that asks for nothing but a scheme. */
const PAGE_MEDIA = /^((only )?(screen|all)( and )?)?(\(prefers-color-scheme: (dark|light)\))?$/;

interface Scope {
  /** Its selectors and conditions, for a report. */
  label: string;
  /** Undefined is both schemes. */
  scheme: Scheme | undefined;
  isForWholePage: boolean;
  /** It holds only for some widths, in print or the like. */
  isConditional: boolean;
}

type Rule = Scope & { declared: ReturnType<typeof variablesOf> };

function alwaysHolds(rule: CSSRule): boolean {
  if (rule instanceof CSSMediaRule) return PAGE_MEDIA.test(rule.conditionText);
  if (rule instanceof CSSSupportsRule) return CSS.supports(rule.conditionText);
  return rule instanceof CSSLayerBlockRule || !rule.cssText.startsWith('@');
}

/** The scope inside `rule`: one for each scheme that its list of selectors names. */
function scopesIn(rule: CSSRule, outer: Scope): Scope[] {
  const { selectorText = '', conditionText = '' } = rule as Partial<CSSStyleRule & CSSMediaRule>;
  const scopes = selectorText.split(',').map((selector) => ({
    label: `${outer.label} ${selector.trim() || conditionText}`.trim().slice(0, LONGEST_VALUE),
    scheme: schemeIn((selector + conditionText).slice(0, LONGEST_VALUE)) ?? outer.scheme,
    isForWholePage:
      outer.isForWholePage && selector.length < LONGEST_VALUE && !selector.replace(PAGE_SELECTOR, ''),
    isConditional: outer.isConditional || (!selectorText && !alwaysHolds(rule)),
  }));
  const forPage = scopes.filter(({ isForWholePage }) => isForWholePage);
  return forPage.length ? [...new Map(forPage.map((scope) => [scope.scheme, scope])).values()] : [scopes[0]!];
}

/** Each style rule, out of any media query or layer, once for each of its scopes. */
function flatten(rules: CSSRuleList, outers: Scope[]): Rule[] {
  return [...rules].flatMap((rule) => {
    const { style, cssRules } = rule as Partial<CSSStyleRule>;
    const declared = style ? variablesOf(style) : [];
    const inside = outers.flatMap((outer) => scopesIn(rule, outer));
    const scopes = [
      ...new Map(inside.map((scope) => [`${scope.scheme} ${scope.isForWholePage}`, scope])).values(),
    ];
    return [
      ...(declared.length ? scopes.map((scope) => ({ ...scope, declared })) : []),
      ...(cssRules?.length ? flatten(cssRules, scopes) : []),
    ];
  });
}

/** From the text, since `getPropertyValue` searches the whole rule each time, and a file may have 100,000 names. */
const variablesOf = ({ cssText }: CSSStyleDeclaration): [name: string, value: string][] =>
  [...cssText.matchAll(/([^\s:;]+): ((?:"[^"]*"|'[^']*'|\([^()]*\)|[^;])*);/g)]
    .filter(([, name]) => name!.startsWith('--'))
    .map(([, name, value]) => [
      name!,
      value!
        .replace(/\s+/g, ' ')
        .replace(/ ?!important$/, '')
        .trim(),
    ]);

function checkDepth(css: string): void {
  let depth = 0;
  for (const [bracket] of css.matchAll(/[{}()]/g)) {
    depth = Math.max(0, depth + ('{('.includes(bracket) ? 1 : -1));
    if (depth > DEEPEST) throw new Error(`Its brackets are nested more than ${DEEPEST} deep.`);
  }
}

/** The browser's parser drops what it cannot read in silence. These are the names that it dropped. */
function unreadIn(css: string, rules: Rule[]): string[] {
  const counts = new Map<string, number>();
  const count = (name: string, by: number): unknown => counts.set(name, (counts.get(name) ?? 0) + by);
  for (const block of css.split(/[{}]/)) {
    // A word processor makes one long dash of the two.
    for (const name of new Set(block.match(/(?<![\w.–—-])(--|[–—])[\w-]+(?=\s{0,9}:)/g))) count(name, 1);
  }
  for (const declared of new Set(rules.map((rule) => rule.declared)))
    for (const [name] of declared) count(name, -1);
  return [...counts].filter(([, missing]) => missing > 0).map(([name]) => name);
}

export interface Sheet {
  variables: Variables;
  /** The rules that were left, as they are not for the whole page. */
  skipped: string[];
  /** The one rule for a part of the page that was taken, as the file has no other. */
  standIn: string | undefined;
  unread: string[];
}

/** By the browser's own parser. The sheet is never applied, so nothing in it runs or is fetched. */
export function readVariables(css: string): Sheet {
  checkDepth(css);
  // A few lines copied out of a rule have no selector.
  const whole = css.includes('{') ? css : `:root{${css}}`;
  // The parser drops Tailwind's `@theme`. It goes first, since `:root` wins over it.
  const theme = [...whole.matchAll(/@theme\b[\w\s]{0,40}(\{[^{}]*)/g)]
    .map(([, block]) => `:root${block}}`)
    .join('');
  const rules = [theme, whole].flatMap((text) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(text);
    const page = { label: '', scheme: undefined, isForWholePage: true, isConditional: false };
    return flatten(sheet.cssRules, [page]);
  });
  const unconditional = rules.filter(({ isConditional }) => !isConditional);
  const forPage = unconditional.filter(({ isForWholePage }) => isForWholePage);
  // A theme may be written for a class of its own, such as `.brand` and `.dark .brand`.
  const standIn = forPage.length ? undefined : unconditional[0]?.label;
  const taken = new Set(
    standIn
      ? unconditional.filter(({ label, scheme }) => label === standIn || (scheme && label.includes(standIn)))
      : forPage,
  );

  const variables: Variables = { base: new Map(), light: new Map(), dark: new Map() };
  for (const { declared, scheme } of taken) {
    for (const [name, value] of declared) variables[scheme ?? 'base'].set(name.slice(2), value);
  }
  const skipped = [...new Set(rules.filter((rule) => !taken.has(rule)).map(({ label }) => label))];
  return { variables, skipped, standIn, unread: unreadIn(whole, rules) };
}

/** A variable in one scheme, with each `var()` that the same file defines filled in. `used` gains their names. */
export function resolveVariable(
  variables: Variables,
  name: string,
  scheme: Scheme,
  used: Set<string>,
): string | undefined {
  function lookUp(other: string): string | undefined {
    const found = variables[scheme].get(other) ?? variables.base.get(other);
    if (found !== undefined) used.add(other);
    return found;
  }
  let value = lookUp(name);
  // Variables can refer to each other without end.
  for (let depth = 0; depth < 8 && value?.includes('var(') && value.length <= LONGEST_VALUE; depth++) {
    value = value.replace(/var\(\s*--([\w-]+)\s*\)/g, (whole, other: string) =>
      other.startsWith('keyturn-') ? whole : (lookUp(other)?.slice(0, LONGEST_VALUE + 1) ?? whole),
    );
  }
  return value;
}
