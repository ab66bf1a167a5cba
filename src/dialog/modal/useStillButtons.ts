import { useLayoutEffect, useRef } from 'react';

/** Keeps one edge of `dialog` at `box`: the top for a button in the body, else the bottom. Returns the way to let go. */
function holdEdge(dialog: HTMLElement, box: DOMRect, button: Element): () => void {
  const screen = dialog.parentElement!.getBoundingClientRect();
  const body = dialog.querySelector('[data-keyturn=body]');
  const [name, distance] = body?.contains(button)
    ? ['--_above', box.top - screen.top]
    : ['--_below', screen.bottom - box.bottom];
  const page = dialog.ownerDocument.defaultView!;
  // Held, the dialog cannot use the room beyond that edge. So we let go once its body overflows and the pointer has left the button's row.
  const row = button.parentElement!;
  const releaseIfCramped = (): unknown => body?.hasAttribute('data-more') && release();
  const overflow = new MutationObserver(releaseIfCramped);
  function onLeave(): void {
    if (body) overflow.observe(body, { attributeFilter: ['data-more'] });
    releaseIfCramped();
  }
  function release(): void {
    dialog.style.removeProperty(name);
    overflow.disconnect();
    page.removeEventListener('resize', release);
    row.removeEventListener('pointerleave', onLeave);
  }
  dialog.style.setProperty(name, `${distance}px`);
  page.addEventListener('resize', release);
  row.addEventListener('pointerleave', onLeave);
  return release;
}

/**
 * A result or a mistake changes the dialog's height. Gives a function that keeps a button where it is, under the
 * pointer, until the next `view`.
 */
export function useStillButtons(view: string): (dialog: HTMLElement, button: Element) => void {
  const release = useRef<() => void>(undefined);
  useLayoutEffect(() => () => release.current?.(), [view]);
  return (dialog, button) => {
    const box = dialog.getBoundingClientRect();
    release.current?.();
    release.current = holdEdge(dialog, box, button);
  };
}
