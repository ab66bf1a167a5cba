import type { ComponentType } from 'react';
import type { PageDriver } from '../core/page/page.js';
import type { RotationReason } from '../core/types.js';
import { useOutletOptions, type OutletOptions } from '../dialog/OutletDialog.js';
import { useDialog, type DialogProps, type DialogResult } from '../dialog/useDialog.js';
import type { SomeMessages } from '../locales/en.js';
import { cardMessages } from '../locales/en/card.js';
import { toConfig, type Config } from '../ui/config.js';
import { useKeyOptions, type AcceptedProps, type CardOptions } from './options.js';
import { useCurrentKey, type CurrentKeyState, type FollowKey } from './single/useCurrentKey.js';
import { useInitialKey } from './single/useInitialKey.js';

/** A question asks to regenerate the key, for one of these reasons, or to revoke it. */
export type KeyQuestion = RotationReason | 'revoke';

/** The driver of either kind of key. */
export type KeyDriver = PageDriver<KeyQuestion>;

/** A card's options for its kind of key, with what its markup and the outlet need. */
export type CardConfig<Options = CardOptions> = Options & Config & OutletOptions;

export interface RegenerateDialogResult<
  Options extends CardOptions = CardOptions,
  Driver extends KeyDriver = KeyDriver,
> extends DialogResult<CardConfig<Options>, Driver> {
  /** A service's key, as the component has it. A stored key and the outlet have none. */
  currentKey?: CurrentKeyState;
}
export type RegenerateDialogProps = DialogProps<RegenerateDialogResult>;

/** What a component is given by its entry, so that `keyturn/lazy` can give stand-ins that fetch it later. */
export interface LazyParts {
  Dialog: ComponentType<RegenerateDialogProps>;
  followKey: FollowKey;
}

/** What each component starts with: its config, and the state of its dialog. `defaultMessages` has the strings that it draws itself. */
export function useRegenerateDialog(
  props: AcceptedProps,
  { Dialog, followKey }: LazyParts,
  defaultMessages: SomeMessages,
  onOutletClose?: (slot: string) => void,
): { config: CardConfig; dialog: RegenerateDialogResult } {
  const options = useKeyOptions(props);
  const config = {
    ...toConfig(options, { ...cardMessages, ...defaultMessages }),
    ...useOutletOptions(Dialog),
    onOutletClose: () => onOutletClose?.(options.slot),
  };
  const dialog = useDialog<CardConfig, KeyDriver>(config);
  const hasService = options.keyKind === 'service';
  const account = hasService && !options.isAccountLoading ? options : undefined;
  const currentKey = useInitialKey(useCurrentKey(followKey, account), account);
  return { config, dialog: { ...dialog, currentKey: hasService ? currentKey : undefined } };
}
