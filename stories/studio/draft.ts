import type { Token } from '../../src/index.js';
import { tokens } from '../../src/ui/theme.js';
import { fields, parseValue, type Theme } from './fields.js';

export const SCHEMES = ['light', 'dark'] as const;
export type Scheme = (typeof SCHEMES)[number];

/** Only what was changed. A colour is set for each scheme; anything else is `shared`. */
export interface Draft {
  /** A theme for one scheme alone forces that scheme on the kit. */
  only?: Scheme;
  /** It turns dark by a `.dark` class alone. With neither this nor `followsSystem`, it follows the page. */
  hasDarkClass?: boolean;
  followsSystem?: boolean;
  light: Partial<Theme>;
  dark: Partial<Theme>;
  shared: Partial<Theme>;
}

export type Group = Scheme | 'shared';

export const emptyDraft = (): Draft => ({ light: {}, dark: {}, shared: {} });

export const isEmpty = ({ light, dark, shared }: Draft): boolean =>
  ![light, dark, shared].some((group) => Object.keys(group).length);

export const schemesOf = ({ only }: Draft): readonly Scheme[] => (only ? [only] : SCHEMES);

export const setIn = (draft: Draft, scheme: Scheme): Partial<Theme> => ({
  ...draft.shared,
  ...draft[scheme],
});

/** Undefined hands the token back to its default. */
export function withValue(draft: Draft, group: Group, token: Token, value: string | undefined): Draft {
  const edits = { ...draft[group], [token]: value };
  if (value === undefined) delete edits[token];
  return { ...draft, [group]: edits };
}

/** Puts a value from a file or a link into `draft`, or throws with what is wrong with it. */
export function put(draft: Draft, name: string, value: unknown, schemes: readonly Scheme[] = SCHEMES): void {
  if (!tokens.includes(name as Token)) throw new Error(`There is no token named “${name.slice(0, 40)}”.`);
  const token = name as Token;
  const parsed = parseValue(token, String(value));
  if ('problem' in parsed) throw new Error(`The value of “${token}” cannot be used. ${parsed.problem}`);
  for (const group of fields[token].kind === 'color' ? schemes : (['shared'] as const))
    draft[group][token] = parsed.value;
}

/** When a theme is dark. */
export type Switching = Pick<Draft, 'only' | 'hasDarkClass' | 'followsSystem'>;

export const switchingOf = (given: Switching = {}): Switching => ({
  only: SCHEMES.find((scheme) => scheme === given.only),
  hasDarkClass: given.hasDarkClass === true || undefined,
  followsSystem: given.followsSystem === true || undefined,
});

/** Checks every value of a draft from a link or from storage. */
export function parseDraft(given: Draft): Draft {
  if (typeof given?.shared !== 'object') throw new Error('It holds no theme.');
  const draft: Draft = { ...emptyDraft(), ...switchingOf(given) };
  for (const group of [...SCHEMES, 'shared'] as const) {
    for (const [name, value] of Object.entries(given[group] ?? {}))
      put(draft, name, value, group === 'shared' ? SCHEMES : [group]);
  }
  return draft;
}
