import { useEffect, useRef, useState, type RefObject } from 'react';
import { focusedIn } from '../../ui/dom/elements.js';
import type { KeyListSnapshot } from '../model/keyList.js';
import { findKey, type Row } from '../model/rows.js';
import { itemOf } from './useFocusKeeper.js';

/** The focus follows from a button of the card, which may now be off the screen. */
function bringIntoSight(card: HTMLElement | null, { id }: Row): void {
  const item = itemOf(card, id);
  if (!item) return;
  const { top, bottom } = item.getBoundingClientRect();
  const wasOffScreen = top < 0 || bottom > innerHeight;
  item.scrollIntoView?.({ block: 'nearest' });
  const focused = focusedIn(item.ownerDocument);
  if (wasOffScreen && focused?.matches('button') && card?.contains(focused))
    item.querySelector('button')?.focus({ preventScroll: true });
}

/**
 * Gives the last key that a request has added to the list, whether it was shown or lost. Its row is scrolled into
 * sight once the dialog has closed.
 */
export function useArrivedKey(
  root: RefObject<HTMLElement | null>,
  { rows, unseen, newestKeyId }: KeyListSnapshot,
  isDialogOpen: boolean,
): Row | undefined {
  const [arrivals, setArrivals] = useState<Row[]>([]);
  const next = [...rows.filter(({ id }) => id === newestKeyId), ...unseen].find(
    (row) => !findKey(arrivals, row),
  );
  if (next) setArrivals([...arrivals, next]);

  // Only a key that came after this card's dialog opened is scrolled to. One that is there on mount is not.
  const countAtOpening = useRef(Infinity);
  useEffect(() => {
    if (isDialogOpen) countAtOpening.current = Math.min(countAtOpening.current, arrivals.length);
    else if (arrivals.length > countAtOpening.current) {
      countAtOpening.current = Infinity;
      // After the dialog has given the focus back.
      setTimeout(bringIntoSight, 0, root.current, arrivals.at(-1));
    }
  }, [root, arrivals, isDialogOpen]);

  return arrivals.at(-1);
}
