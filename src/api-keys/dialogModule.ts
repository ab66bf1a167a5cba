// The dialog, and whatever else a card does not need for its first drawing. `keyturn/lazy` fetches this module later.
import { DialogStore } from '../core/page/dialogStore.js';
import { dialogMessages } from '../locales/en/dialog.js';
import { serviceMessages } from '../locales/en/service.js';
import { AdoptForm } from './dialog/AdoptForm.js';
import { ServiceDialog, ServiceOutletDialog } from './dialog/ServiceDialog.js';

export const serviceCode = {
  Dialog: ServiceDialog,
  OutletDialog: ServiceOutletDialog,
  AdoptForm,
  Store: DialogStore,
  messages: [dialogMessages, serviceMessages],
};

export type ServiceCode = typeof serviceCode;
