import { useState } from 'react';
import type { HeldOptions } from '../../core/held/options.js';
import type { HeldPageDriver } from '../../core/held/pageDriver.js';
import { useCode, type CodeSource } from '../../hooks/useCode.js';
import type { Dialog } from '../../hooks/useDialog.js';
import { useLateDialog, type LateDialog } from '../../hooks/useLateDialog.js';
import { useStorageOptions, type StorageOptions } from '../../hooks/useStorageOptions.js';
import type { SomeMessages } from '../../locales/en.js';
import { cardMessages } from '../../locales/en/card.js';
import type { KeyturnOptions } from '../../options.js';
import type { Placement } from '../dialog/Modal.js';
import { toConfig, type Config } from '../parts/config.js';
import type { HeldCode } from './heldCode.js';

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
  hasFetchFailed: boolean;
}

/** `english` holds the strings that the component draws by itself. */
export function useHeldKey({ options, source }: HeldViewProps, ...english: SomeMessages[]): HeldCard {
  const [placement] = useState<Placement>({});
  const codeState = useCode(source);
  const { code } = codeState;
  const messages = Object.assign({}, cardMessages, ...english, ...(code?.messages ?? []));
  const config = {
    ...toConfig(useStorageOptions(options), messages),
    placement,
    OutletDialog: code?.OutletDialog,
  };
  // With no code there is no store, and so nothing that needs the client.
  const withClient = code?.withClient(config) ?? (config as HeldConfig);
  const dialog = useLateDialog<HeldConfig, HeldPageDriver>(withClient, codeState);
  const loaded = code && dialog.loaded && { code, props: { config: withClient, dialog: dialog.loaded } };
  return { config, dialog, loaded, hasFetchFailed: codeState.hasFailed };
}
