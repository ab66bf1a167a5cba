// What a card does not need for its first drawing. `keyturn/lazy` fetches this module later.
export { CheckAndPasteKey } from './CheckAndPasteKey.js';
export { RegenerateDialog as Dialog } from './RegenerateDialog.js';
