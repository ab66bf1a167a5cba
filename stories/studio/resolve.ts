import { formatHex, formatHex8, parse } from 'culori';
import type { Token } from '../../src/index.js';
import { tokens } from '../../src/ui/theme.js';
import type { Scheme } from './draft.js';
import { fields, type Theme } from './fields.js';

function toHex(color: string): string {
  const parsed = parse(color) ?? { mode: 'rgb', r: 0, g: 0, b: 0 };
  return (parsed.alpha ?? 1) < 1 ? formatHex8(parsed) : formatHex(parsed);
}

/** Every token as a plain value, by asking the browser what the real stylesheet makes of `set`. */
export function resolveTheme(set: Partial<Theme>, scheme: Scheme): Theme {
  const probe = document.body.appendChild(document.createElement('div'));
  probe.className = 'keyturn-root';
  probe.style.colorScheme = scheme;
  for (const [token, value] of Object.entries(set)) probe.style.setProperty(`--keyturn-${token}`, value);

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
        // Any number, a `calc()` too, computes to a plain one here.
        return computed('flex-grow', token);
    }
  }

  const theme = Object.fromEntries(tokens.map((token) => [token, resolve(token)])) as Theme;
  probe.remove();
  return theme;
}
