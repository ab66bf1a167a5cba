import { useEffect, useState, useSyncExternalStore } from 'react';
import type { DialogStore } from '../core/page/dialogStore.js';
import { createOutlet, NO_DIALOGS } from '../core/page/outlet.js';
import { markOtherOwnersGone } from '../core/page/page.js';
import { useOptions } from '../ui/KeyturnProvider.js';
import type { KeyturnOptions } from '../ui/options.js';

/** The dialogs that an outlet draws. */
export function useOutletDialogs(): DialogStore[] {
  const [outlet] = useState(createOutlet);
  const slot = useOptions<KeyturnOptions>({}).storage?.id;
  useEffect(() => {
    if (slot !== undefined) markOtherOwnersGone({ keyKind: 'held', slot });
  }, [slot]);
  return useSyncExternalStore(outlet.subscribe, outlet.getDialogs, () => NO_DIALOGS);
}
