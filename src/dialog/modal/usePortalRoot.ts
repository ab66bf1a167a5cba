import { useLayoutEffect, useState } from 'react';
import { createMount, findHome, homeAt, lift } from '../../ui/dom/portalTarget.js';
import { isOnUndeclaredDark, watchLook } from '../../ui/darkPage.js';
import { isVisible } from '../../ui/dom/elements.js';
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

/**
 * The element that the dialog is portalled into, and the look of the place where `anchor` stands. It moves,
 * with the dialog's state in it, when the host's layer closes, and follows a switch of theme.
 */
export function useMount(
  anchor: Element,
  opener: Node | null,
  container: Element | DocumentFragment | null | undefined,
): [mount: HTMLElement, surroundings: Surroundings | undefined] {
  const [mount] = useState(() => createMount((container ?? anchor).ownerDocument));
  const [surroundings, setSurroundings] = useState<Surroundings>();

  useLayoutEffect(() => {
    const { ownerDocument: document } = mount;

    function update(mustMove = !isVisible(mount.parentElement ?? mount)): void {
      if (mustMove && !(container && mount.parentNode === container)) {
        (container ?? findHome(anchor, opener)).appendChild(mount);
        // A container outside any layer may be there to confine the dialog.
        if (!container || homeAt(container)) lift(mount);
      }
      setSurroundings(surroundingsOf(anchor, mount));
    }

    const onFullscreen = (): void => update(true);
    update(true);
    const stopWatching = watchLook([mount, anchor], () => update());
    document.addEventListener('fullscreenchange', onFullscreen);
    return () => {
      stopWatching();
      document.removeEventListener('fullscreenchange', onFullscreen);
      mount.remove();
    };
  }, [anchor, opener, container, mount]);

  return [mount, surroundings];
}
