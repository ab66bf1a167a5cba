import type { Token } from '../../src/index.js';
import { tokens } from '../../src/ui/theme.js';
import type { Scheme } from './draft.js';
import { SHADCN_NAMES } from './shadcn.js';

const KNOWN = new Set<string>([...tokens, ...Object.values(SHADCN_NAMES).flat(), 'accent-foreground']);

/**
 * The words of groups that only sort tokens. Under any other group, a name may be for something narrower than our
 * token: `text.primary` is not the brand's colour, and `footer.background` is not the card's.
 */
const NEUTRAL = new Set(
  `keyturn shadcn ui token theme mode scheme semantic base global core common system design variable value
  brand palette color colour typography type font family size sizing dimension shape spacing effect`.split(
    /\s+/,
  ),
);
const isNeutral = (group: string): boolean =>
  group.split('-').every((word) => NEUTRAL.has(word.replace(/s$/, '')) || /^(sys|\d+)$/.test(word));

/** The colour of a font is that of text, and not the brand's. */
const isFontColour = (groups: string[]): boolean =>
  /\b(font|typ).*colou?r|colou?r.*\b(font|typ)/.test(`${groups}`);

/** `onAccent`, `On Accent` and `--keyturn-on_accent` are all `on-accent`. */
const toKebab = (name: string): string =>
  name
    .replace(/([a-z])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .replace(/[\s_/]+/g, '-')
    .replace(/^-*(keyturn-)?/, '');

const schemeNamed = (name: string): Scheme | undefined =>
  /^(?:(?:theme|mode)-)?(light|dark)(?:-(?:theme|mode))?$/.exec(name)?.[1] as Scheme | undefined;

export interface Meaning {
  /** Ours or shadcn/ui's, if it is either. */
  name: string | undefined;
  /** Undefined is both schemes. */
  scheme: Scheme | undefined;
  isNarrower: boolean;
  /** 0 in the group `keyturn`. Elsewhere 1, and one more for each group around the name but a scheme's. */
  depth: number;
}

/** What the path of a design token says about it. `hasOneRoot`: the whole file is in one group, such as a company's name. */
export function meaningOf(path: string[], hasOneRoot = false): Meaning {
  const all = path.map(toKebab).filter((word) => !['$root', 'default', 'shared'].includes(word));
  // Only a group names a scheme: `primary.dark` is a shade.
  const scheme = all.slice(0, -1).map(schemeNamed).find(Boolean);
  const words = all.filter((word, index) => index === all.length - 1 || !schemeNamed(word));
  // The longest ending counts, so that `button.radius` is not `radius`.
  const start = words.findIndex((_, index) => KNOWN.has(words.slice(index).join('-')));
  const groups = words.slice(hasOneRoot && start > 1 ? 1 : 0, start);
  return {
    name: start >= 0 ? words.slice(start).join('-') : undefined,
    scheme,
    isNarrower: !groups.every(isNeutral) || isFontColour(groups),
    depth: words[0] === 'keyturn' ? 0 : start + 1,
  };
}

/** The names that can give `token`, best first. In a shadcn/ui theme, `accent` is the colour of a hover. */
export function namesFor(token: Token, isShadcn: boolean): string[] {
  const theirs = SHADCN_NAMES[token] ?? [];
  return token === 'accent' && isShadcn ? theirs : [...new Set([token, ...theirs])];
}
