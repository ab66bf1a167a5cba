import { DIALOG, focusedIn, isVisible } from './layer.js';

/** Where focus may go back to, best first. A menu's item goes with its menu, which names its own trigger. */
export function focusTargets(document: Document): HTMLElement[] {
  const targets: HTMLElement[] = [];
  for (let target = focusedIn(document); target && target !== document.body && !targets.includes(target);) {
    targets.push(target);
    target = document.getElementById(target.closest('[role=menu]')?.getAttribute('aria-labelledby') ?? '');
  }
  return targets;
}

/** Radix's own loop cannot see into a shadow root, and a host's loop must not hear the key at all. */
export function tabWithin(dialog: HTMLElement, isBackwards: boolean): void {
  const stops = [
    ...dialog.querySelectorAll<HTMLElement>('a,button:enabled,input,select,[tabindex="0"]'),
  ].filter(isVisible);
  const index = stops.indexOf(focusedIn(dialog.ownerDocument)!);
  stops.at(isBackwards ? Math.max(index, 0) - 1 : (index + 1) % stops.length)?.focus();
}

/** The dialog that `element` is in, or wraps, unless that is ours or one that we stand in. */
export function otherDialogAt(element: Element | null, mount: Element): Element | undefined {
  const dialog = element?.closest?.(DIALOG) ?? element?.querySelector?.(`:scope > :is(${DIALOG})`);
  return dialog && !dialog.contains(mount) && !mount.contains(dialog) ? dialog : undefined;
}
