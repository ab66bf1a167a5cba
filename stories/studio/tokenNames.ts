import type { Token } from '../../src/index.js';
import { tokens } from '../../src/ui/theme.js';
import type { Scheme } from './draft.js';
import { SHADCN_NAMES } from './shadcn.js';

const KNOWN = new Set<string>([...tokens, ...Object.values(SHADCN_NAMES).flat(), 'accent-foreground']);

/** Under one of these, a name is a variety of it: `text.primary` is a colour for text, and not the brand's. */
const ROLES = new Set([...KNOWN, 'bg', 'fg', 'icon', 'stroke', 'fill', 'content', 'chart', 'sidebar']);

/** `onAccent`, `On Accent` and `--keyturn-on_accent` are all `on-accent`. */
const spelled = (name: string): string =>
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
  /** How many groups stand around the name, less that of a scheme. It is 0 in the group `keyturn`, which wins. */
  distance: number;
}

/** What the path of a design token says about it. */
export function meaningOf(path: string[]): Meaning {
  const all = path.map(spelled).filter((word) => !['$root', 'default', 'shared'].includes(word));
  // Only a group names a scheme: `primary.dark` is a shade.
  const scheme = all.slice(0, -1).map(schemeNamed).find(Boolean);
  const words = all.filter((word, index) => index === all.length - 1 || !schemeNamed(word));
  // The longest ending counts, so that `button.radius` is not `radius`.
  const start = words.findIndex((_, index) => KNOWN.has(words.slice(index).join('-')));
  const isNamed = start >= 0 && !words.slice(0, start).some((word) => ROLES.has(word));
  return {
    name: isNamed ? words.slice(start).join('-') : undefined,
    scheme,
    distance: words[0] === 'keyturn' ? 0 : start + 1,
  };
}

/** The names that can give `token`, best first. In a shadcn/ui theme, `accent` is the colour of a hover. */
export function namesFor(token: Token, isShadcn: boolean): string[] {
  const theirs = SHADCN_NAMES[token] ?? [];
  return token === 'accent' && isShadcn ? theirs : [...new Set([token, ...theirs])];
}
