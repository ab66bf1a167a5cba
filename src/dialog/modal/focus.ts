import { DIALOG, focusedIn, isVisible } from '../../ui/dom/layer.js';

/** Where focus may go back to, best first. A menu item disappears when its menu closes, so the menu's trigger comes next. */
export function focusTargets(document: Document): HTMLElement[] {
  const targets: HTMLElement[] = [];
  for (let target = focusedIn(document); target && target !== document.body && !targets.includes(target);) {
    targets.push(target);
    target = document.getElementById(target.closest('[role=menu]')?.getAttribute('aria-labelledby') ?? '');
  }
  return targets;
}

/** A group of radio buttons is one stop: the one that has focus, else the chosen one, else the first. */
function isPassedRadio(element: HTMLElement, all: HTMLElement[], focused: Element | null): boolean {
  const { type, name } = element as HTMLInputElement;
  if (type !== 'radio') return false;
  const group = (all as HTMLInputElement[]).filter((other) => other.type === type && other.name === name);
  const stop = group.find((radio) => radio === focused) ?? group.find(({ checked }) => checked) ?? group[0];
  return element !== stop;
}

/** Moves focus for Tab. Radix's focus trap fails in a shadow root, and a host's trap must not get the key press. */
export function tabWithin(dialog: HTMLElement, isBackwards: boolean): void {
  const focused = focusedIn(dialog.ownerDocument);
  const controls = [
    ...dialog.querySelectorAll<HTMLElement>('a,button,input,select,textarea,summary,[tabindex]'),
  ].filter((control) => !control.matches(':disabled,[tabindex^="-"],[type=hidden]') && isVisible(control));
  const stops = controls.filter((control) => !isPassedRadio(control, controls, focused));
  const index = stops.indexOf(focused!);
  stops.at(isBackwards ? Math.max(index, 0) - 1 : (index + 1) % stops.length)?.focus();
}

/** The dialog that `element` is in, or wraps, unless that is ours or one that we stand in. */
export function otherDialogAt(element: Element | null, mount: Element): Element | undefined {
  const dialog = element?.closest?.(DIALOG) ?? element?.querySelector?.(`:scope > :is(${DIALOG})`);
  return dialog && !dialog.contains(mount) && !mount.contains(dialog) ? dialog : undefined;
}
