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
