// What the list does not need for its first drawing. `keyturn/lazy` fetches this module later.
export { AdoptForm, Doubt, ServiceDialog as Dialog } from './dialog/ServiceDialog.js';
