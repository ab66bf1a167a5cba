import { formatHex, formatHex8 } from 'culori';
import type { Kind } from './fields.js';

/** The shapes that a `$value` has. What is read from one is checked as if it had been typed. */
type Parts = Record<string, unknown>;

/** The format's names for weights, without their hyphens. */
const WEIGHTS: Record<number, string[]> = {
  100: ['thin', 'hairline'],
  200: ['extralight', 'ultralight'],
  300: ['light'],
  400: ['normal', 'regular', 'book'],
  500: ['medium'],
  600: ['semibold', 'demibold'],
  700: ['bold'],
  800: ['extrabold', 'ultrabold'],
  900: ['black', 'heavy'],
  950: ['extrablack', 'ultrablack'],
};

function weight(value: unknown): string {
  const name = `${value}`.toLowerCase().replace(/[ _-]/g, '');
  return Object.entries(WEIGHTS).find(([, names]) => names.includes(name))?.[0] ?? `${value}`;
}

function color(value: unknown): string {
  // A number is no colour, though 100 typed in a field is #100.
  if (typeof value !== 'object' || !value) return typeof value === 'string' ? value : '';
  const { colorSpace, components, alpha = 1, hex } = value as Parts;
  if (!Array.isArray(components)) return alpha === 1 ? color(hex) : '';
  const parts = `${components.join(' ')} / ${alpha}`;
  const css = /^(hsl|hwb|(ok)?l(ab|ch))$/.test(`${colorSpace}`)
    ? `${colorSpace}(${parts})`
    : `color(${colorSpace} ${parts})`;
  if (colorSpace !== 'srgb') return css;
  // Channels from 0 to 255 would come out white.
  return components.some((channel) => channel > 1.01)
    ? ''
    : ((alpha === 1 ? formatHex : formatHex8)(css) ?? '');
}

function dimension(value: unknown): string {
  if (typeof value === 'object' && value) return `${(value as Parts).value}${(value as Parts).unit}`;
  return /^-?[\d.]+$/.test(`${value}`) ? `${value}px` : `${value}`;
}

function shadow(value: unknown): string {
  if (typeof value !== 'object' || !value) return `${value}`;
  // Older tools write `x`, `y` and a `type`.
  const { x, y, offsetX = x, offsetY = y, blur = 0, spread = 0, inset, type, color: tint } = value as Parts;
  const lengths = [offsetX, offsetY, blur, spread].map(dimension);
  return [inset || type === 'innerShadow' ? 'inset' : [], lengths, color(tint) || 'no-colour']
    .flat()
    .join(' ');
}

const fontName = (name: unknown): string => (/^[\w-]+( [\w-]+)+$/.test(`${name}`) ? `"${name}"` : `${name}`);

const READERS: Record<Kind, (value: unknown) => string> = {
  color,
  dimension,
  shadow,
  fontFamily: fontName,
  fontWeight: weight,
  number: String,
};

/** A design token's value, with its aliases filled in, as CSS. A list is one of fonts or of shadows. */
export const valueToCss = (value: unknown, kind: Kind): string =>
  [value].flat().map(READERS[kind]).join(', ');
