/**
 * Where the dialog goes. A host's dialog, menu, fullscreen element or shadow root treats
 * anything outside its DOM as "outside", inert or unstyled. So within such a layer the dialog stays
 * where its component stands, and is lifted into the top layer from there. With none, it goes to `body`.
 */
import { isVisible, parentOf } from './elements.js';

export const DIALOG = 'dialog,[role=dialog],[role=alertdialog],[aria-modal=true]';
const LAYER = `${DIALOG},[role=menu],[popover]`;
/** What would make the dialog part of a control, or hide it. Our own parts count too. */
const UNFIT = 'a,button,label,summary,fieldset:disabled,[role^=menuitem],[hidden],[inert],[data-keyturn]';

interface PortalTarget {
  parent: Node;
  layer: Node;
}

/** The nearest fit place at or above `start`, if it is within an open layer. */
export function targetInLayer(start: Node | null): PortalTarget | undefined {
  let parent = start;
  for (let node = start; node; node = parentOf(node)) {
    // Not `instanceof`: the node may belong to a frame.
    const element = node.nodeType === Node.ELEMENT_NODE ? (node as Element) : undefined;
    const { host } = node as ShadowRoot;
    if (!element) {
      if (host?.isConnected && (isVisible(host) || getComputedStyle(host).display === 'contents'))
        return { parent: parent!, layer: node };
      parent = parentOf(node);
    } else if (!isVisible(element) || element.matches(`${UNFIT},[data-keyturn-layer]`))
      parent = parentOf(node);
    else if (element.matches(LAYER) || element === element.ownerDocument.fullscreenElement)
      return { parent: parent!, layer: node };
  }
  return undefined;
}

/** Prefers the layer of the opener, since the component may be rendered outside that layer. */
export function findPortalTarget(anchor: Element, opener: Node | null): Node {
  const { body, fullscreenElement } = anchor.ownerDocument;
  const [own, openers] = [targetInLayer(anchor), targetInLayer(opener)];
  const isInside = (layer: Node, node: Node | null): boolean =>
    !!node && (node === layer || isInside(layer, parentOf(node)));
  // A shadow root is a layer only for what it styles.
  const isBeside = openers?.layer.nodeType === Node.ELEMENT_NODE && !isInside(openers.layer, anchor);
  const modal = 'showPopover' in body ? [...body.querySelectorAll('dialog:modal')].at(-1) : undefined;
  const portalTarget = isBeside ? openers : own;
  const top = modal ?? fullscreenElement;
  // Whatever is outside a native modal is inert.
  return portalTarget && (!top || isInside(top, portalTarget.parent) || isBeside)
    ? portalTarget.parent
    : (top ?? body);
}

/** An element of our own to portal into. It undoes the text styles of wherever it is put. */
export function createPortalRoot(document: Document): HTMLElement {
  const portalRoot = document.createElement('div');
  portalRoot.dataset.keyturnLayer = '';
  portalRoot.style.cssText = `all:unset;display:contents;pointer-events:auto;visibility:visible;cursor:auto;user-select:text;
    font-style:normal;letter-spacing:normal;word-spacing:normal;text-transform:none;text-indent:0;text-shadow:none`;
  return portalRoot;
}

/** The top layer frees the dialog from every ancestor's transform, clipping and stacking. */
export function showInTopLayer(portalRoot: HTMLElement): void {
  if (!portalRoot.showPopover || !portalRoot.isConnected) return;
  portalRoot.popover = 'manual';
  Object.assign(portalRoot.style, { display: 'block', position: 'fixed' });
  portalRoot.showPopover();
}
