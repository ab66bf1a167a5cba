import { useState, type ComponentType } from 'react';
import type { PageDriver } from '../core/page/page.js';
import type { NextStep, Outcome } from '../core/state.js';
import type { RotationReason } from '../core/types.js';
import { useOutletOptions } from '../dialog/OutletDialog.js';
import { useDialog, type DialogProps, type DialogResult } from '../dialog/useDialog.js';
import type { SomeMessages } from '../locales/en.js';
import { cardMessages } from '../locales/en/card.js';
import { toConfig, type Config } from '../ui/config.js';
import type { ServiceKey } from './cardKey.js';
import { useKeyOptions, type Accepted, type StoredKeyOptions } from './options.js';

type RegenerateConfig = Config & StoredKeyOptions & { serviceKey?: ServiceKey };

/** The driver of either kind of key. */
export interface KeyDriver extends PageDriver<RotationReason> {
  /** What the dialog offers after `outcome`. */
  nextStep(outcome: Outcome): NextStep;
}

interface RegenerateDialogResult extends DialogResult<StoredKeyOptions, KeyDriver> {
  /** A service's key is read by its dialog, which tells the component through this. The outlet has none. */
  onRead?: (key: ServiceKey) => void;
}
export type RegenerateDialogProps = DialogProps<RegenerateDialogResult>;
export type DialogComponent = ComponentType<RegenerateDialogProps>;

const LOADING: ServiceKey = { state: 'loading' };

/** What each component starts with: its config, and the state of its dialog. `english` has the strings that it draws itself. */
export function useRegenerateDialog(
  props: Accepted,
  Dialog: DialogComponent,
  english: SomeMessages,
  onOutletClose?: (slot: string) => void,
): { config: RegenerateConfig; dialog: RegenerateDialogResult } {
  const options = useKeyOptions(props);
  const [lastRead, onRead] = useState(LOADING);
  const read = lastRead.slot === options.slot && !options.isAccountLoading ? lastRead : LOADING;
  const config = {
    ...toConfig(options, { ...cardMessages, ...english, ...read.english }),
    ...useOutletOptions(Dialog),
    serviceKey: options.keyKind === 'service' ? read : undefined,
    onOutletClose: () => onOutletClose?.(options.slot),
  };
  return { config, dialog: { ...useDialog<StoredKeyOptions, KeyDriver>(config), onRead } };
}
