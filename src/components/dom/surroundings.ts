import { tokens } from '../../theme.js';
import { isOnUndeclaredDark } from './pageLook.js';

/** What a portal would lose of the place where the component stands. */
export interface Surroundings {
  style: Record<string, string>;
  lang: string | undefined;
  dir: string | undefined;
}

function inheritedAt(element: Element): Record<string, string> {
  const computed = getComputedStyle(element);
  const style: Record<string, string> = {
    fontFamily: computed.fontFamily,
    colorScheme: computed.colorScheme,
  };
  for (const token of tokens) {
    style[`--keyturn-${token}`] = computed.getPropertyValue(`--keyturn-${token}`) || 'initial';
  }
  return style;
}

/** Only what differs at `mount` is copied: the rest is inherited, and so follows any change by itself. */
export function surroundingsOf(anchor: Element, mount?: Element): Surroundings {
  const there = mount ? inheritedAt(mount) : {};
  const here = inheritedAt(anchor);
  if (here.colorScheme === 'normal' && isOnUndeclaredDark(anchor)) here.colorScheme = 'dark';
  return {
    style: Object.fromEntries(Object.entries(here).filter(([name, value]) => value !== there[name])),
    lang: anchor.closest<HTMLElement>('[lang]')?.lang,
    dir: getComputedStyle(anchor).direction || anchor.closest<HTMLElement>('[dir]')?.dir,
  };
}
