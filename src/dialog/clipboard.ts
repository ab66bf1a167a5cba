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

/** Makes Select All, anywhere in the dialog, select the key alone, or the extra that has focus. Returns the clean-up function. */
export function selectKeyOnSelectAll(element: Element): () => void {
  const dialog = element.closest<HTMLElement>('[role=alertdialog]');
  function onKeyDown(event: KeyboardEvent): void {
    // On a Cyrillic or Greek layout `key` is another letter, and `keyCode` is still that of A.
    const isA = event.key.toLowerCase() === 'a' || event.keyCode === 65;
    if (!isA || !(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return;
    event.preventDefault();
    const focusedExtra = (event.target as Element).closest('[data-keyturn=extra]')?.querySelector('code');
    element.ownerDocument.getSelection()?.selectAllChildren(focusedExtra ?? element);
  }
  dialog?.addEventListener('keydown', onKeyDown);
  return () => dialog?.removeEventListener('keydown', onKeyDown);
}

/** Long enough for any browser to have read the file. */
const DOWNLOAD_START_MS = 10_000;

/** Asks the browser for a download. It does not tell whether one happened: a sandboxed frame blocks it. */
export function downloadKey(key: string): void {
  // A blob, since a data: URL would put the key in the download history.
  const href = URL.createObjectURL(new Blob([key], { type: 'text/plain' }));
  Object.assign(document.createElement('a'), { href, download: 'api-key.txt' }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_START_MS);
}
