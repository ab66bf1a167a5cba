import { useLayoutEffect, useState } from 'react';
import { isOnUndeclaredDark, markDarkPage, watchTheme } from '../../ui/darkPage.js';
import { isVisible } from '../../ui/dom/elements.js';
import {
  createPortalRoot,
  findPortalTarget,
  showInTopLayer,
  targetInLayer,
} from '../../ui/dom/portalTarget.js';
import { tokens } from '../../ui/theme.js';

/** What a portal would lose of the place where the component stands. */
export interface InheritedProps {
  style: Record<string, string>;
  lang: string | undefined;
  dir: string | undefined;
  /** Set if its dark scheme was guessed from the page's colours. */
  'data-keyturn-on-dark': '' | undefined;
}

function inheritedStyleAt(element: Element): Record<string, string> {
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

/** Only what differs at `portalRoot` is copied: the rest is inherited, and so follows any change by itself. */
export function inheritedPropsAt(anchor: Element, portalRoot?: Element): InheritedProps {
  const there = portalRoot ? inheritedStyleAt(portalRoot) : {};
  const here = inheritedStyleAt(anchor);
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
export function usePortalRoot(
  anchor: Element,
  opener: Node | null,
  container: Element | DocumentFragment | null | undefined,
): [portalRoot: HTMLElement, inheritedProps: InheritedProps | undefined] {
  const [portalRoot] = useState(() => createPortalRoot((container ?? anchor).ownerDocument));
  const [inheritedProps, setInheritedProps] = useState<InheritedProps>();

  useLayoutEffect(() => {
    const { ownerDocument: document } = portalRoot;

    function update(mustMove = !isVisible(portalRoot.parentElement ?? portalRoot)): void {
      if (mustMove && !(container && portalRoot.parentNode === container)) {
        (container ?? findPortalTarget(anchor, opener)).appendChild(portalRoot);
        // A container outside any layer may be there to confine the dialog.
        if (!container || targetInLayer(container)) showInTopLayer(portalRoot);
      }
      markDarkPage(anchor);
      setInheritedProps(inheritedPropsAt(anchor, portalRoot));
    }

    const onFullscreen = (): void => update(true);
    update(true);
    const stopWatching = watchTheme([portalRoot, anchor], () => update());
    document.addEventListener('fullscreenchange', onFullscreen);
    return () => {
      stopWatching();
      document.removeEventListener('fullscreenchange', onFullscreen);
      portalRoot.remove();
    };
  }, [anchor, opener, container, portalRoot]);

  return [portalRoot, inheritedProps];
}
