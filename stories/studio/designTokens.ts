import { formatHex, rgb } from 'culori';
import type { Token } from '../../src/index.js';
import { schemesOf, switchingOf, type Draft, type Group } from './draft.js';
import { fields, type Kind, type Theme } from './fields.js';
import { OURS } from './tokenFile.js';
import { valueToCss } from './tokenValues.js';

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

/** What was changed, in the Design Tokens Format Module 2025.10: a group for each scheme, and one for the rest. */
export function toDesignTokens(draft: Draft, themes: Record<Group, Theme>): string {
  const groups = [...schemesOf(draft), 'shared' as const].map((group) => {
    const entries = Object.entries(draft[group]).map(([token, css]) => {
      const { kind, label } = fields[token as Token];
      const $value = WRITERS[kind](themes[group][token as Token]);
      // The format has only plain values, so a `calc()` or a mix is kept beside what it comes to.
      const plain = valueToCss($value, kind);
      return [
        token,
        {
          $type: kind,
          $value,
          $description: label,
          ...(plain !== css && { $extensions: { [OURS]: { css, for: plain } } }),
        },
      ];
    });
    return [group, Object.fromEntries(entries)];
  });
  const switching = switchingOf(draft);
  const scheme = Object.values(switching).some(Boolean) && { $extensions: { [OURS]: switching } };
  return `${JSON.stringify({ keyturn: { ...scheme, ...Object.fromEntries(groups) } }, null, 2)}\n`;
}
