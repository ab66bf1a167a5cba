'use client';

export {
  ConfirmRegenerateDialog,
  type ConfirmRegenerateDialogProps,
} from './components/ConfirmRegenerateDialog.js';
export { KeyturnProvider, type KeyturnProviderProps } from './components/KeyturnProvider.js';
export { RegenerateKeyButton, type RegenerateKeyButtonProps } from './components/RegenerateKeyButton.js';
export { RotationReminder } from './components/RotationReminder.js';
export { SecuritySettings } from './components/SecuritySettings.js';
export { createSynclineClient, type SynclineClientOptions } from './core/client.js';
export { KeyRotationError } from './core/errors.js';
export { localKeyStorage, memoryKeyStorage, sessionKeyStorage } from './core/storage.js';
export type * from './core/types.js';
export type { RegenerateKeyOptions } from './hooks/attempts.js';
export type { KeyturnOptions } from './hooks/options.js';
export { useKeyStorage, type KeyStorageResult } from './hooks/useKeyStorage.js';
export { useRegenerateKey, type RegenerateKeyResult } from './hooks/useRegenerateKey.js';
export type { Locale, Messages } from './locales/en.js';
export type { Part, Token } from './theme.js';
