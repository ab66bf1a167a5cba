import { focusedIn, homeAt } from './layer.js';

/** Says `text` to a screen reader once, from within `parent`. Returns the function that cancels it. */
export function announce(parent: Node, text: string): () => void {
  const region = parent.appendChild(parent.ownerDocument!.createElement('div'));
  region.setAttribute('aria-live', 'polite');
  region.style.cssText = 'position:fixed;clip-path:inset(50%);width:1px;height:1px;overflow:hidden';
  // A region has to be noticed before a change in it can be.
  const timers = [setTimeout(() => (region.textContent = text), 300), setTimeout(remove, 7000)];
  function remove(): void {
    timers.forEach(clearTimeout);
    region.remove();
  }
  return remove;
}

/** Announces `text` after its own element has left the page, from wherever focus is then. */
export function announceAfter(document: Document, text: string): void {
  setTimeout(() => announce(homeAt(focusedIn(document))?.parent ?? document.body, text), 100);
}
