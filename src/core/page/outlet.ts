import { onPageChange, page, pageChanged, type Viewer } from './attempts.js';

export const NO_STAND_INS: Viewer[] = [];

export interface Outlet {
  getStandIns(): Viewer[];
  subscribe(onChange: () => void): () => void;
}

/** A place for stand-ins. Of several, only the first shows them: a key is on screen once. */
export function createOutlet(): Outlet {
  const outlet: Outlet = {
    getStandIns: () => ([...page().outlets][0] === outlet ? page().standIns : NO_STAND_INS),
    subscribe(onChange) {
      const stop = onPageChange(onChange);
      page().outlets.add(outlet);
      pageChanged();
      return () => {
        stop();
        page().outlets.delete(outlet);
        pageChanged();
      };
    },
  };
  return outlet;
}
