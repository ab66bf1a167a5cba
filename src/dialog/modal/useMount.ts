import { useLayoutEffect, useState } from 'react';
import { createMount, findHome, homeAt, isVisible, lift } from '../../ui/dom/layer.js';
import { watchLook } from '../../ui/dom/pageLook.js';
import { surroundingsOf, type Surroundings } from './surroundings.js';

/**
 * The element that the dialog is portalled into, and the look of the place where `anchor` stands. It moves,
 * with the dialog's state in it, when the host's layer closes, and follows a switch of theme.
 */
export function useMount(
  anchor: Element,
  opener: Node | null,
  container: Element | DocumentFragment | null | undefined,
): [mount: HTMLElement, surroundings: Surroundings | undefined] {
  const [mount] = useState(() => createMount((container ?? anchor).ownerDocument));
  const [surroundings, setSurroundings] = useState<Surroundings>();

  useLayoutEffect(() => {
    const { ownerDocument: document } = mount;

    function update(mustMove = !isVisible(mount.parentElement ?? mount)): void {
      if (mustMove && !(container && mount.parentNode === container)) {
        (container ?? findHome(anchor, opener)).appendChild(mount);
        // A container outside any layer may be there to confine the dialog.
        if (!container || homeAt(container)) lift(mount);
      }
      setSurroundings(surroundingsOf(anchor, mount));
    }

    const onFullscreen = (): void => update(true);
    update(true);
    const stopWatching = watchLook([mount, anchor], () => update());
    document.addEventListener('fullscreenchange', onFullscreen);
    return () => {
      stopWatching();
      document.removeEventListener('fullscreenchange', onFullscreen);
      mount.remove();
    };
  }, [anchor, opener, container, mount]);

  return [mount, surroundings];
}
