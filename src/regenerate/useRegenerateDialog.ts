import type { ComponentType } from 'react';
import { useOutletOptions } from '../dialog/OutletDialog.js';
import { useDialog, type DialogProps, type DialogResult } from '../dialog/useDialog.js';
import type { SomeMessages } from '../locales/en.js';
import { cardMessages } from '../locales/en/card.js';
import { toConfig, type Config } from '../ui/config.js';
import type { KeyturnOptions } from '../ui/options.js';
import type { RegenerateDriver } from './driver.js';
import { useStoredKeyOptions, type StoredKeyOptions } from './options.js';

type RegenerateConfig = Config & StoredKeyOptions;
type RegenerateDialogResult = DialogResult<StoredKeyOptions, RegenerateDriver>;
export type RegenerateDialogProps = DialogProps<RegenerateDialogResult>;
export type DialogComponent = ComponentType<RegenerateDialogProps>;

/** What each component starts with: its config, and the state of its dialog. `english` has the strings that it draws itself. */
export function useRegenerateDialog(
  props: KeyturnOptions,
  Dialog: DialogComponent,
  english: SomeMessages,
  onOutletClose?: (slot: string) => void,
): { config: RegenerateConfig; dialog: RegenerateDialogResult } {
  const options = useStoredKeyOptions(props);
  const config = {
    ...toConfig(options, { ...cardMessages, ...english }),
    ...useOutletOptions(Dialog),
    onOutletClose: () => onOutletClose?.(options.slot),
  };
  return { config, dialog: useDialog<StoredKeyOptions, RegenerateDriver>(config) };
}
