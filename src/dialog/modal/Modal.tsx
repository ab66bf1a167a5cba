import { useCallback, useRef, useState, type ReactElement } from 'react';
import { useConfig } from '../../ui/config.js';
import { homeAt } from '../../ui/dom/layer.js';
import { focusTargets } from './focus.js';
import { Layer, type LayerProps } from './Layer.js';
import { surroundingsOf, type Surroundings } from './surroundings.js';

interface Place {
  surroundings: Surroundings;
  /** Its spot in a layer of the host's, which may outlive the component. */
  home: Node | undefined;
}

/** Lets the outlet show a dialog in the same place and look as the component that has unmounted. */
export interface Placement {
  /** Written by a component's dialog as it unmounts. */
  last?: Place;
  /** In the outlet: the component's `last`. */
  inherited?: Place;
}

const placeOf = (anchor: Element): Place => ({
  surroundings: surroundingsOf(anchor),
  home: homeAt(anchor)?.parent,
});

/** Marks the place where the component stands, and opens the dialog from there. */
export function Modal(props: Omit<LayerProps, 'anchor' | 'targets'>): ReactElement {
  const { scope, placement } = useConfig<{ placement: Placement }>();
  // Read in the first render: a menu item that opened us is gone after it.
  const [early] = useState(() => (typeof document === 'object' ? focusTargets(document) : []));
  const [place, setPlace] = useState<Pick<LayerProps, 'anchor' | 'targets'>>();
  const last = useRef<Element | null>(null);
  const stand = useCallback(
    (anchor: Element | null) => {
      // React lets go of an element just before it leaves the page.
      if (!anchor && last.current) Object.assign(placement, { last: placeOf(last.current) });
      last.current = anchor;
      if (anchor)
        setPlace(
          (known) =>
            known ?? {
              anchor,
              targets: anchor.ownerDocument === document ? early : focusTargets(anchor.ownerDocument),
            },
        );
    },
    [placement, early],
  );
  return (
    <>
      <span hidden {...scope} {...placement.inherited?.surroundings} ref={stand} />
      {place && <Layer {...props} {...place} />}
    </>
  );
}
