import { useState } from 'react';
import type { Placement } from '../dialog/modal/Modal.js';
import { useCode, type CodeSource } from '../dialog/useCode.js';
import type { Dialog } from '../dialog/useDialog.js';
import { useLateDialog, type LateDialog } from '../dialog/useLateDialog.js';
import type { SomeMessages } from '../locales/en.js';
import { cardMessages } from '../locales/en/card.js';
import { toConfig, type Config } from '../ui/config.js';
import type { KeyturnOptions } from '../ui/options.js';
import type { HeldCode } from './dialogModule.js';
import type { HeldPageDriver } from './driver.js';
import type { HeldOptions } from './options.js';
import { useStorageOptions, type StorageOptions } from './useStorageOptions.js';

export type HeldConfig = Config & HeldOptions & { placement: Placement };

/** What each component for a held key gives to its `HeldKeyDialog`. */
export interface HeldKey {
  config: HeldConfig;
  dialog: Dialog<HeldConfig, HeldPageDriver>;
}

/** A component's props, and where it gets its dialog's code. */
export interface HeldViewProps<Options = KeyturnOptions> {
  options: Options;
  source: CodeSource<HeldCode>;
}

interface HeldCard {
  config: Config & StorageOptions;
  dialog: LateDialog<HeldConfig, HeldPageDriver>;
  /** The dialog's code and the props to draw it with, once that code is here. */
  loaded: { code: HeldCode; props: HeldKey } | undefined;
}

/** `english` has the strings that the component needs before its dialog is loaded. */
export function useHeldKey({ options, source }: HeldViewProps, ...english: SomeMessages[]): HeldCard {
  const [placement] = useState<Placement>({});
  const storageOptions = useStorageOptions(options);
  const codeState = useCode(source, storageOptions);
  const { code } = codeState;
  const messages = Object.assign({}, cardMessages, ...english, ...(code?.messages ?? []));
  const config = {
    ...toConfig(storageOptions, messages),
    placement,
    OutletDialog: code?.OutletDialog,
  };
  // Until the code is here, this has no `client`. Only the store reads that, and there is no store until then.
  const dialogConfig = code?.withClient(config) ?? (config as HeldConfig);
  const dialog = useLateDialog<HeldConfig, HeldPageDriver>(dialogConfig, codeState);
  const { store } = dialog;
  const loaded = code && store && { code, props: { config: dialogConfig, dialog: { ...dialog, store } } };
  return { config: dialogConfig, dialog, loaded };
}
