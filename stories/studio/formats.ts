import { formatHex, rgb } from 'culori';
import type { Token } from '../../src/index.js';
import { fields, type Kind, type Theme } from './fields.js';

export const toCss = (theme: Partial<Theme>): string =>
  `:root {\n${Object.entries(theme)
    .map(([token, value]) => `  --keyturn-${token}: ${value};\n`)
    .join('')}}\n`;

function color(value: string): object {
  const { r, g, b, alpha = 1 } = rgb(value) ?? { r: 0, g: 0, b: 0 };
  const round = (channel: number): number => +Math.min(1, Math.max(0, channel)).toFixed(4);
  return { colorSpace: 'srgb', components: [r, g, b].map(round), alpha: round(alpha), hex: formatHex(value) };
}

const dimension = (value: string): object => ({
  value: parseFloat(value),
  unit: value.endsWith('rem') ? 'rem' : 'px',
});

/** From the computed form, "color x y blur spread [inset], …". The format has no "none". */
function shadow(value: string): object {
  const layers = [
    ...(value === 'none' ? 'rgba(0, 0, 0, 0) 0px 0px 0px 0px' : value).matchAll(/(\w+\([^)]*\)) ([^,]+)/g),
  ].map(([, tint = '', rest = '']) => {
    const [offsetX, offsetY, blur, spread] = rest.split(' ').map(dimension);
    return {
      color: color(tint),
      offsetX,
      offsetY,
      blur,
      spread,
      ...(rest.includes('inset') && { inset: true }),
    };
  });
  return layers.length === 1 ? layers[0]! : layers;
}

const WRITERS: Record<Kind, (value: string) => unknown> = {
  color,
  dimension,
  shadow,
  fontFamily: (value) =>
    [...value.matchAll(/"([^"]*)"|[^,\s][^,]*/g)].map(([name, quoted]) => quoted ?? name),
  fontWeight: Number,
  number: Number,
};

/** A resolved theme in the Design Tokens Format Module 2025.10. */
export function toDesignTokens(theme: Theme): string {
  const entries = Object.entries(theme).map(([token, value]) => {
    const { kind, label } = fields[token as Token];
    return [token, { $type: kind, $value: WRITERS[kind](value), $description: label }];
  });
  return `${JSON.stringify({ keyturn: Object.fromEntries(entries) }, null, 2)}\n`;
}
