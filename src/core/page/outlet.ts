import type { DialogStore } from './dialogStore.js';
import { onPageChange, page, pageChanged } from './page.js';

export const NO_DIALOGS: DialogStore[] = [];

export interface Outlet {
  getDialogs(): DialogStore[];
  subscribe(onChange: () => void): () => void;
}

/** A place for the dialogs of unmounted components. Only the first of several draws them. */
export function createOutlet(): Outlet {
  const outlet: Outlet = {
    getDialogs: () => ([...page().outlets][0] === outlet ? page().outletDialogs : NO_DIALOGS),
    subscribe(onChange) {
      const stop = onPageChange(onChange);
      page().outlets.add(outlet);
      pageChanged();
      for (const attempt of page().attempts) if (attempt.owner === 'unknown') attempt.driver.checkOwner();
      return () => {
        stop();
        page().outlets.delete(outlet);
        pageChanged();
        // A moment later, since another outlet may mount in the same commit.
        queueMicrotask(() => page().outlets.size || page().outletDialogs.forEach((dialog) => dialog.hide()));
      };
    },
  };
  return outlet;
}
