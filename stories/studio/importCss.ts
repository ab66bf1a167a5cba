import type { Token } from '../../src/index.js';
import { readVariables, resolveVariable, type Sheet, type Variables } from './cssVariables.js';
import {
  emptyDraft,
  isEmpty,
  put,
  SCHEMES,
  schemesOf,
  type Draft,
  type Scheme,
  type Switching,
} from './draft.js';
import { fields, LONGEST_VALUE } from './fields.js';
import { asNamedColour, listed, shortened, type Imported, type NamedColour } from './imported.js';
import { completeShadcn, fromShadcnValue, SHADCN_NAMES, SHADCN_OTHERS, withHsl } from './shadcn.js';

/** Earlier exports marked the side of a `light-dark()` that was not set with a comment. This word stands for it. */
const UNSET_WORD = 'keyturn-unset';

/** The CSS alone: without a `<style>` tag around it, or comments of either kind. Strings and addresses stay whole. */
const bareCss = (text: string): string =>
  text.replace(
    /("[^"\n]*"|'[^'\n]*'|url\([^()\n]*\))|\/\*[^]*?(?:\*\/|$)|\/\/.*|<\/?style\b[^<>]*>/gi,
    (found, kept?: string) => kept ?? (/^\/\* ?default ?\*\/$/.test(found) ? UNSET_WORD : ''),
  );

/** The two arguments of `light-dark(…)`, which may have commas of their own. */
function sidesOf(value: string): string[] | undefined {
  const inner = /^light-dark\((.*)\)$/s.exec(value.slice(0, 3 * LONGEST_VALUE))?.[1];
  let depth = 0;
  const comma = (inner ?? '').split('').findIndex((character) => {
    depth += Number(character === '(') - Number(character === ')');
    return character === ',' && !depth;
  });
  return inner && comma > 0 ? [inner.slice(0, comma), inner.slice(comma + 1)] : undefined;
}

const namesIn = (variables: Variables): string[] => [
  ...new Set(Object.values(variables).flatMap((group) => [...group.keys()])),
];

/** Reads one file into a draft, and keeps count of what it could not use. */
class CssReader {
  readonly draft: Draft;
  readonly #variables: Variables;
  readonly #used = new Set<string>();
  readonly #problems = new Set<string>();

  constructor(variables: Variables, only: Scheme | undefined) {
    this.#variables = variables;
    this.draft = { ...emptyDraft(), only };
  }

  /** Sets `token` in `scheme` from the variable `name`. Gives whether the file has that variable, usable or not. */
  take(name: string, token: Token, scheme: Scheme, convert = (value: string) => value): boolean {
    const read = (side: Scheme): string | undefined =>
      resolveVariable(this.#variables, name, side, this.#used);
    const written = read(scheme);
    if (written === undefined) return false;
    const value = sidesOf(written)?.[SCHEMES.indexOf(scheme)] ?? written;
    const isShared = Object.hasOwn(fields, token) && fields[token].kind !== 'color';
    try {
      if (isShared && scheme === 'dark' && !this.draft.only && written !== read('light'))
        throw new Error(`The dark value of “${token}”: only colours can differ by scheme.`);
      if (!value.includes(UNSET_WORD) && value !== 'initial')
        put(this.draft, token, convert(value.trim()), [scheme]);
    } catch (error) {
      this.#problems.add((error as Error).message);
    }
    return true;
  }

  /** What could not be used. `isExpected` tells the names that are not worth a mention. */
  left(isExpected: (name: string) => boolean): string[] {
    const unused = namesIn(this.#variables).filter((name) => !this.#used.has(name) && !isExpected(name));
    const names = listed(unused.map((name) => `--${name}`));
    return [...this.#problems, ...(unused.length ? [`No token matches ${names}.`] : [])];
  }
}

/** Gives whether the file has any of shadcn/ui's variables. */
function takeShadcn(reader: CssReader, hasDark: boolean, hasShadcnRadius: boolean): boolean {
  let hasAny = false;
  for (const [token, names] of Object.entries(SHADCN_NAMES) as [Token, string[]][]) {
    // With no dark rule, the colours are for light alone.
    for (const scheme of hasDark ? SCHEMES : (['light'] as const)) {
      // Tailwind 4's `@theme` puts `color-` before each.
      const spellings = [...names, ...names.map((name) => `color-${name}`)];
      const convert = (value: string): string =>
        token === 'radius' && !hasShadcnRadius ? value : fromShadcnValue(token, value);
      if (spellings.some((name) => reader.take(name, token, scheme, convert))) hasAny = true;
    }
  }
  return hasAny;
}

/** Our own export of a theme with no changes. */
const EMPTY_EXPORT = /^:root\s*\{\s*(color-scheme: light;\s*)?\}/;

/** When the file's theme is dark, as far as its selectors tell. */
function switchingIn(css: string): Switching {
  const only = /\[data-keyturn\]\s*\{\s*color-scheme:\s*(light|dark)\s*[;}]/.exec(css)?.[1] as
    Scheme | undefined;
  if (only || css.includes('data-keyturn-dark-page')) return { only };
  if (/\.dark\b(?!-)/.test(css)) return { hasDarkClass: true };
  return /prefers-color-scheme|\*\)\s*\{\s*color-scheme:\s*light dark/.test(css)
    ? { followsSystem: true }
    : {};
}

function coloursIn(variables: Variables): NamedColour[] {
  return (['base', ...SCHEMES] as const).flatMap((group) =>
    [...variables[group]].flatMap(([name, value]) =>
      name.startsWith('keyturn-') || (group !== 'base' && value === variables.base.get(name))
        ? []
        : asNamedColour(
            group === 'base' ? name : `${name}, ${group}`,
            withHsl(value.slice(0, LONGEST_VALUE + 1)),
          ),
    ),
  );
}

const reasonsIn = ({ skipped, unread }: Sheet): string[] => [
  ...(skipped.length ? [`The rules for ${listed(skipped)}, which are not for the whole page.`] : []),
  ...(unread.length ? [`The CSS at ${listed(unread)} could not be read: look for a mistake before it.`] : []),
];

/** Reads our export, a preset, `:root {…} .dark {…}` or shadcn/ui's variables. Throws if it has nothing to offer. */
export function fromCss(source: string): Imported {
  const css = bareCss(source).trim();
  const sheet = readVariables(css);
  const { variables, standIn } = sheet;
  const switching = switchingIn(css);
  const reader = new CssReader(variables, switching.only);
  const hasDark =
    variables.dark.size > 0 ||
    [...variables.base.values()].some(sidesOf) ||
    // Dark at `:root`, with a rule for light.
    [...variables.light].some(([name, value]) => value !== (variables.base.get(name) ?? value));
  // Many files have a `--primary`. Only shadcn/ui's own also have foregrounds and chart colours.
  const isFromShadcn = namesIn(variables).some((name) => /-foreground$|^chart-/.test(name));
  const isShadcn = takeShadcn(reader, hasDark, isFromShadcn);
  // Our own tokens come last, so that they win.
  for (const name of namesIn(variables).filter((one) => one.startsWith('keyturn-'))) {
    for (const scheme of schemesOf(reader.draft))
      reader.take(name, name.slice('keyturn-'.length) as Token, scheme);
  }

  const draft = { ...reader.draft, ...switching };
  // A shadcn/ui app has that class, unless its file turns dark in some other way.
  if (isShadcn && !hasDark && !draft.only) draft.hasDarkClass = true;
  const colours = coloursIn(variables);
  const offered = new Set(colours.map(({ name }) => name.split(',')[0]));
  const hasTheme = !isEmpty(draft) || EMPTY_EXPORT.test(css);
  const left = [
    ...reader.left(
      (name) =>
        (isFromShadcn && variables.base.has('primary') && SHADCN_OTHERS.test(name)) ||
        (!hasTheme && offered.has(name)),
    ),
    ...reasonsIn(sheet),
  ];
  if (!hasTheme && !colours.length)
    throw new Error(
      [
        ...left.slice(0, 12),
        'It has no --keyturn- token, shadcn/ui variable or colour that can be used.',
      ].join(' '),
    );
  const notes = [
    ...(standIn
      ? [`It has no rule for the whole page, so the one for ${shortened(standIn)} was taken.`]
      : []),
    ...(isShadcn ? completeShadcn(draft, hasDark) : []),
  ];
  return { draft: hasTheme ? draft : undefined, colours, left, notes };
}
