import { formatHex, formatHex8, rgb } from 'culori';
import type { Token } from '../../src/index.js';
import { emptyDraft, isEmpty, put, SCHEMES, schemesOf, type Draft, type Group } from './draft.js';
import { fields, type Kind, type Theme } from './fields.js';
import type { Imported } from './importCss.js';

/** Our name under `$extensions`, for what the format cannot say. */
const OURS = 'keyturn';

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

/** The shapes that a `$value` has. What is read from one is checked as if it had been typed. */
interface Value {
  value?: number;
  unit?: string;
  colorSpace?: string;
  components?: number[];
  alpha?: number;
  color?: Value;
  inset?: boolean;
}

function colorToCss({ colorSpace, components = [], alpha = 1 }: Value): string {
  const parts = `${components.join(' ')} / ${alpha}`;
  const css = /^(hsl|hwb|(ok)?l(ab|ch))$/.test(`${colorSpace}`)
    ? `${colorSpace}(${parts})`
    : `color(${colorSpace} ${parts})`;
  return (colorSpace === 'srgb' && (alpha < 1 ? formatHex8 : formatHex)(css)) || css;
}

function valueToCss(value: unknown): string {
  if (Array.isArray(value)) return value.map(valueToCss).join(', ');
  if (typeof value === 'string' && /^[\w -]+ [\w -]+$/.test(value)) return `"${value}"`; // A font's name.
  if (typeof value !== 'object' || !value) return String(value);
  const { unit, color: tint, inset, ...rest } = value as Value & Record<string, unknown>;
  if (!tint) return unit ? `${rest.value}${unit}` : colorToCss(rest);
  return [inset ? 'inset' : [], rest.offsetX, rest.offsetY, rest.blur, rest.spread, tint]
    .flat()
    .map(valueToCss)
    .join(' ');
}

interface Entry {
  $value?: unknown;
  $extensions?: { [OURS]?: { css?: string; for?: string; only?: string; hasDarkClass?: boolean } };
}

/** What was changed, in the Design Tokens Format Module 2025.10: a group for each scheme, and one for the rest. */
export function toDesignTokens(draft: Draft, themes: Record<Group, Theme>): string {
  const groups = [...schemesOf(draft), 'shared' as const].map((group) => {
    const entries = Object.entries(draft[group]).map(([token, css]) => {
      const { kind, label } = fields[token as Token];
      const $value = WRITERS[kind](themes[group][token as Token]);
      // The format has only plain values, so a `calc()` or a mix is kept beside what it comes to.
      const plain = valueToCss($value);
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
  const { only, hasDarkClass } = draft;
  const scheme = (only || hasDarkClass) && { $extensions: { [OURS]: { only, hasDarkClass } } };
  return `${JSON.stringify({ keyturn: { ...scheme, ...Object.fromEntries(groups) } }, null, 2)}\n`;
}

export function fromDesignTokens(json: string): Imported {
  const { keyturn } = JSON.parse(json) as { keyturn?: Entry & Record<string, Entry & Record<string, Entry>> };
  if (typeof keyturn !== 'object' || !keyturn) throw new Error('It has no group named “keyturn”.');
  const draft: Draft = {
    ...emptyDraft(),
    only: SCHEMES.find((scheme) => scheme === keyturn.$extensions?.[OURS]?.only),
    hasDarkClass: keyturn.$extensions?.[OURS]?.hasDarkClass === true || undefined,
  };
  const left: string[] = [];
  const members = <T>(group: Record<string, T>): [string, T][] =>
    Object.entries(group ?? {}).filter(([name]) => !name.startsWith('$'));

  for (const [group, member] of members(keyturn)) {
    // A token outside the three groups is for both schemes.
    const isGroup = [...SCHEMES, 'shared'].includes(group);
    for (const [name, entry] of isGroup ? members<Entry>(member) : [[group, member] as const]) {
      const [plain, ours] = [valueToCss(entry?.$value), entry?.$extensions?.[OURS]];
      const scheme = SCHEMES.find((known) => known === group);
      // Once a design tool has changed the value, the expression beside it is out of date.
      try {
        put(draft, name, ours?.for === plain ? ours.css : plain, scheme ? [scheme] : SCHEMES);
      } catch (error) {
        left.push((error as Error).message);
      }
    }
  }
  if (left.length && isEmpty(draft)) throw new Error(left.join(' '));
  return { draft, left, notes: [] };
}
