import type { CSSProperties, KeyboardEvent } from 'react';

export const VISUALLY_HIDDEN: CSSProperties = {
  position: 'absolute',
  clipPath: 'inset(50%)',
  width: 1,
  height: 1,
  overflow: 'hidden',
};

/** The next node up, out of a shadow root too. */
export const parentOf = (node: Node): Node | null => node.parentNode ?? (node as ShadowRoot).host ?? null;

export const isVisible = (element?: Element | null): element is Element =>
  !!element?.isConnected && element.checkVisibility?.({ visibilityProperty: true }) !== false;

/** The focused element, followed into shadow roots. */
export function focusedIn(document: Document): HTMLElement | null {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused as HTMLElement | null;
}

/** Scrolls a dialog that is too short for its text, just far enough to show `element`, with the notice that it is in. The page is left alone. */
export function scrollIntoViewInDialog(element: Element | null | undefined): void {
  if (element?.closest('[data-keyturn=dialog]'))
    (element.closest('[data-tone]') ?? element).scrollIntoView?.({ block: 'nearest' });
}

/** Whether a key press belongs to an input method. Safari clears `isComposing` too early, but sets `keyCode` to 229. */
export const isComposing = (event: globalThis.KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === 229;

/** Enter in a field, as a form would take it. We have no `<form>`: ours may stand inside the host's. */
export function submitOnEnter(event: KeyboardEvent, submit: () => unknown): void {
  if (event.key !== 'Enter' || isComposing(event.nativeEvent)) return;
  event.preventDefault();
  event.stopPropagation();
  if (!event.repeat) submit();
}
