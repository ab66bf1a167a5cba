export { createKeyHandler, type KeyHandlerOptions } from './handler.js';
export type { KeySlot } from './slot.js';
