import { shared } from '../../core/shared.js';
import { parentOf } from '../../ui/dom/elements.js';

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

const HIDE_AFTER_MS = 400;

/**
 * Hides all but `portalRoot` from screen readers, a moment from now. Hidden at once, the opener would leave
 * with the focus still on it, and Firefox with Orca then never names the dialog.
 */
export function hideOthers(portalRoot: Element): () => void {
  const hidden: Element[] = [];
  const timer = setTimeout(() => {
    for (
      let node: Node | null = portalRoot;
      node && node !== portalRoot.ownerDocument.body;
      node = parentOf(node)
    ) {
      for (const other of node.parentNode?.children ?? []) {
        if (other !== node && !other.matches('[aria-hidden],[aria-live],[data-keyturn-layer]'))
          hidden.push(other);
      }
    }
    for (const other of hidden) other.setAttribute('aria-hidden', 'true');
  }, HIDE_AFTER_MS);
  return () => {
    clearTimeout(timer);
    for (const other of hidden) other.removeAttribute('aria-hidden');
  };
}
