import type { Token } from '../../src/index.js';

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

/** Throws for a value that refers to a variable from outside the file, since it could not be shown or checked. */
export function fromShadcnValue(token: Token, value: string): string {
  const outside = /var\(\s*(--[\w-]+)/.exec(value)?.[1];
  if (outside) throw new Error(`The value of “${token}” needs ${outside}, which this file does not define.`);
  // shadcn/ui draws its controls 2px less round than `--radius`.
  if (token === 'radius') return parseFloat(value) === 0 ? '0px' : `calc(${value} - 2px)`;
  // With Tailwind 3, a colour is three bare numbers of HSL.
  return /^[\d.]+(deg)?,? [\d.]+%,? [\d.]+%/.test(value) ? `hsl(${value})` : value;
}
