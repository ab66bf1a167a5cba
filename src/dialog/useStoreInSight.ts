import { useEffect, useLayoutEffect, useState, useSyncExternalStore } from 'react';

/** React 18 warns of a layout effect on a server. */
export const useClientLayoutEffect: typeof useEffect = (effect, dependencies) =>
  (typeof document === 'object' ? useLayoutEffect : useEffect)(effect, dependencies);

export interface ExternalStore<Snapshot> {
  subscribe: (onChange: () => void) => () => void;
  getSnapshot: () => Snapshot;
}

/** Passes a store's changes on to React, whenever React is listening. */
function createRelay(): Pick<ExternalStore<never>, 'subscribe'> & { notify: () => void } {
  let listener: (() => void) | undefined;
  return {
    notify: () => listener?.(),
    subscribe(onChange) {
      listener = onChange;
      return () => (listener = undefined);
    },
  };
}

/**
 * `useSyncExternalStore` for a card. A card that React hides has gone, as one that it unmounts has. A Suspense
 * fallback, `<Activity>` and an unmount all end layout effects, so the subscription is one of those.
 */
export function useStoreInSight<Snapshot>(store: ExternalStore<Snapshot>, onServer: Snapshot): Snapshot {
  const [{ subscribe, notify }] = useState(createRelay);
  useClientLayoutEffect(() => {
    const stop = store.subscribe(notify);
    notify();
    return () => {
      stop();
      notify(); // The store has forgotten what it showed, and a hidden card must too.
    };
  }, [store, notify]);
  return useSyncExternalStore(subscribe, store.getSnapshot, () => onServer);
}
