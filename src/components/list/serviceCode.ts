// All that the list can be drawn without. `keyturn/lazy` fetches this module later.
import { DialogStore } from '../../core/page/dialogStore.js';
import { dialogMessages } from '../../locales/en/dialog.js';
import { serviceMessages } from '../../locales/en/service.js';
import { AdoptForm } from './AdoptForm.js';
import { ServiceDialog, ServiceOutletDialog } from './ServiceDialog.js';

export const serviceCode = {
  Dialog: ServiceDialog,
  OutletDialog: ServiceOutletDialog,
  AdoptForm,
  Store: DialogStore,
  messages: [dialogMessages, serviceMessages],
};

export type ServiceCode = typeof serviceCode;
