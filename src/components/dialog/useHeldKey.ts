import { useState } from 'react';
import type { HeldOptions } from '../../core/held/options.js';
import type { HeldPageDriver } from '../../core/held/pageDriver.js';
import { useDialog, type Dialog } from '../../hooks/useDialog.js';
import { useHeldOptions } from '../../hooks/useHeldOptions.js';
import { dialogMessages } from '../../locales/en/dialog.js';
import { heldMessages } from '../../locales/en/held.js';
import type { KeyturnOptions } from '../../options.js';
import { toConfig, type Config } from '../parts/config.js';
import { HeldOutletDialog } from './HeldKeyDialog.js';
import type { Placement } from './Modal.js';

export type HeldConfig = Config & HeldOptions & { placement: Placement };

export interface HeldKey {
  config: HeldConfig;
  dialog: Dialog<HeldConfig, HeldPageDriver>;
}

/** What each component for a held key gives to its `HeldKeyDialog`. */
export function useHeldKey(props: KeyturnOptions): HeldKey {
  const [placement] = useState<Placement>({});
  const config: HeldConfig = {
    ...toConfig(useHeldOptions(props), { ...dialogMessages, ...heldMessages }),
    placement,
    OutletDialog: HeldOutletDialog,
  };
  return { config, dialog: useDialog<HeldConfig, HeldPageDriver>(config) };
}
