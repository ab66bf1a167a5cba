import type { Token } from '../../src/index.js';
import { tokens } from '../../src/ui/theme.js';
import {
  emptyDraft,
  isEmpty,
  put,
  SCHEMES,
  switchingOf,
  type Draft,
  type Scheme,
  type Switching,
} from './draft.js';
import { fields, type Kind } from './fields.js';
import { asNamedColour, DEEPEST, listed, shortened, type Imported, type NamedColour } from './imported.js';
import { completeShadcn, fromShadcnValue } from './shadcn.js';
import { OURS, TokenFile, type FileToken } from './tokenFile.js';
import { meaningOf, namesFor, type Meaning } from './tokenNames.js';
import { valueToCss } from './tokenValues.js';

type Candidate = FileToken & Meaning;

const labelOf = ({ path }: Pick<FileToken, 'path'>): string => path.join('.');

/** A token that says it is a colour is never read as anything else, nor the other way round. */
const fitsKind = ({ type }: FileToken, kind: Kind): boolean =>
  typeof type !== 'string' || (type.toLowerCase() === 'color') === (kind === 'color');

/** Reads one file into a draft, and keeps count of what it could not use. */
class TokenReader {
  readonly draft = emptyDraft();
  readonly left = new Set<string>();
  /** Where each value from outside the group `keyturn` came from. */
  readonly sources = new Set<string>();
  readonly isShadcn: boolean;
  readonly hasDark: boolean;
  /** Many files have a `primary`. Only shadcn/ui's own have a radius that its controls do not use as it is. */
  readonly #hasShadcnRadius: boolean;
  readonly #file: TokenFile;
  readonly #named: Candidate[];

  constructor(file: TokenFile, candidates: Candidate[]) {
    this.#file = file;
    this.#named = candidates.filter(({ name, isNarrower }) => name && !isNarrower);
    this.isShadcn = this.#named.some(({ name }) => name === 'primary' || name === 'accent-foreground');
    this.#hasShadcnRadius = this.#named.some(({ name }) => name?.endsWith('-foreground'));
    this.hasDark = this.#named.some(({ scheme }) => scheme);
  }

  /** The file's tokens that have the best claim to `token`. Only a colour can differ by scheme. */
  #claimsTo(token: Token, scheme: Scheme): Candidate[] {
    const { kind } = fields[token];
    const usable = this.#named.filter(
      (one) => fitsKind(one, kind) && (kind !== 'color' || (one.scheme ?? scheme) === scheme),
    );
    const byName = [
      usable.filter(({ name, depth }) => name === token && !depth),
      ...namesFor(token, this.isShadcn).map((wanted) => usable.filter(({ name }) => name === wanted)),
    ];
    const claims = byName.find(({ length }) => length) ?? [];
    // Lower is better: a colour for this scheme beats one for both, and then the fewest groups win.
    const rankOf = (one: Candidate): number =>
      (kind === 'color' && !one.scheme ? DEEPEST + 1 : 0) + one.depth;
    const best = claims.reduce((least, one) => Math.min(least, rankOf(one)), Infinity);
    return claims.filter((one) => rankOf(one) === best);
  }

  #cssOf(claim: Candidate, token: Token): string {
    const plain = valueToCss(this.#file.resolve(claim), fields[token].kind);
    if (claim.depth && (token === 'radius' ? this.#hasShadcnRadius : this.isShadcn))
      return fromShadcnValue(token, plain);
    // Once a design tool has changed the value, the expression beside it is out of date.
    return claim.ours?.for === plain ? `${claim.ours.css}` : plain;
  }

  take(token: Token, scheme: Scheme): void {
    const claims = this.#claimsTo(token, scheme);
    if (!claims[0]) return;
    const labels = listed(claims.map(labelOf));
    try {
      const values = new Set(claims.map((claim) => this.#cssOf(claim, token)));
      if (values.size > 1) throw new Error(`They differ, and each could be “${token}”.`);
      put(this.draft, token, [...values][0], [scheme]);
      if (claims[0].hasModes)
        this.left.add(`The modes of ${labels}: put them in groups named light and dark.`);
      if (claims[0].depth) this.sources.add(`${token} from ${shortened(labelOf(claims[0]))}`);
    } catch (error) {
      this.left.add(`${labels}: ${(error as Error).message}`);
    }
  }
}

/** Every colour of the file. One whose alias cannot be resolved is added to `left`. */
function coloursInFile(file: TokenFile, left: Set<string>): NamedColour[] {
  return file.tokens.flatMap((token) => {
    if (!fitsKind(token, 'color') || token.path[0] === OURS) return [];
    try {
      const colour = asNamedColour(labelOf(token), valueToCss(file.resolve(token), 'color'));
      if (token.type && !colour.length) throw new Error('Its value is not a colour.');
      return colour;
    } catch (error) {
      left.add(`${shortened(labelOf(token))}: ${(error as Error).message}`);
      return [];
    }
  });
}

/** What was meant for us, by its group or by its name, and is not one of our tokens. */
function reasonsInFile(file: TokenFile, candidates: Candidate[]): string[] {
  const unknown = candidates.filter(
    (one) =>
      one.path[0]!.toLowerCase() === OURS &&
      !(tokens.includes(one.name as Token) && fitsKind(one, fields[one.name as Token].kind)),
  );
  // A colour among these is offered by name instead.
  const narrower = candidates.filter((one) => one.name && one.isNarrower && !fitsKind(one, 'color'));
  const valueless = file.valueless.filter((path) => path[0] === OURS || meaningOf(path).name);
  return [
    ...(unknown.length ? [`No token of ours matches ${listed(unknown.map(labelOf))}.`] : []),
    ...(narrower.length ? [`${listed(narrower.map(labelOf))}: not for the whole theme.`] : []),
    ...(valueless.length
      ? [`There is no $value in ${listed(valueless.map((path) => labelOf({ path })))}.`]
      : []),
    ...(file.extending.length ? [`${listed(file.extending)}: $extends is not read.`] : []),
  ];
}

/** Reads our export, or any file of design tokens. Throws if it has nothing to offer. */
export function fromDesignTokens(json: string): Imported {
  const root = JSON.parse(json) as { [OURS]?: { $extensions?: { [OURS]?: Switching } } };
  const file = new TokenFile(root);
  const hasOneRoot = new Set(file.tokens.map(({ path }) => path[0])).size === 1;
  const candidates = file.tokens.map((token) => ({ ...token, ...meaningOf(token.path, hasOneRoot) }));
  const reader = new TokenReader(file, candidates);
  const { isShadcn, hasDark } = reader;
  for (const token of tokens) {
    // A shadcn/ui theme with no dark group is for light alone.
    for (const scheme of isShadcn && !hasDark ? (['light'] as const) : SCHEMES) reader.take(token, scheme);
  }

  const draft: Draft = { ...reader.draft, ...switchingOf(root[OURS]?.$extensions?.[OURS] ?? {}) };
  const colours = coloursInFile(file, reader.left);
  const left = [...reasonsInFile(file, candidates), ...reader.left];
  const isEmptyExport = !!root[OURS] && !file.tokens.length && !left.length;
  const hasTheme = !isEmpty(draft) || isEmptyExport;
  if (!hasTheme && !colours.length)
    throw new Error([...left.slice(0, 12), 'It has no token or colour that can be used.'].join(' '));
  const notes = [
    ...(reader.sources.size ? [`Took ${[...reader.sources].join(', ')}.`] : []),
    ...(isShadcn ? completeShadcn(draft, hasDark) : []),
  ];
  return { draft: hasTheme ? draft : undefined, colours, left, notes };
}
