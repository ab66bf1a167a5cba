import {
  blend,
  clampChroma,
  differenceEuclidean,
  formatHex,
  formatHex8,
  oklch,
  rgb,
  wcagContrast,
  type Color,
} from 'culori';
import type { Token } from '../../src/index.js';
import { schemesOf, setIn, type Draft, type Scheme } from './draft.js';
import type { Theme } from './fields.js';
import { resolveTheme } from './resolve.js';

export interface Pair {
  front: Token;
  back: Token;
  /** The ratio that WCAG 2.2 AA asks of it, if any. */
  least?: number;
  /** A scope's chip lays this much of its text's colour over `back`. */
  tint?: number;
}

export const nameOf = ({ front, back, tint }: Pair): string => `${front} on ${tint ? 'a chip' : back}`;

const PANELS: Token[] = ['surface', 'dialog-surface'];
const on = (front: Token, backs: Token[], least?: number): Pair[] =>
  backs.map((back) => ({ front, back, least }));

/** Each pair that the stylesheet draws. They are fixed in this order: `text` comes first, since other defaults are mixed from it. */
export const PAIRS: Pair[] = [
  ...on('text', [...PANELS, 'surface-muted'], 4.5),
  { front: 'text', back: 'surface', least: 4.5, tint: 0.08 },
  ...on('text-muted', [...PANELS, 'surface-muted'], 4.5),
  ...on('button-text', ['button-surface'], 4.5),
  ...on('on-accent', ['accent'], 4.5),
  ...on('on-danger', ['danger'], 4.5),
  ...on('danger-text', [...PANELS, 'danger-surface'], 4.5),
  ...on('warning-text', [...PANELS, 'warning-surface'], 4.5),
  ...on('success-text', ['dialog-surface', 'success-surface'], 4.5),
  ...on('input-border', PANELS, 3),
  ...on('focus', [...PANELS, 'surface-muted', 'warning-surface'], 3),
  // These need no ratio: a label says what a button is, and the browser gives a checkbox a tick that contrasts.
  ...on('accent', PANELS),
  ...on('border', ['surface']),
  ...on('button-border', PANELS),
];

export function ratioOf({ front, back, tint = 0 }: Pair, theme: Theme, scheme: Scheme): number {
  // A see-through colour shows what is behind it.
  const ink = rgb(theme[front])!;
  const chip = { ...ink, alpha: tint * (ink.alpha ?? 1) };
  // Rounded to whole channels, as the screen draws it.
  const behind = formatHex(blend([scheme === 'dark' ? '#121212' : '#fff', theme.surface, theme[back], chip]));
  return wcagContrast(blend([behind, theme[front]]), behind);
}

/** Rounded down: 4.499 does not pass. */
export const formatRatio = (ratio: number): string => (Math.floor(ratio * 100) / 100).toFixed(2);

export const failuresIn = (theme: Theme, scheme: Scheme): Pair[] =>
  PAIRS.filter((pair) => ratioOf(pair, theme, scheme) < (pair.least ?? 0));

/** The colour nearest to `color` that `passes`: less see-through if that is enough, else lighter or darker. */
export function nearestPassing(color: string, passes: (hex: string) => boolean): string | undefined {
  const { l, c, h, alpha = 1 } = oklch(color)!;
  for (let opacity = Math.round(alpha * 255); opacity < 255; opacity++) {
    const hex = formatHex8({ ...rgb(color)!, alpha: opacity / 255 });
    if (passes(hex)) return hex;
  }
  for (let distance = 0; distance <= 1; distance += 0.002) {
    const found = [l - distance, l + distance]
      .map((lightness) =>
        formatHex(clampChroma({ mode: 'oklch', l: Math.min(1, Math.max(0, lightness)), c, h }, 'oklch')),
      )
      .find(passes);
    if (found) return found;
  }
  return undefined;
}

interface Fix {
  token: Token;
  value: string;
}

/** The smallest change, of its front or of its back, that makes `pair` pass and no other pair fail. `kept` changes last. */
function fixFor(pair: Pair, theme: Theme, scheme: Scheme, kept: Token | undefined): Fix | undefined {
  const failing = failuresIn(theme, scheme);
  const passing = PAIRS.filter((one) => !failing.includes(one));
  const fixes = [pair.front, pair.back].flatMap((token) => {
    const value = nearestPassing(theme[token], (hex) => {
      const changed = { ...theme, [token]: hex };
      const stillPasses = (one: Pair): boolean =>
        (one.front !== token && one.back !== token) || ratioOf(one, changed, scheme) >= (one.least ?? 0);
      return ratioOf(pair, changed, scheme) >= pair.least! && passing.every(stillPasses);
    });
    return value ? { token, value } : [];
  });
  const asDrawn = (color: string): Color => blend([theme.surface, color]);
  const sizeOf = ({ token, value }: Fix): number =>
    differenceEuclidean('oklab')(asDrawn(theme[token]), asDrawn(value));
  fixes.sort((a, b) => sizeOf(a) - sizeOf(b));
  return fixes.find(({ token }) => token !== kept) ?? fixes[0];
}

/** The colour that was just entered: the only one of its scheme that differs from the step before. */
function justEntered(draft: Draft, scheme: Scheme, previous: Draft | undefined): Token | undefined {
  const changed = (Object.keys(draft[scheme]) as Token[]).filter(
    (token) => draft[scheme][token] !== previous?.[scheme][token],
  );
  return changed.length === 1 ? changed[0] : undefined;
}

/** Fixes the failures among `pairs` one at a time, since a fix also changes the defaults that follow its token. */
export function fixPairs(draft: Draft, scheme: Scheme, pairs: Pair[], previous?: Draft): Draft {
  const kept = justEntered(draft, scheme, previous);
  let fixed = draft;
  for (let round = 0; round < 3 * PAIRS.length; round++) {
    const theme = resolveTheme(setIn(fixed, scheme), scheme);
    const failing = failuresIn(theme, scheme).filter((pair) => pairs.includes(pair));
    const fix = failing.reduce<Fix | undefined>(
      (found, pair) => found ?? fixFor(pair, theme, scheme, kept),
      undefined,
    );
    if (!fix) break;
    fixed = { ...fixed, [scheme]: { ...fixed[scheme], [fix.token]: fix.value } };
  }
  return fixed;
}

export const fixAll = (draft: Draft, previous?: Draft): Draft =>
  schemesOf(draft).reduce((fixed, scheme) => fixPairs(fixed, scheme, PAIRS, previous), draft);

/** The failing pairs, by the token that causes them: one that was set, and without which the pair would pass. */
export function failuresByCause(draft: Draft, scheme: Scheme, theme: Theme): Map<Token, Pair[]> {
  const failing = failuresIn(theme, scheme);
  const set = failing.length ? (Object.keys(draft[scheme]) as Token[]) : [];
  const failingWithout = new Map(
    set.map((token) => {
      const others = Object.fromEntries(
        Object.entries(setIn(draft, scheme)).filter(([name]) => name !== token),
      );
      return [token, failuresIn(resolveTheme(others, scheme), scheme)];
    }),
  );
  const causes = new Map<Token, Pair[]>();
  for (const pair of failing) {
    const cause =
      [pair.front, pair.back, ...set].find((token) => failingWithout.get(token)?.includes(pair) === false) ??
      pair.front;
    causes.set(cause, [...(causes.get(cause) ?? []), pair]);
  }
  return causes;
}
