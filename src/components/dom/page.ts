import { shared } from '../../core/shared.js';

/** Stops the page from scrolling, without the `<style>` tag that a strict CSP reports. */
export function lockScroll({ documentElement: root, body }: Document): () => void {
  const lock = shared<{ count: number; undo?: () => void }>('scroll', () => ({ count: 0 }));
  const lockedByHost = [root, body].some((element) => getComputedStyle(element).overflowY === 'hidden');
  if (!lock.count++ && !lockedByHost) {
    // The page scrolls by body's overflow unless the root has one of its own.
    const { style } = getComputedStyle(root).overflowY === 'visible' ? body : root;
    const { overflow } = style;
    const { scrollbarGutter } = root.style;
    if (innerWidth > root.clientWidth) root.style.scrollbarGutter = 'stable';
    style.overflow = 'hidden';
    lock.undo = () => {
      style.overflow = overflow;
      root.style.scrollbarGutter = scrollbarGutter;
    };
  }
  return () => {
    if (--lock.count) return;
    lock.undo?.();
    lock.undo = undefined;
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
