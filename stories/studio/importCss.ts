import { formatHex } from 'culori';
import type { Token } from '../../src/index.js';
import { brandColours } from './brand.js';
import { UNSET } from './css.js';
import { readVariables, valueOf, type Variables } from './cssVariables.js';
import { emptyDraft, put, SCHEMES, schemesOf, type Draft, type Scheme } from './draft.js';
import { fields } from './fields.js';
import { fromShadcnValue, SHADCN_NAMES } from './shadcn.js';
import { fixAll } from './wcag.js';

export interface Imported {
  draft: Draft;
  /** What was not taken, and why: a sentence each. */
  left: string[];
  /** What was added or changed to make it whole. */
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

  /** Sets `token` in `scheme` from the variable `name`, if the file has that. */
  take(name: string, token: string, scheme: Scheme, convert = (value: string) => value): boolean {
    const written = valueOf(this.#variables, name, scheme, this.#used);
    if (written === undefined) return false;
    const value = sidesOf(written)?.[SCHEMES.indexOf(scheme)] ?? written;
    if (value.includes(UNSET_WORD)) return true;
    const shared = this.draft.shared[token as Token];
    try {
      put(this.draft, token, convert(value.trim()), [scheme]);
    } catch (error) {
      this.#problems.add((error as Error).message);
    }
    if (shared && shared !== this.draft.shared[token as Token]) {
      this.draft.shared[token as Token] = shared;
      this.#problems.add(`The dark value of “${token}”: only colours can differ by scheme.`);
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
    return [...this.#problems, ...(unused.length ? [`The kit has no use for ${listed}${more}.`] : [])];
  }
}

const isEmpty = ({ light, dark, shared }: Draft): boolean =>
  ![light, dark, shared].some((group) => Object.keys(group).length);

/** A theme that was made for another kit gets what it lacks: a dark scheme, and enough contrast. */
function complete(draft: Draft, hasDark: boolean): Pick<Imported, 'draft' | 'notes'> {
  const brand = formatHex(draft.light.accent ?? '');
  const whole = hasDark || !brand ? draft : { ...draft, dark: brandColours(brand, 'dark') };
  const fixed = fixAll(whole);
  const changed = SCHEMES.flatMap((scheme) =>
    (Object.keys(fixed[scheme]) as Token[])
      .filter((token) => fixed[scheme][token] !== whole[scheme][token])
      .map((token) => `${token} (${scheme})`),
  );
  const notes = [
    whole !== draft && 'Made a dark scheme from --primary.',
    changed.length > 0 && `Adjusted for contrast: ${changed.join(', ')}.`,
  ];
  return { draft: fixed, notes: notes.filter((note) => note !== false) };
}

/** Reads our export, a preset, `:root {…} .dark {…}` or shadcn/ui's variables. Throws if it can take nothing. */
export function fromCss(css: string): Imported {
  const text = css.replace(/\/\*.*?\*\//gs, (comment) => (comment === UNSET ? UNSET_WORD : ''));
  const only = SCHEMES.find((scheme) =>
    new RegExp(`\\[data-keyturn\\]\\s*\\{\\s*color-scheme:\\s*${scheme}\\s*[;}]`).test(text),
  );
  const variables = readVariables(text);
  const reader = new Reader(variables, only);
  const ours = namesIn(variables).filter((name) => name.startsWith('keyturn-'));
  const hasDark = variables.dark.size > 0 || [...variables.base.values()].some(sidesOf);

  for (const scheme of schemesOf(reader.draft)) {
    for (const name of ours) reader.take(name, name.slice('keyturn-'.length), scheme);
    // Our own tokens are the whole theme, where a file has any.
    if (ours.length) continue;
    for (const [token, names] of Object.entries(SHADCN_NAMES) as [Token, string[]][]) {
      if (scheme === 'light' || hasDark || fields[token].kind !== 'color')
        names.some((name) => reader.take(name, token, scheme, (value) => fromShadcnValue(token, value)));
    }
  }

  const { draft, left } = reader;
  if (isEmpty(draft) && !/^\s*:root\s*\{\s*\}/.test(text))
    throw new Error(
      [...left, 'It has no --keyturn- token or shadcn/ui variable that can be used.'].join(' '),
    );
  return ours.length || isEmpty(draft) ? { draft, left, notes: [] } : { ...complete(draft, hasDark), left };
}
