// The popup of a host's select, within our dialog.
import { focusedIn } from '../../ui/dom/elements.js';

const OPEN_CONTROL = '[aria-expanded=true]:is([data-keyturn],[role=combobox],[aria-haspopup])';
/** Long enough for React to draw a popup as closed. */
const REDRAW_MS = 50;
const ownEscapes = /* @__PURE__ */ new WeakSet<Event>();

/** It is fixed, so that the dialog's scrolling clips no popup. It has the screen's width, so that none is squeezed. */
export function createPopupContainer(): HTMLElement {
  const container = document.createElement('div');
  container.dataset.keyturnPopups = '';
  container.style.cssText = 'position:fixed;inset:0 0 auto;z-index:1';
  return container;
}

export const hasOpenPopup = (dialog: Element): boolean => !!dialog.querySelector(OPEN_CONTROL);

/** Whether `element` is in a popup, or is the control of an open one. */
export const isInPopup = (element: Element | null): boolean =>
  !!element?.closest(`[data-keyturn-popups],[role=listbox],${OPEN_CONTROL}`);

export const isOwnEscape = (event: Event): boolean => ownEscapes.has(event);

function sendEscape(document: Document, { isCancelled }: { isCancelled: boolean }): void {
  const init = { key: 'Escape', code: 'Escape', keyCode: 27, bubbles: true, composed: true };
  const event = new KeyboardEvent('keydown', { ...init, cancelable: isCancelled });
  event.preventDefault();
  ownEscapes.add(event);
  focusedIn(document)?.dispatchEvent(event);
}

/**
 * Closes the open popup, and no dialog of the host's around ours. The real Escape would close both, so we send
 * a cancelled one, which dialogs ignore. Radix Select ignores it too, and then gets one that is not cancelled.
 */
export function closePopup(dialog: Element): void {
  for (const popover of dialog.querySelectorAll<HTMLElement>('[popover]')) popover.hidePopover?.();
  sendEscape(dialog.ownerDocument, { isCancelled: true });
  setTimeout(
    () => hasOpenPopup(dialog) && sendEscape(dialog.ownerDocument, { isCancelled: false }),
    REDRAW_MS,
  );
}
