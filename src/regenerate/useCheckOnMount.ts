import { useEffect } from 'react';
import type { DialogOnPage } from '../core/page/page.js';
import { recordOf, updateSlot } from '../core/storage/slot.js';
import { keyWorks } from '../core/storedKeyDriver.js';
import { withClient } from '../core/synclineClient.js';
import type { CardOptions } from './options.js';

/** The cards that have made their check. A host's `Card` may mount its children anew. */
const checkedCards = /* @__PURE__ */ new WeakSet<DialogOnPage>();

/** Asks the service, once for each card, whether its stored key works. */
export function useCheckOnMount(options: CardOptions, card: DialogOnPage, storedKey?: string | null): void {
  useEffect(() => {
    if (!storedKey || options.checkOnMount === false || checkedCards.has(card)) return;
    checkedCards.add(card);
    const wasDead = recordOf(options.slot).isKeyDead[storedKey];
    void keyWorks(withClient(options), storedKey).then((works) => {
      if (card.hasUnmounted) return;
      // A late "it works" must not overrule an attempt that has found the key dead since.
      if (works === false || (works && wasDead))
        updateSlot(options.slot, { type: 'checked', key: storedKey, isDead: !works });
    });
  });
}
