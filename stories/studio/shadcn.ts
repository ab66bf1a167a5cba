import { formatHex, wcagContrast } from 'culori';
import type { Token } from '../../src/index.js';
import { brandColours } from './brand.js';
import { SCHEMES, type Draft } from './draft.js';

/** For each token, the variables of shadcn/ui that can give it, best first. */
export const SHADCN_NAMES: Partial<Record<Token, string[]>> = {
  surface: ['card', 'background'],
  'dialog-surface': ['background'],
  'surface-muted': ['muted'],
  text: ['card-foreground', 'foreground'],
  'text-muted': ['muted-foreground'],
  border: ['border'],
  accent: ['primary'],
  'on-accent': ['primary-foreground'],
  danger: ['destructive'],
  'on-danger': ['destructive-foreground'],
  'input-border': ['input'],
  focus: ['ring'],
  radius: ['radius'],
  font: ['font-sans'],
  'font-mono': ['font-mono'],
};

/** What every shadcn/ui theme has and the kit has no use for, so that a report need not list it. */
export const SHADCN_OTHERS =
  /^(color|radius|chart|sidebar|shadow|tracking|popover|secondary|accent|spacing|font-serif|foreground|background)(-|$)/;

/** Throws for a value that refers to a variable from outside the file, since it could not be shown or checked. */
export function fromShadcnValue(token: Token, value: string): string {
  const outside = /var\(\s*(--[\w-]+)/.exec(value)?.[1];
  if (outside) throw new Error(`The value of “${token}” needs ${outside}, which this file does not define.`);
  // shadcn/ui draws its controls 2px less round than `--radius`.
  if (token === 'radius') return parseFloat(value) === 0 ? '0px' : `calc(${value} - 2px)`;
  return withHsl(value);
}

/** With Tailwind 3, a colour is three bare numbers of HSL. */
export const withHsl = (value: string): string =>
  /^[\d.]+(deg)?,? [\d.]+%,? [\d.]+%/.test(value) ? `hsl(${value})` : value;

/** Adds to `draft` what a shadcn/ui theme may lack, and gives a note for a scheme that it made. */
export function completeShadcn(draft: Draft, hasDark: boolean): string[] {
  for (const scheme of SCHEMES) {
    // Newer themes have no `--destructive-foreground`, and a light red in dark.
    const danger = formatHex(draft[scheme].danger ?? '');
    if (danger) draft[scheme]['on-danger'] ??= wcagContrast(danger, '#fff') >= 4.5 ? '#ffffff' : '#000000';
  }
  const brand = formatHex(draft.light.accent ?? '');
  if (hasDark || !brand) return [];
  draft.dark = brandColours(brand, 'dark');
  return ['Made a dark scheme from the primary colour.'];
}
