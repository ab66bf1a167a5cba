import { useCallback, useRef, type MutableRefObject, type RefCallback } from 'react';
import { hasLightBackground, isOnUndeclaredDark, watchLook } from './dom/pageLook.js';

/**
 * Gives a ref that makes its element dark while the page around it is, though that declares no `color-scheme`.
 * The element is also put in `elementRef`. One that a host's component draws is left as it is.
 */
export function useDarkPage<E extends HTMLElement>(
  elementRef?: MutableRefObject<E | null>,
  isHosts = false,
): RefCallback<E> {
  const stop = useRef<() => void>(undefined);
  return useCallback(
    (element: E | null) => {
      if (elementRef) Object.assign(elementRef, { current: element });
      stop.current?.();
      stop.current = element && !isHosts ? followPage(element) : undefined;
    },
    [elementRef, isHosts],
  );
}

function followPage(element: HTMLElement): () => void {
  function update(): void {
    const isDark = element.toggleAttribute('data-keyturn-on-dark', isOnUndeclaredDark(element));
    // A class of the host's has given it a light background, which needs the dark text.
    if (isDark && hasLightBackground(element)) element.removeAttribute('data-keyturn-on-dark');
  }
  update();
  return watchLook([element], update);
}
