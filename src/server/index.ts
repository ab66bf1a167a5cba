export { drain } from './rotation/openWork.js';
export { createKeyHandler, type KeyHandlerOptions } from './handler.js';
export { toNodeHandler } from './node.js';
export type { KeySlot } from './command.js';
export { createPostgresVault, type PostgresVault, type PostgresVaultOptions } from './vault/vault.js';
