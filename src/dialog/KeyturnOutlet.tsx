import type { ComponentType, ReactElement } from 'react';
import type { DialogStore } from '../core/page/dialogStore.js';
import { useOutletDialogs } from './useOutletDialogs.js';

/**
 * Place it once at the root of an app with routes. When a component unmounts with its request open or
 * its key unacknowledged, this goes on showing that dialog. It shows nothing otherwise.
 */
export function KeyturnOutlet(): ReactElement {
  return (
    <>
      {useOutletDialogs().map((store) => {
        // The unmounted component supplies the dialog component, so the outlet imports no Radix.
        const Dialog = store.options.OutletDialog as ComponentType<{ store: DialogStore }>;
        return <Dialog key={store.id} store={store} />;
      })}
    </>
  );
}
