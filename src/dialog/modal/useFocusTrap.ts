import { useEffect, useRef, useState } from 'react';
import { focusedIn, isComposing, isVisible } from '../../ui/dom/elements.js';
import { DIALOG } from '../../ui/dom/portalTarget.js';
import { closePopup, hasOpenPopup, isInPopup, isOwnEscape } from './popup.js';

const PROMPT_POLL_MS = 100;

export interface FocusOptions {
  /** The opener, and whatever else may take focus back. */
  targets: HTMLElement[];
  step: string;
  /** The question, the key, or an outcome. Each is introduced to a screen reader once. */
  view: string;
  onEscape: () => void;
  /** Called when none of `targets` can take focus back. */
  onFocusLost?: () => void;
}

interface FocusTrap {
  /** The host's dialog, while ours steps aside for it. */
  prompt: Element | undefined;
  onOpened: (event: Event) => void;
  onClosed: (event: Event) => void;
}

/** Puts focus into the dialog in `portalRoot`, keeps it there, and gives it back. */
export function useFocusTrap(
  portalRoot: HTMLElement,
  { targets, step, view, onEscape, onFocusLost }: FocusOptions,
): FocusTrap {
  const { ownerDocument: document } = portalRoot;
  const dialog = useRef<HTMLElement | null>(null);
  const lastFocused = useRef<HTMLElement | null>(null);
  const wantedByHost = useRef<HTMLElement | null>(null);
  // A dialog that the host opens during the request, as for a password. We step aside until it is gone.
  const [prompt, setPrompt] = useState<Element>();
  if (prompt && step !== 'pending') setPrompt(undefined);

  useEffect(() => {
    const timer = prompt && setInterval(() => isVisible(prompt) || setPrompt(undefined), PROMPT_POLL_MS);
    return () => clearInterval(timer);
  }, [prompt]);

  // On the window and capturing: before any layer of the host's can hear.
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (!['Escape', 'Tab'].includes(event.key) || isComposing(event) || !dialog.current?.isConnected)
        return;
      const focused = focusedIn(document);
      if (isOwnEscape(event) || otherDialogAt(focused, portalRoot)) return;
      const hasPopup = hasOpenPopup(dialog.current);
      const isTab = event.key === 'Tab';
      if (isTab && hasPopup && isInPopup(focused)) return;
      event.preventDefault();
      event.stopPropagation();
      if (isTab) tabWithin(dialog.current, event.shiftKey);
      else if (hasPopup) closePopup(dialog.current);
      else if (!event.repeat) onEscape();
    }
    function onFocusIn(): void {
      const focused = focusedIn(document);
      if (!dialog.current?.isConnected || portalRoot.contains(focused))
        return void (lastFocused.current = focused);
      const other = otherDialogAt(focused, portalRoot);
      if (other) return step === 'pending' ? setPrompt(other) : undefined;
      // A closing menu gives focus to its trigger. We take it back now, and return it there when we close.
      wantedByHost.current ??= focused;
      (portalRoot.contains(lastFocused.current) ? lastFocused.current! : dialog.current).focus();
    }
    const window = document.defaultView!;
    window.addEventListener('keydown', onKeyDown, true);
    window.addEventListener('focusin', onFocusIn, true);
    return () => {
      window.removeEventListener('keydown', onKeyDown, true);
      window.removeEventListener('focusin', onFocusIn, true);
    };
  });

  // Each step marks a harmless control with `data-autofocus`. Focus never lands on Confirm or Done by itself.
  function focusStep(): void {
    // On a short screen, scrolling to the control would put the question out of sight.
    dialog.current?.querySelector<HTMLElement>('[data-autofocus]')?.focus({ preventScroll: true });
    // A host's control may not take focus.
    if (!portalRoot.contains(focusedIn(document))) dialog.current?.focus({ preventScroll: true });
  }
  // eslint-disable-next-line react-hooks/exhaustive-deps -- once for each view
  useEffect(focusStep, [view, portalRoot]);
  useEffect(() => {
    // The focused control went away within a step, or the dialog was moved.
    const focused = focusedIn(document);
    if ((focused === document.body || focused === dialog.current) && document.getSelection()?.isCollapsed)
      focusStep();
  });

  function onOpened(event: Event): void {
    event.preventDefault();
    dialog.current = portalRoot.querySelector('[role=alertdialog]');
    focusStep();
  }

  function onClosed(event: Event): void {
    event.preventDefault();
    if (portalRoot.isConnected) return; // It has only stepped aside.
    const isBack = [...targets, wantedByHost.current].some((target) => {
      target?.focus();
      return target === focusedIn(document);
    });
    if (!isBack) onFocusLost?.();
  }

  return { prompt, onOpened, onClosed };
}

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
function tabWithin(dialog: HTMLElement, isBackwards: boolean): void {
  const focused = focusedIn(dialog.ownerDocument);
  const controls = [
    ...dialog.querySelectorAll<HTMLElement>('a,button,input,select,textarea,summary,[tabindex]'),
  ].filter((control) => !control.matches(':disabled,[tabindex^="-"],[type=hidden]') && isVisible(control));
  const stops = controls.filter((control) => !isPassedRadio(control, controls, focused));
  const index = stops.indexOf(focused!);
  stops.at(isBackwards ? Math.max(index, 0) - 1 : (index + 1) % stops.length)?.focus();
}

/** The dialog that `element` is in, or wraps, unless that is ours or one that we stand in. */
function otherDialogAt(element: Element | null, portalRoot: Element): Element | undefined {
  const dialog = element?.closest?.(DIALOG) ?? element?.querySelector?.(`:scope > :is(${DIALOG})`);
  return dialog && !dialog.contains(portalRoot) && !portalRoot.contains(dialog) ? dialog : undefined;
}
