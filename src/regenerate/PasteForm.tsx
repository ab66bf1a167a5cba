import type { ReactElement } from 'react';
import { KeyForm } from '../ui/KeyForm.js';
import { usePaste } from './usePaste.js';
import type { HeldKey } from './useRegenerateDialog.js';

interface PasteFormProps extends Pick<HeldKey, 'config' | 'dialog'> {
  isNeeded: boolean;
  hasNewerKey: boolean;
  onSaved: () => void;
}

/** The card's paste form. It stays while its key is being saved, though the card no longer needs one. */
export function PasteForm({ config, dialog, isNeeded, ...form }: PasteFormProps): ReactElement | null {
  const paste = usePaste(config, `${config.slot} ${dialog.isOpen}`);
  return isNeeded || paste.isSavingOrFailed ? (
    <KeyForm config={config} accept={paste.accept} {...form} />
  ) : null;
}
