import type { KeyboardEvent } from 'react';

/** Enter in a field, as a form would take it. We have no `<form>`: ours may stand inside the host's. */
export function submitOnEnter(event: KeyboardEvent, submit: () => unknown): void {
  if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
  event.preventDefault();
  event.stopPropagation();
  if (!event.repeat) submit();
}
