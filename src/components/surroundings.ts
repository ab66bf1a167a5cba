import { useEffect, useState } from 'react';
import { tokens } from '../theme.js';

/** What a portal would lose of the place where the component stands. */
export interface Surroundings {
  /** The host's open dialog, if any: outside it we would be inert, or fight it for focus. */
  hostDialog: Element | undefined;
  style: Record<string, string>;
  lang: string | undefined;
  dir: string | undefined;
}

function findHostDialog(anchor: Element): Element | undefined {
  const around = anchor.closest('dialog[open],[role=dialog],[role=alertdialog]');
  if (around && around.checkVisibility?.({ visibilityProperty: true }) !== false) return around;
  return [...document.querySelectorAll('dialog[open]')].reverse().find((dialog) => dialog.matches(':modal'));
}

export function readSurroundings(anchor: Element): Surroundings {
  const computed = getComputedStyle(anchor);
  const style: Record<string, string> = {
    fontFamily: computed.fontFamily,
    colorScheme: computed.colorScheme,
  };
  for (const token of tokens) {
    const value = computed.getPropertyValue(`--keyturn-${token}`);
    if (value) style[`--keyturn-${token}`] = value;
  }
  return {
    hostDialog: findHostDialog(anchor),
    style,
    lang: anchor.closest('[lang]')?.getAttribute('lang') ?? undefined,
    dir: computed.direction || (anchor.closest('[dir]')?.getAttribute('dir') ?? undefined),
  };
}

/** The surroundings of `anchor`, following a theme switch or a host dialog that closes. */
export function useSurroundings(anchor: Element): Surroundings {
  const [surroundings, setSurroundings] = useState(() => readSurroundings(anchor));
  useEffect(() => {
    const read = (): void => setSurroundings(readSurroundings(anchor));
    const observer = new MutationObserver(read);
    for (let element: Element | null = anchor; element; element = element.parentElement) {
      observer.observe(element, { attributes: true });
    }
    if (surroundings.hostDialog) observer.observe(surroundings.hostDialog, { attributes: true });
    const scheme = window.matchMedia?.('(prefers-color-scheme: dark)') as MediaQueryList | undefined;
    scheme?.addEventListener?.('change', read);
    return () => {
      observer.disconnect();
      scheme?.removeEventListener?.('change', read);
    };
  }, [anchor, surroundings.hostDialog]);
  return surroundings;
}
