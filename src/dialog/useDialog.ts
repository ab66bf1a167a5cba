import { useInsertionEffect, useState } from 'react';
import { CLOSED, DialogStore, type DialogSnapshot } from '../core/page/dialogStore.js';
import type { PageDriver, SlotOptions } from '../core/page/page.js';
import { useStoreInSight } from './useStoreInSight.js';

export interface DialogResult<
  O extends SlotOptions = SlotOptions,
  D extends PageDriver = PageDriver,
> extends DialogSnapshot<D> {
  store: DialogStore<O, D>;
  /** The options of this render. The store gets them only once it has been committed. */
  config: O;
}

/** What a card gives to the component that draws its dialog. */
export interface DialogProps<D = DialogResult> {
  dialog: D;
  /** Called when the focused element has gone, and nothing else can take the focus. */
  onFocusLost?: () => void;
  className?: string;
}

/** A card's dialog as React state. The outlet passes the store that it was `given`. */
export function useDialog<O extends SlotOptions, D extends PageDriver>(
  options: O,
  given?: DialogStore<O, D>,
): DialogResult<O, D> {
  const [store, setStore] = useState(() => given ?? new DialogStore<O, D>(options, 'card'));
  // A service's account gets a store of its own, so that nothing of one person's dialog is drawn for the next.
  const isService = options.keyKind === 'service' || store.options.keyKind === 'service';
  if (isService && options.slot !== store.options.slot && !given) setStore(new DialogStore(options, 'card'));
  // The earliest effect, and silent on a server: no handler ever sees the last render's options.
  useInsertionEffect(() => store.setOptions(options));
  return {
    ...useStoreInSight<DialogSnapshot<D>>(store, CLOSED),
    store,
    config: options,
  };
}
