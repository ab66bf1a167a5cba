import { DIALOG, focusedIn, isShown } from './layer.js';

/** Where focus may go back to, best first. A menu's item goes with its menu, which names its own trigger. */
export function waysBack(document: Document): HTMLElement[] {
  const ways: HTMLElement[] = [];
  for (let way = focusedIn(document); way && way !== document.body && !ways.includes(way);) {
    ways.push(way);
    way = document.getElementById(way.closest('[role=menu]')?.getAttribute('aria-labelledby') ?? '');
  }
  return ways;
}

/** Radix's own loop cannot see into a shadow root, and a host's loop must not hear the key at all. */
export function tabWithin(dialog: HTMLElement, isBackwards: boolean): void {
  const stops = [
    ...dialog.querySelectorAll<HTMLElement>('a,button:enabled,input,select,[tabindex="0"]'),
  ].filter(isShown);
  const index = stops.indexOf(focusedIn(dialog.ownerDocument)!);
  stops.at(isBackwards ? Math.max(index, 0) - 1 : (index + 1) % stops.length)?.focus();
}

/** The dialog that `element` is in, or wraps, unless that is ours or one that we stand in. */
export function otherDialogAt(element: Element | null, mount: Element): Element | undefined {
  const dialog = element?.closest?.(DIALOG) ?? element?.querySelector?.(`:scope > :is(${DIALOG})`);
  return dialog && !dialog.contains(mount) && !mount.contains(dialog) ? dialog : undefined;
}
