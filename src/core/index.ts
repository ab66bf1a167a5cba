export { isRotationDue } from './age.js';
export { securityAlertEmail } from './email.js';
export { KeyRotationError } from './errors.js';
export { createSynclineClient, type SynclineClientOptions } from './held/client.js';
export { rotateKey } from './held/rotateKey.js';
export { localKeyStorage, memoryKeyStorage, sessionKeyStorage } from './held/storage.js';
export { waitForRotation } from './held/waitForRotation.js';
export { maskKey } from './key.js';
export type * from './types.js';
