import { useEffect } from 'react';

/** Any other text field has an undo of its own, and so has a field of ours until its value is saved. */
const isTyping = (target: EventTarget | null): boolean =>
  !!(target as Element | null)?.matches?.(
    '[data-unsaved=true],:is(textarea,input[type=text],input[type=search],input:not([type])):not([data-unsaved])',
  );

/** `keyCode` is that of Z or Y on a Cyrillic or Greek layout too. */
export function undoKeyOf({
  keyCode,
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
}: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  if (keyCode === 90) return shiftKey ? 'redo' : 'undo';
  return keyCode === 89 ? 'redo' : undefined;
}

/** Ctrl+Z and Ctrl+Shift+Z or Ctrl+Y, wherever focus is: in the Studio, in a preview, or in Storybook around it. */
export function useUndoKeys(
  undo: (() => void) | undefined,
  redo: (() => void) | undefined,
  frameLoads: number,
): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const key = undoKeyOf(event);
      if (!key || isTyping(event.target)) return;
      event.preventDefault();
      (key === 'undo' ? undo : redo)?.();
    }
    const previews = [...document.querySelectorAll('iframe')].map(({ contentWindow }) => contentWindow);
    // `frameElement` is null in a page of another origin, which we may not listen to.
    const views = [window, frameElement && parent, ...previews];
    for (const view of views) view?.addEventListener('keydown', onKeyDown, true);
    return () => views.forEach((view) => view?.removeEventListener('keydown', onKeyDown, true));
  }, [undo, redo, frameLoads]);
}
