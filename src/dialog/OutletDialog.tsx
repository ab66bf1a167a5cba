import { useState, type ComponentType, type ReactElement } from 'react';
import type { DialogStore } from '../core/page/dialogStore.js';
import type { SlotOptions } from '../core/page/page.js';
import { ConfigProvider, type Config } from '../ui/config.js';
import type { Placement } from './modal/Modal.js';
import { useDialog, type DialogProps } from './useDialog.js';

/** What a card adds to its options, so that the outlet can go on showing its dialog. */
export interface OutletOptions {
  placement: Placement;
  OutletDialog: typeof OutletDialog;
}

interface OutletConfig extends Config, SlotOptions, Pick<OutletOptions, 'placement'> {
  /** The card's own dialog. */
  Dialog: ComponentType<DialogProps>;
}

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

export function useOutletOptions<Props extends DialogProps<unknown>>(
  Dialog: ComponentType<Props>,
): OutletOptions & { Dialog: ComponentType<Props> } {
  const [placement] = useState<Placement>({});
  return { placement, Dialog, OutletDialog };
}
