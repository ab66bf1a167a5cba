import { focusedIn } from './elements.js';
import { targetInLayer } from './portalTarget.js';

/** A live region has to be noticed before a change in it can be. */
const NOTICE_MS = 300;
const REMOVE_MS = 7000;
/** Long enough for focus to have moved on from an element that has gone. */
const REFOCUS_MS = 100;

/** Says `text` to a screen reader once, from within `parent`. Returns the function that cancels it. */
export function announce(parent: Node, text: string): () => void {
  const region = parent.appendChild(parent.ownerDocument!.createElement('div'));
  region.setAttribute('aria-live', 'polite');
  region.style.cssText = 'position:fixed;clip-path:inset(50%);width:1px;height:1px;overflow:hidden';
  const timers = [setTimeout(() => (region.textContent = text), NOTICE_MS), setTimeout(remove, REMOVE_MS)];
  function remove(): void {
    timers.forEach(clearTimeout);
    region.remove();
  }
  return remove;
}

/** Announces `text` after its own element has left the page, from wherever focus is then. */
export function announceAfter(document: Document, text: string): void {
  setTimeout(() => announce(targetInLayer(focusedIn(document))?.parent ?? document.body, text), REFOCUS_MS);
}
