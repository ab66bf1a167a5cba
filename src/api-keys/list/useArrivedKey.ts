import { useEffect, useRef, useState, type RefObject } from 'react';
import type { KeyListSnapshot } from '../model/keyList.js';
import { identityOf } from '../model/rows.js';
import { itemOf } from './useFocusKeeper.js';

/**
 * Gives the id of the last key that a request has added to the list, whether it was shown or lost. Its row is
 * scrolled into sight once the dialog has closed.
 */
export function useArrivedKey(
  root: RefObject<HTMLElement | null>,
  { rows, unseen, newestKeyId }: KeyListSnapshot,
  isDialogOpen: boolean,
): string | undefined {
  const [arrivals, setArrivals] = useState<{ id: string; identity: string }[]>([]);
  const next = [...rows.filter(({ id }) => id === newestKeyId), ...unseen].find(
    (row) => !arrivals.some(({ identity }) => identity === identityOf(row)),
  );
  if (next) setArrivals([...arrivals, { id: next.id, identity: identityOf(next) }]);
  const latest = arrivals.at(-1);

  // A key from before this card's last dialog moves nothing: the person may be anywhere on the page.
  const beforeDialog = useRef<{ latest: typeof latest }>(undefined);
  useEffect(() => {
    if (isDialogOpen) beforeDialog.current ??= { latest };
    else if (beforeDialog.current && beforeDialog.current.latest !== latest) {
      beforeDialog.current = undefined;
      itemOf(root.current, latest?.id)?.scrollIntoView?.({ block: 'nearest' });
    }
  }, [root, latest, isDialogOpen]);

  return latest?.id;
}
