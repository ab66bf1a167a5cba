import { useEffect, useRef, type RefObject } from 'react';

/**
 * Keeps the keyboard's place when a row leaves with the focus in it. Gives the function that puts focus
 * on the notice of a revoke, else on the new key's row, else on the title. It does not scroll the page.
 */
export function useFocusKeeper(
  root: RefObject<HTMLElement | null>,
  newId: string | undefined,
  isAsking: boolean,
): () => void {
  const last = useRef<EventTarget | null>(null);

  function refocus(): void {
    const find = (selector: string): HTMLElement[] => [
      ...(root.current?.querySelectorAll<HTMLElement>(selector) ?? []),
    ];
    const item = find('[data-keyturn=key-item]').find(({ dataset }) => dataset.id === newId);
    (
      find('[data-keyturn=notice][tabindex]')[0] ??
      item?.querySelector<HTMLElement>('[data-keyturn=trigger]') ??
      item?.querySelector('button') ??
      find('[tabindex]')[0]
    )?.focus({ preventScroll: true });
  }

  useEffect(() => {
    const note = ({ target }: Event): unknown => (last.current = target);
    const card = root.current;
    card?.addEventListener('focusin', note);
    return () => card?.removeEventListener('focusin', note);
  });

  useEffect(() => {
    if (isAsking || (last.current as Node | null)?.isConnected !== false) return;
    last.current = null;
    const document = root.current?.ownerDocument;
    if (document?.activeElement === document?.body) refocus();
  });

  return refocus;
}
