import { useInsertionEffect, useState, useSyncExternalStore } from 'react';
import { CLOSED, type DialogSnapshot } from '../core/page/dialogSnapshot.js';
import { DialogStore } from '../core/page/dialogStore.js';
import type { SlotOptions } from '../core/page/page.js';
import type { PageDriver } from '../core/page/pageAttempt.js';

export interface Dialog<O extends SlotOptions, D extends PageDriver> extends DialogSnapshot<D> {
  store: DialogStore<O, D>;
}

/** A component's dialog as React state. It loads nothing of the dialog itself. An outlet passes its `given` store. */
export function useDialog<O extends SlotOptions, D extends PageDriver>(
  options: O,
  given?: DialogStore<O, D>,
): Dialog<O, D> {
  const [store] = useState(() => given ?? new DialogStore<O, D>(options, 'card'));
  // The earliest effect, and silent on a server: no handler ever sees the last render's options.
  useInsertionEffect(() => store.setOptions(options));
  return {
    ...useSyncExternalStore<DialogSnapshot<D>>(store.subscribe, store.getSnapshot, () => CLOSED),
    store,
  };
}
