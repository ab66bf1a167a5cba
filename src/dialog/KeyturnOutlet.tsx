import { useEffect, useState, useSyncExternalStore, type ComponentType, type ReactElement } from 'react';
import type { DialogStore } from '../core/page/dialogStore.js';
import { createOutlet, NO_DIALOGS } from '../core/page/outlet.js';
import { markOtherOwnersGone } from '../core/page/page.js';
import { useOptions } from '../ui/KeyturnProvider.js';
import type { KeyturnOptions } from '../ui/options.js';

/**
 * Place it once at the root of an app with routes. When a component unmounts with its request open or
 * its key unacknowledged, this goes on showing that dialog. It shows nothing otherwise.
 */
export function KeyturnOutlet(): ReactElement {
  const [outlet] = useState(createOutlet);
  const slot = useOptions<KeyturnOptions>({}).storage?.id;
  useEffect(() => {
    if (slot !== undefined) markOtherOwnersGone({ keyKind: 'stored', slot });
  }, [slot]);
  const stores = useSyncExternalStore(outlet.subscribe, outlet.getDialogs, () => NO_DIALOGS);
  return (
    <>
      {stores.map((store) => {
        // The unmounted card supplies the component, so that an app's shell imports no dialog.
        const Dialog = store.options.OutletDialog as ComponentType<{ store: DialogStore }>;
        return <Dialog key={store.id} store={store} />;
      })}
    </>
  );
}
