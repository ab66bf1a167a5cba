import { useState, type JSXElementConstructor, type ReactElement } from 'react';
import type { DialogStore } from '../core/page/dialogStore.js';
import type { SlotOptions } from '../core/page/page.js';
import { ConfigProvider, type Config } from '../ui/config.js';
import type { Placement } from './modal/Modal.js';
import { useDialog, type DialogProps } from './useDialog.js';

/** What a card adds to its options, so that the outlet can go on showing its dialog. */
export interface OutletOptions<Props = never> {
  placement: Placement;
  /** The card's own dialog. With the default `Props`, any component fits and none can be drawn. */
  Dialog: JSXElementConstructor<Props>;
  OutletDialog: typeof OutletDialog;
}

type OutletConfig = Config & SlotOptions & OutletOptions<DialogProps>;

/** A dialog in the outlet, with the options and the look that its card left behind. */
function OutletDialog({ store }: { store: DialogStore<OutletConfig> }): ReactElement {
  const [config] = useState((): OutletConfig => {
    const { last, fromCard } = store.options.placement;
    return { ...store.options, placement: { fromCard: fromCard ?? last } };
  });
  const dialog = useDialog(config, store);
  return (
    <ConfigProvider config={config}>
      <config.Dialog dialog={dialog} />
    </ConfigProvider>
  );
}

export function useOutletOptions(Dialog: OutletOptions['Dialog']): OutletOptions {
  const [placement] = useState<Placement>({});
  return { placement, Dialog, OutletDialog };
}
