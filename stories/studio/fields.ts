import type { Token } from '../../src/index.js';

export type Kind = 'color' | 'dimension' | 'fontFamily' | 'fontWeight' | 'number' | 'shadow';
export type Theme = Record<Token, string>;

export interface Field {
  kind: Kind;
  label: string;
  /** For a slider: the least, the most and the step, in px for a dimension. */
  range?: [number, number, number];
}

const color = (label: string): Field => ({ kind: 'color', label });

export const fields: Record<Token, Field> = {
  surface: color('Card'),
  'surface-muted': color('Footer and key box'),
  text: color('Text'),
  'text-muted': color('Quiet text'),
  border: color('Borders'),
  accent: color('Main buttons'),
  'on-accent': color('Text on main buttons'),
  danger: color('Confirm button'),
  'on-danger': color('Text on Confirm'),
  'danger-text': color('Error text'),
  'warning-surface': color('Notices'),
  'warning-text': color('Text in notices'),
  overlay: color('Behind the dialog'),
  font: { kind: 'fontFamily', label: 'Font' },
  'font-mono': { kind: 'fontFamily', label: 'Font of keys' },
  'font-size': { kind: 'dimension', label: 'Text size', range: [12, 20, 1] },
  'font-weight': { kind: 'fontWeight', label: 'Weight of titles and buttons', range: [100, 900, 100] },
  'line-height': { kind: 'number', label: 'Line height', range: [1, 2, 0.05] },
  radius: { kind: 'dimension', label: 'Corners', range: [0, 24, 1] },
  space: { kind: 'dimension', label: 'Spacing', range: [4, 14, 1] },
  'border-width': { kind: 'dimension', label: 'Border width', range: [0, 4, 1] },
  'dialog-width': { kind: 'dimension', label: 'Dialog width', range: [320, 720, 8] },
  shadow: { kind: 'shadow', label: 'Dialog shadow' },
  'z-index': { kind: 'number', label: 'Stacking order' },
  'dialog-surface': color('Dialog'),
  'button-surface': color('Plain buttons'),
  'button-text': color('Text on plain buttons'),
  'button-border': color('Border of plain buttons'),
  'input-border': color('Border of fields'),
  focus: color('Focus ring'),
  'danger-surface': color('A dead key’s notice'),
  'success-text': color('Success text'),
  'success-surface': color('Success notice'),
  'title-size': { kind: 'dimension', label: 'Title size', range: [12, 32, 1] },
  'title-weight': { kind: 'fontWeight', label: 'Title weight', range: [100, 900, 100] },
  'card-radius': { kind: 'dimension', label: 'Card corners', range: [0, 32, 1] },
  'dialog-radius': { kind: 'dimension', label: 'Dialog corners', range: [0, 32, 1] },
  'button-radius': { kind: 'dimension', label: 'Button corners', range: [0, 24, 1] },
  'button-padding-x': { kind: 'dimension', label: 'Button padding, sides', range: [4, 32, 1] },
  'button-padding-y': { kind: 'dimension', label: 'Button padding, top', range: [2, 16, 1] },
  'card-shadow': { kind: 'shadow', label: 'Card shadow' },
  'button-shadow': { kind: 'shadow', label: 'Button shadow' },
};

const EXPECTED: Record<Kind, string> = {
  color: 'a colour, such as #635bff',
  dimension: 'a length, such as 8px',
  fontFamily: 'a list of fonts, such as Inter, sans-serif',
  fontWeight: 'a weight from 1 to 1000',
  number: 'a number',
  shadow: 'a shadow, such as 0 8px 24px #0003',
};

const FUNCTIONS = /^(var|calc|min|max|clamp|rgba?|hsla?|hwb|(ok)?l(ab|ch)|color|color-mix|)$/i;

/** With a `var()` in it the browser takes any text, so a value must also be unable to end its rule or fetch. */
function staysAValue(value: string): boolean {
  const bare = value.replace(/"[\p{L}\d ._-]*"|'[\p{L}\d ._-]*'/gu, '');
  let depth = 0;
  const isBalanced =
    [...bare].every((character) => (depth += Number(character === '(') - Number(character === ')')) >= 0) &&
    !depth;
  const calls = [...bare.matchAll(/([\w-]*)\(/g)].every(([, name]) => FUNCTIONS.test(name!));
  return isBalanced && calls && /^[\p{L}\d _#%.,()+*/-]*$/u.test(bare) && !bare.includes('/*');
}

/** Longer than any real value. It is checked first, so that no pattern runs over a long text. */
export const LONGEST_VALUE = 400;

/** CSS needs quotes around a font's name that has a number in it, such as Source Sans 3. */
const quoteFonts = (list: string): string =>
  list.replace(/(?<=^|, *)[\p{L}\d][\p{L}\d -]*?(?= *(,|$))/gu, (name) =>
    /(^| )\d/.test(name) && /\p{L}/u.test(name) ? `"${name}"` : name,
  );

/** What a person typed as a CSS value for `token`, or what is wrong with it. */
export function parseValue(token: Token, typed: string): { value: string } | { problem: string } {
  const { kind } = fields[token];
  if (typed.length > LONGEST_VALUE) return { problem: `It is longer than ${LONGEST_VALUE} characters.` };
  let value = typed.trim().replace(/;$/, '');
  // Design tools copy colours with no # and lengths with no unit.
  if (kind === 'color' && /^[\da-f]{3,8}$/i.test(value)) value = `#${value}`;
  if (kind === 'dimension' && /^[\d.]+$/.test(value)) value = `${value}px`;
  if (kind === 'fontFamily' && !/["'(]/.test(value)) value = quoteFonts(value);
  // Design tools give a line height in px, with no unit.
  if (token === 'line-height' && parseFloat(value) > 4) return { problem: 'Enter a factor, such as 1.5.' };
  const properties = {
    color: ['color'],
    dimension: ['padding-top', 'outline-offset'],
    fontFamily: ['font-family'],
    fontWeight: ['font-weight', 'flex-grow'],
    number: [token, 'flex-grow'],
    shadow: ['box-shadow'],
  }[kind];
  const isValid = staysAValue(value) && properties.every((property) => CSS.supports(property, value));
  return isValid && !/^(inherit|initial|unset|revert)/i.test(value)
    ? { value }
    : { problem: `Enter ${EXPECTED[kind]}.` };
}
