let locks = 0;
let unlock: (() => void) | undefined;

/** Stops the page from scrolling, without the `<style>` tag that a strict CSP reports. */
export function lockScroll(): () => void {
  const root = document.documentElement;
  const lockedByHost = [root, document.body].some(
    (element) => getComputedStyle(element).overflowY === 'hidden',
  );
  if (!locks++ && !lockedByHost) {
    // The page scrolls by body's overflow unless the root has one of its own.
    const { style } = getComputedStyle(root).overflowY === 'visible' ? document.body : root;
    const { overflow } = style;
    const { scrollbarGutter } = root.style;
    if (innerWidth > root.clientWidth) root.style.scrollbarGutter = 'stable';
    style.overflow = 'hidden';
    unlock = () => {
      style.overflow = overflow;
      root.style.scrollbarGutter = scrollbarGutter;
    };
  }
  return () => {
    if (--locks) return;
    unlock?.();
    unlock = undefined;
  };
}

/**
 * Each copy of Radix restores the `pointer-events` that it found, which may be the other's "none".
 * Every open Radix layer has an inline "auto", so with none of those left the page must take clicks.
 */
export function freePointer(): void {
  const { style } = document.body;
  if (style.pointerEvents === 'none' && !document.querySelector('[style*="pointer-events: auto"]')) {
    style.pointerEvents = '';
  }
}
