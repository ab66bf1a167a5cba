import { useContext, useEffect, useState, useSyncExternalStore } from 'react';
import { createOutlet, NO_STAND_INS } from '../core/page/outlet.js';
import { leaveOtherSlots, type Viewer } from '../core/page/attempts.js';
import { optionsContext } from './useOptions.js';

/** The viewers that an outlet shows. */
export function useStandIns(): Viewer[] {
  const [outlet] = useState(createOutlet);
  const slot = useContext(optionsContext()).storage?.id;
  useEffect(() => {
    if (slot !== undefined) leaveOtherSlots({ kind: 'held', slot });
  }, [slot]);
  return useSyncExternalStore(outlet.subscribe, outlet.getStandIns, () => NO_STAND_INS);
}
