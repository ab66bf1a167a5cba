// What a card does not need for its first drawing. `keyturn/lazy` fetches this module later.
export { PasteForm } from './PasteForm.js';
export { RegenerateDialog as Dialog } from './RegenerateDialog.js';
