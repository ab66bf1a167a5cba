import { clampChroma, formatHex, oklch, wcagContrast } from 'culori';
import { switchingOf, type Draft, type Scheme } from './draft.js';
import type { Theme } from './fields.js';
import { fixAll, nearestPassing } from './wcag.js';

/** Under this ratio a button cannot be told from the card, as with white on white. */
const LEAST_SEEN = 1.2;
/** Under this chroma a colour is a grey, and has no hue to keep. */
const LEAST_CHROMA = 0.03;

/** The colours of one scheme: greys with a trace of the brand's hue, and the brand itself on the main buttons. */
export function brandColours(brand: string, scheme: Scheme): Partial<Theme> {
  const { c, h } = oklch(brand)!;
  const grey = (l: number, chroma: number): string =>
    formatHex(clampChroma({ mode: 'oklch', l, c: Math.min(chroma, c), h }, 'oklch'));
  const greys =
    scheme === 'light'
      ? { surface: '#ffffff', 'surface-muted': grey(0.975, 0.008), text: grey(0.22, 0.02) }
      : { surface: grey(0.2, 0.015), 'surface-muted': grey(0.24, 0.018), text: grey(0.95, 0.008) };
  const { surface, text } = greys;

  // A bright brand stays as it is on white. A deep one is lightened on dark, where it would sink.
  const least = scheme === 'light' ? LEAST_SEEN : 3;
  const isSeen = (hex: string): boolean => wcagContrast(hex, surface) >= least;
  const adjusted = c < LEAST_CHROMA ? text : nearestPassing(brand, isSeen)!;
  const accent = isSeen(brand) ? formatHex(brand)! : adjusted;
  return { ...greys, accent, 'on-accent': wcagContrast(accent, '#fff') >= 4.5 ? '#ffffff' : '#000000' };
}

/** A light and a dark theme that meet WCAG AA. Corners, spacing and fonts stay as they are in `draft`. */
export const withBrand = (draft: Draft, brand: string): Draft => ({
  ...fixAll({ light: brandColours(brand, 'light'), dark: brandColours(brand, 'dark'), shared: draft.shared }),
  ...switchingOf(draft),
});

/** For each question, the tokens that each answer sets. The answer that sets none is the default. */
export const CHOICES: Record<string, Record<string, Partial<Theme>>> = {
  Corners: {
    Square: { radius: '0px' },
    Slight: { radius: '4px' },
    Soft: {},
    Pill: { radius: '12px', 'button-radius': '24px' },
  },
  Density: {
    Compact: { space: '6px', 'font-size': '0.8125rem' },
    Regular: {},
    Roomy: { space: '10px', 'font-size': '1rem' },
  },
  Font: {
    'The page’s': {},
    System: { font: 'system-ui, sans-serif' },
    Serif: { font: 'Georgia, "Noto Serif", serif' },
    Mono: { font: 'ui-monospace, Menlo, Consolas, monospace' },
  },
};

/** Tokens that would hide a choice's effect, if a preset has set them. */
const OVERRIDES: Record<string, string[]> = {
  Corners: ['card-radius', 'dialog-radius'],
  Density: ['button-padding-x', 'button-padding-y', 'title-size'],
};

const tokensOf = (question: string): string[] => [
  ...Object.values(CHOICES[question]!).flatMap(Object.keys),
  ...(OVERRIDES[question] ?? []),
];

export const isChosen = ({ shared }: Draft, question: string, answer: string): boolean =>
  tokensOf(question).every(
    (token) => shared[token as keyof Theme] === CHOICES[question]![answer]![token as keyof Theme],
  );

export function withChoice(draft: Draft, question: string, answer: string): Draft {
  const others = Object.entries(draft.shared).filter(([token]) => !tokensOf(question).includes(token));
  return { ...draft, shared: { ...Object.fromEntries(others), ...CHOICES[question]![answer] } };
}
