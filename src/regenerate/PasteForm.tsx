import type { ReactElement } from 'react';
import { useConfig } from '../ui/config.js';
import { KeyForm } from '../ui/KeyForm.js';
import { usePaste } from './usePaste.js';
import type { HeldConfig, HeldKey } from './useRegenerateDialog.js';

interface PasteFormProps extends Pick<HeldKey, 'dialog'> {
  isNeeded: boolean;
  hasNewerKey: boolean;
  onSaved: () => void;
}

/** The card's paste form. It stays while its key is being saved, though the card no longer needs one. */
export function PasteForm({ dialog, isNeeded, ...form }: PasteFormProps): ReactElement | null {
  const config = useConfig<HeldConfig>();
  const paste = usePaste(config, `${config.slot} ${dialog.isOpen}`);
  return isNeeded || paste.isSavingOrFailed ? <KeyForm accept={paste.accept} {...form} /> : null;
}
