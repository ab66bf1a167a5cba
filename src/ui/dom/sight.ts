/** Scrolls a dialog that is too short for its text, just far enough to show `element`. The page is left alone. */
export function bringIntoSight(element: Element | null | undefined): void {
  if (element?.closest('[data-keyturn=dialog]')) element.scrollIntoView?.({ block: 'nearest' });
}
