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

/** With Tailwind 3 a colour is three bare numbers of HSL. Its controls are 2px less round than `--radius`. */
export function fromShadcnValue(token: Token, value: string): string {
  if (token === 'radius') return parseFloat(value) === 0 ? '0px' : `calc(${value} - 2px)`;
  return /^[\d.]+(deg)?,? [\d.]+%,? [\d.]+%/.test(value) ? `hsl(${value})` : value;
}
