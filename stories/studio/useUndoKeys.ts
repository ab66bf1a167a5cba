import { useEffect } from 'react';

/** A text field has an undo of its own. */
const isTyping = (target: EventTarget | null): boolean =>
  !!(target as Element | null)?.matches?.('textarea,input[type=text],input[type=search],input:not([type])');

/** Ctrl+Z and Ctrl+Shift+Z or Ctrl+Y, wherever focus is: in the Studio, in a preview, or in Storybook around it. */
export function useUndoKeys(
  undo: (() => void) | undefined,
  redo: (() => void) | undefined,
  frameLoads: number,
): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      // `keyCode` is that of Z or Y on a Cyrillic or Greek layout too.
      const [isZ, isY] = [event.keyCode === 90, event.keyCode === 89];
      if (!(event.ctrlKey || event.metaKey) || event.altKey || !(isZ || isY) || isTyping(event.target))
        return;
      event.preventDefault();
      (isY || event.shiftKey ? redo : undo)?.();
    }
    const previews = [...document.querySelectorAll('iframe')].map(({ contentWindow }) => contentWindow);
    // `frameElement` is null in a page of another origin, which we may not listen to.
    const views = [window, frameElement && parent, ...previews];
    for (const view of views) view?.addEventListener('keydown', onKeyDown, true);
    return () => views.forEach((view) => view?.removeEventListener('keydown', onKeyDown, true));
  }, [undo, redo, frameLoads]);
}
