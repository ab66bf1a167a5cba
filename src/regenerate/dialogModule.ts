// What a card does not need for its first drawing. `keyturn/lazy` fetches this module later.
export { Recovery } from './Recovery.js';
export { RegenerateDialog as Dialog } from './RegenerateDialog.js';
