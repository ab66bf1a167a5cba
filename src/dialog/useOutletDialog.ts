import { useState } from 'react';
import type { DialogStore } from '../core/page/dialogStore.js';
import type { SlotOptions } from '../core/page/page.js';
import type { PageDriver } from '../core/page/pageAttempt.js';
import type { Placement } from './modal/Modal.js';
import { useDialog, type Dialog } from './useDialog.js';

/** The props of a dialog in the outlet: the options and the look that its component left behind. */
export function useOutletDialog<O extends SlotOptions & { placement: Placement }, D extends PageDriver>(
  store: DialogStore<O, D>,
): { config: O; dialog: Dialog<O, D> } {
  const [config] = useState(() => {
    const { last, inherited } = store.options.placement;
    return { ...store.options, placement: { inherited: inherited ?? last } };
  });
  return { config, dialog: useDialog(config, store) };
}
