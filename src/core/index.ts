export { isRotationDue } from './age.js';
export { createSynclineClient, type SynclineClientOptions } from './client.js';
export { securityAlertEmail } from './email.js';
export { KeyRotationError } from './errors.js';
export { maskKey } from './key.js';
export { rotateKey } from './rotate.js';
export { localKeyStorage, memoryKeyStorage, sessionKeyStorage } from './storage.js';
export type * from './types.js';
