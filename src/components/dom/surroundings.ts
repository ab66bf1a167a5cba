import { useEffect, useState } from 'react';
import { tokens } from '../../theme.js';

type Container = Element | DocumentFragment | null | undefined;

/** What a portal would lose of the place where the component stands. */
export interface Inherited {
  style: Record<string, string>;
  lang: string | undefined;
  dir: string | undefined;
}

export interface Surroundings extends Inherited {
  /** The host's open dialog, if any: outside it we would be inert, or fight it for focus. */
  hostDialog: Element | undefined;
}

const HOST_DIALOG = 'dialog[open],[role=dialog],[role=alertdialog]:not([data-keyturn])';

/** The dialog around the component or around its opener, else whichever one makes the page inert. */
function findHostDialog(anchor: Element, opener: Element | null): Element | undefined {
  const isShown = (dialog?: Element | null): dialog is Element =>
    !!dialog?.isConnected && dialog.checkVisibility?.({ visibilityProperty: true }) !== false;
  return (
    [anchor, opener].map((element) => element?.closest(HOST_DIALOG)).find(isShown) ??
    [...document.querySelectorAll('dialog[open]')].reverse().find((dialog) => dialog.matches(':modal'))
  );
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

export const surroundingsOf = (anchor: Element): Inherited => ({
  style: inheritedAt(anchor),
  lang: anchor.closest<HTMLElement>('[lang]')?.lang,
  dir: getComputedStyle(anchor).direction || anchor.closest<HTMLElement>('[dir]')?.dir,
});

function readSurroundings(anchor: Element, opener: Element | null, container: Container): Surroundings {
  const hostDialog = findHostDialog(anchor, opener);
  const target = container ?? hostDialog ?? document.body;
  const there = target instanceof Element ? inheritedAt(target) : {};
  const here = surroundingsOf(anchor);
  // Only what differs is copied: the rest is inherited, and so follows any change by itself.
  const style = Object.fromEntries(
    Object.entries(here.style).filter(([name, value]) => value !== there[name]),
  );
  return { ...here, hostDialog, style };
}

/** The surroundings of `anchor`, following a theme switch or a host dialog that closes. */
export function useSurroundings(anchor: Element, opener: Element | null, container: Container): Surroundings {
  const [surroundings, setSurroundings] = useState(() => readSurroundings(anchor, opener, container));
  useEffect(() => {
    const read = (): void => setSurroundings(readSurroundings(anchor, opener, container));
    const observer = new MutationObserver(read);
    for (let element of [anchor, surroundings.hostDialog] as (Element | null | undefined)[]) {
      for (; element; element = element.parentElement) {
        observer.observe(element, { attributes: true, childList: true });
      }
    }
    const scheme = window.matchMedia?.('(prefers-color-scheme: dark)') as MediaQueryList | undefined;
    scheme?.addEventListener?.('change', read);
    return () => {
      observer.disconnect();
      scheme?.removeEventListener?.('change', read);
    };
  }, [anchor, opener, container, surroundings.hostDialog]);
  return surroundings;
}
