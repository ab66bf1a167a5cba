import { formatHex, formatHex8, parse } from 'culori';
import type { Token } from '../../src/index.js';
import { tokens } from '../../src/theme.js';
import { fields, type Theme } from './fields.js';

function toHex(color: string): string {
  const parsed = parse(color) ?? { mode: 'rgb', r: 0, g: 0, b: 0 };
  return (parsed.alpha ?? 1) < 1 ? formatHex8(parsed) : formatHex(parsed);
}

export const asProperties = (theme: Partial<Theme>): Record<string, string> =>
  Object.fromEntries(Object.entries(theme).map(([token, value]) => [`--keyturn-${token}`, value]));

export const tokensIn = (css: string): Partial<Theme> =>
  Object.fromEntries(
    [...css.matchAll(/--keyturn-([\w-]+):\s*([^;]+);/g)].map(([, token, value]) => [token, value]),
  );

/** Every token as a plain value, by asking the browser what the real stylesheet makes of `set`. */
export function resolveTheme(set: Partial<Theme>, dark: boolean): Theme {
  const probe = document.body.appendChild(document.createElement('div'));
  probe.className = 'keyturn-root';
  probe.style.colorScheme = dark ? 'dark' : 'light';
  for (const [name, value] of Object.entries(asProperties(set))) probe.style.setProperty(name, value);

  const computed = (property: string, token: Token): string => {
    const sample = probe.appendChild(document.createElement('div'));
    sample.style.setProperty(property, `var(--_${token})`);
    return getComputedStyle(sample).getPropertyValue(property);
  };

  function resolve(token: Token): string {
    const written = getComputedStyle(probe).getPropertyValue(`--_${token}`).trim();
    switch (fields[token].kind) {
      case 'color':
        return toHex(computed('color', token));
      case 'dimension':
        return /^[\d.]+(px|rem)$/.test(written) ? written : computed('padding-top', token);
      case 'fontFamily':
        return computed('font-family', token);
      case 'shadow':
        return computed('box-shadow', token);
      default:
        return written;
    }
  }

  const theme = Object.fromEntries(tokens.map((token) => [token, resolve(token)])) as Theme;
  probe.remove();
  return theme;
}
