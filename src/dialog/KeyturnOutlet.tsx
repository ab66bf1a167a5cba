import { useEffect, useState, type ComponentType, type ReactElement } from 'react';
import {
  markOtherOwnersGone,
  onPageChange,
  page,
  pageChanged,
  forgetSlotIfUnused,
  removeFromOutlet,
  type DialogOnPage,
} from '../core/page/page.js';
import { topics } from '../core/signals.js';
import { useOptions } from '../ui/KeyturnProvider.js';
import type { KeyturnOptions } from '../ui/options.js';
import { useStoreInSight, type ExternalStore } from './useStoreInSight.js';

const NO_DIALOGS: DialogOnPage[] = [];

function createOutlet(): ExternalStore<DialogOnPage[]> {
  const outlet = {
    // Only the first of several outlets draws the dialogs.
    getSnapshot: () => ([...page().outlets][0] === outlet ? page().outletDialogs : NO_DIALOGS),
    subscribe(onChange: () => void) {
      const stop = onPageChange(onChange);
      page().outlets.add(outlet);
      pageChanged();
      for (const attempt of page().attempts) if (attempt.owner === 'unknown') attempt.driver.checkOwner();
      return () => {
        stop();
        page().outlets.delete(outlet);
        page().staleOpenProps.clear();
        page().isOutletLeaving = true;
        topics().forEach(forgetSlotIfUnused);
        pageChanged();
        // A moment later, since another outlet may mount in the same commit.
        queueMicrotask(() => {
          page().isOutletLeaving = false;
          removeFromOutlet(() => !page().outlets.size);
        });
      };
    },
  };
  return outlet;
}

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
  const stores = useStoreInSight(outlet, NO_DIALOGS);
  return (
    <>
      {stores.map((store) => {
        // The unmounted card supplies the component, so that an app's shell imports no dialog.
        const Dialog = store.options.OutletDialog as ComponentType<{ store: DialogOnPage }>;
        return <Dialog key={store.id} store={store} />;
      })}
    </>
  );
}
