import { focusedIn } from './layer.js';

/** The popup of a host's select, within our dialog. */

const OPEN_CONTROL = '[aria-expanded=true]:is([role=combobox],[aria-haspopup])';
const CONTAINER = '[data-keyturn-popups]';

/** Fixed, so that the dialog's scrolling does not clip a popup, and as wide as one that lays itself out in it needs. */
export function createPopupContainer(): HTMLElement {
  const container = document.createElement('div');
  container.dataset.keyturnPopups = '';
  container.style.cssText = 'position:fixed;inset:0 0 auto;z-index:1';
  return container;
}

export const hasOpenPopup = (dialog: Element): boolean => !!dialog.querySelector(OPEN_CONTROL);

/** Whether `element` belongs to an open popup, or is the control that opened it. */
export const isOfPopup = (element: Element | null): boolean =>
  !!element?.closest(`${CONTAINER},[role=listbox],${OPEN_CONTROL}`);

/**
 * Closes the open popup with an Escape of our own. The person's would also close the host's native dialog,
 * and our Radix dialog would cancel it, after which another copy of Radix ignores it. This one cannot be cancelled.
 */
export function closePopup({ ownerDocument: document }: Element): void {
  const escape = { key: 'Escape', code: 'Escape', keyCode: 27, bubbles: true, composed: true };
  const event = new KeyboardEvent('keydown', escape);
  ownEscapes.add(event);
  focusedIn(document)?.dispatchEvent(event);
}

const ownEscapes = /* @__PURE__ */ new WeakSet<Event>();

export const isForPopup = (event: Event): boolean => ownEscapes.has(event);
