import { useEffect, useRef, type RefObject } from 'react';

export const itemOf = (card: HTMLElement | null, id: string | undefined): HTMLElement | undefined =>
  [...(card?.querySelectorAll<HTMLElement>('[data-keyturn=key-item]') ?? [])].find(
    ({ dataset }) => dataset.id === id,
  );

/**
 * Keeps the keyboard's place when a row leaves with the focus in it. Gives the function that puts focus
 * on the notice in its place, else on the new key's row, else on the title. It does not scroll the page.
 */
export function useFocusKeeper(
  root: RefObject<HTMLElement | null>,
  newId: string | undefined,
  isAsking: boolean,
): () => void {
  const last = useRef<EventTarget | null>(null);

  function refocus(): void {
    const card = root.current;
    const item = itemOf(card, newId);
    (
      card?.querySelector<HTMLElement>('[data-keyturn=notice][tabindex]') ??
      item?.querySelector<HTMLElement>('[data-keyturn=trigger]') ??
      item?.querySelector('button') ??
      card?.querySelector<HTMLElement>('[tabindex]')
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
