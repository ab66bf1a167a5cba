import { formatHex } from 'culori';
import type { Token } from '../../src/index.js';
import { brandColours } from './brand.js';
import { UNSET } from './css.js';
import { readVariables, resolveVariable, type Variables } from './cssVariables.js';
import { emptyDraft, isEmpty, put, SCHEMES, schemesOf, type Draft, type Scheme } from './draft.js';
import { fields } from './fields.js';
import { fromShadcnValue, SHADCN_NAMES } from './shadcn.js';

export interface Imported {
  draft: Draft;
  /** What was not taken, and why: a sentence each. */
  left: string[];
  /** What was added to make it whole. */
  notes: string[];
}

/** Stands for the comment `UNSET`, which the parser may drop. */
const UNSET_WORD = 'keyturn-unset';

/** The two arguments of `light-dark(…)`, which may have commas of their own. */
function sidesOf(value: string): string[] | undefined {
  const inner = /^light-dark\((.*)\)$/s.exec(value)?.[1];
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
class Reader {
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
    const isShared = token in fields && fields[token].kind !== 'color';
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

  get left(): string[] {
    const unused = namesIn(this.#variables).filter((name) => !this.#used.has(name));
    const listed = unused
      .slice(0, 40)
      .map((name) => `--${name.slice(0, 40)}`)
      .join(', ');
    const more = unused.length > 40 ? ` and ${unused.length - 40} more` : '';
    return [...this.#problems, ...(unused.length ? [`No token matches ${listed}${more}.`] : [])];
  }
}

/** A theme that was made for another kit may lack a dark scheme. */
function withDark(draft: Draft): Pick<Imported, 'draft' | 'notes'> {
  const brand = formatHex(draft.light.accent ?? '');
  if (!brand) return { draft, notes: [] };
  return {
    draft: { ...draft, dark: brandColours(brand, 'dark') },
    notes: ['Made a dark scheme from --primary.'],
  };
}

/** Gives whether the file has any of shadcn/ui's variables. */
function takeShadcn(reader: Reader, hasDark: boolean): boolean {
  let hasAny = false;
  for (const [token, names] of Object.entries(SHADCN_NAMES) as [Token, string[]][]) {
    // With no dark rule, the colours are for light alone.
    for (const scheme of hasDark ? SCHEMES : (['light'] as const)) {
      if (names.some((name) => reader.take(name, token, scheme, (value) => fromShadcnValue(token, value))))
        hasAny = true;
    }
  }
  return hasAny;
}

/** Our own export of a theme with no changes. */
const EMPTY_EXPORT = /^\s*:root\s*\{\s*(color-scheme: light;\s*)?\}/;

/** Reads our export, a preset, `:root {…} .dark {…}` or shadcn/ui's variables. Throws if it can take nothing. */
export function fromCss(css: string): Imported {
  const text = css.replace(/\/\*.*?\*\//gs, (comment) => (comment === UNSET ? UNSET_WORD : ''));
  const only = SCHEMES.find((scheme) =>
    new RegExp(`\\[data-keyturn\\]\\s*\\{\\s*color-scheme:\\s*${scheme}\\s*[;}]`).test(text),
  );
  const { variables, skipped } = readVariables(text);
  const reader = new Reader(variables, only);
  const hasDark = variables.dark.size > 0 || [...variables.base.values()].some(sidesOf);
  const isShadcn = takeShadcn(reader, hasDark);
  // Our own tokens come last, so that they win.
  for (const name of namesIn(variables).filter((one) => one.startsWith('keyturn-'))) {
    for (const scheme of schemesOf(reader.draft))
      reader.take(name, name.slice('keyturn-'.length) as Token, scheme);
  }

  // A shadcn/ui app has that class, unless its file turns dark in some other way.
  const hasDarkClass = /\.dark\b(?!-)/.test(text) || (isShadcn && !hasDark);
  const draft = { ...reader.draft, hasDarkClass: hasDarkClass || undefined };
  const left = [
    ...reader.left,
    ...(skipped.length
      ? [`The rules for ${skipped.slice(0, 10).join(', ')}, which are not for the whole page.`]
      : []),
  ];
  if (isEmpty(draft) && !EMPTY_EXPORT.test(text))
    throw new Error(
      [...left, 'It has no --keyturn- token or shadcn/ui variable that can be used.'].join(' '),
    );
  return isShadcn && !hasDark ? { ...withDark(draft), left } : { draft, left, notes: [] };
}
