export {
  ConfirmRegenerateDialog,
  RegenerateKeyButton,
  RotationReminder,
  SecuritySettings,
  type ConfirmRegenerateDialogProps,
  type KeyComponent,
  type RegenerateKeyButtonProps,
  type SecuritySettingsProps,
} from './regenerate/index.js';
export { useKeyStorage, type KeyStorageResult } from './regenerate/useKeyStorage.js';
export { useRegenerateKey, type RegenerateKeyResult } from './regenerate/useRegenerateKey.js';
export { useStateKeyStorage, type StateKeyStorageOptions } from './regenerate/useStateKeyStorage.js';

export { ApiKeys, type ApiKeysComponent, type ApiKeysControls, type ApiKeysProps } from './api-keys/index.js';

export { KeyturnOutlet } from './dialog/KeyturnOutlet.js';
export { KeyturnProvider, type KeyturnProviderProps } from './ui/KeyturnProvider.js';
export { createSynclineClient, type SynclineClientOptions } from './core/synclineClient.js';
export { KeyRotationError } from './core/errors.js';
export { localKeyStorage, memoryKeyStorage, sessionKeyStorage } from './core/storage/builtIn.js';
export { waitForRotation } from './core/storage/waitForRotation.js';
export { allPages, type KeyPage } from './core/service/allPages.js';
export { KeyServiceError } from './core/service/errors.js';
export { httpKeyService, type HttpKeyServiceOptions } from './core/service/httpService.js';
export { clearApiKeys } from './core/signals.js';
export type { KeyServiceLike, SingleKeyServiceLike } from './core/service/accepted.js';
export type * from './core/service/types.js';
export type * from './core/types.js';
export type {
  BadgeProps,
  ButtonProps,
  CardProps,
  CheckboxProps,
  DialogPanelProps,
  IconProps,
  KeyturnComponents,
  NoticeProps,
  RadioProps,
  SelectProps,
  TextFieldProps,
} from './ui/host/types.js';
export type { AllMessages, Locale, MessageName, Messages } from './locales/en.js';
export type { KeyturnOptions, RegenerateKeyOptions } from './ui/options.js';
export type { Part, Token } from './ui/theme.js';
