// The dialog, and whatever else a card does not need for its first drawing. `keyturn/lazy` fetches this module later.
import { DialogStore } from '../core/page/dialogStore.js';
import { isOutdated } from '../core/storage/replacedKeys.js';
import { keyWorks } from '../core/storage/slot.js';
import { dialogMessages } from '../locales/en/dialog.js';
import { heldMessages } from '../locales/en/regenerateDialog.js';
import { PasteForm } from './PasteForm.js';
import { HeldKeyDialog, HeldOutletDialog } from './RegenerateDialog.js';
import { withClient } from './useHeldOptions.js';

export const heldCode = {
  Dialog: HeldKeyDialog,
  OutletDialog: HeldOutletDialog,
  PasteForm,
  Store: DialogStore,
  withClient,
  keyWorks,
  isOutdated,
  messages: [dialogMessages, heldMessages],
};

export type HeldCode = typeof heldCode;
