import { isOnUndeclaredDark } from '../../ui/dom/pageLook.js';
import { tokens } from '../../ui/theme.js';

/** What a portal would lose of the place where the component stands. */
export interface Surroundings {
  style: Record<string, string>;
  lang: string | undefined;
  dir: string | undefined;
  /** Set if its dark scheme was guessed from the page's colours. */
  'data-keyturn-on-dark': '' | undefined;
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
  const isGuessedDark = here.colorScheme === 'normal' && isOnUndeclaredDark(anchor);
  if (isGuessedDark) here.colorScheme = 'dark';
  return {
    'data-keyturn-on-dark': isGuessedDark || anchor.closest('[data-keyturn-on-dark]') ? '' : undefined,
    style: Object.fromEntries(Object.entries(here).filter(([name, value]) => value !== there[name])),
    lang: anchor.closest<HTMLElement>('[lang]')?.lang,
    dir: getComputedStyle(anchor).direction || anchor.closest<HTMLElement>('[dir]')?.dir,
  };
}
