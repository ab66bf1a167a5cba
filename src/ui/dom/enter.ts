import type { KeyboardEvent } from 'react';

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
