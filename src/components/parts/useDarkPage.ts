import { useCallback, useRef, type MutableRefObject, type RefCallback } from 'react';
import { isOnUndeclaredDark, watchLook } from '../dom/pageLook.js';

/** Gives a ref that makes its element dark while the page around it is, though that declares no `color-scheme`. */
export function useDarkPage<E extends HTMLElement>(
  also?: MutableRefObject<E | null>,
  isWanted = true,
): RefCallback<E> {
  const stop = useRef<() => void>(undefined);
  return useCallback(
    (element: E | null) => {
      if (also) Object.assign(also, { current: element });
      stop.current?.();
      stop.current = element && isWanted ? followPage(element) : undefined;
    },
    [also, isWanted],
  );
}

function followPage(element: HTMLElement): () => void {
  function update(): void {
    element.toggleAttribute('data-keyturn-on-dark', isOnUndeclaredDark(element));
  }
  update();
  return watchLook([element], update);
}
