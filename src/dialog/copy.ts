function putOnClipboard(event: ClipboardEvent, key: string): void {
  // A host's own copy handler could otherwise change or cancel the text.
  event.stopImmediatePropagation();
  event.preventDefault();
  event.clipboardData?.setData('text/plain', key);
}

/** Makes Ctrl+C on the whole key copy it exactly. A browser would drop a last line break. Returns the clean-up function. */
export function copyKeyExactly(key: string, element: Element): () => void {
  const view = element.ownerDocument.defaultView;
  const withoutSpace = (text: string): string => text.replace(/\s/g, '');
  function onCopy(event: ClipboardEvent): void {
    if (withoutSpace(String(view?.getSelection())) === withoutSpace(key)) putOnClipboard(event, key);
  }
  view?.addEventListener('copy', onCopy, true);
  return () => view?.removeEventListener('copy', onCopy, true);
}

/** Copies `key`, which `element` shows. On failure it is left selected for the person to copy. */
export async function copyKey(key: string, element: Element): Promise<boolean> {
  // The element's own window: the component may be portalled into a frame.
  const { ownerDocument: document } = element;
  const view = document.defaultView!;
  try {
    // Before any await: Safari allows it only within the click.
    await view.navigator.clipboard.writeText(key);
    return true;
  } catch {
    // Plain http, or refused. Selecting the shown key keeps the fallback inside the focus trap.
    if (!element.isConnected) return false;
    view.getSelection()?.selectAllChildren(element);
    const onCopy = (event: ClipboardEvent): void => putOnClipboard(event, key);
    view.addEventListener('copy', onCopy, true);
    try {
      return document.execCommand('copy');
    } catch {
      return false;
    } finally {
      view.removeEventListener('copy', onCopy, true);
    }
  }
}
