export { ApiKeys, type ApiKeysProps } from './components/ApiKeys.js';
export {
  ConfirmRegenerateDialog,
  type ConfirmRegenerateDialogProps,
} from './components/ConfirmRegenerateDialog.js';
export { KeyturnOutlet } from './components/KeyturnOutlet.js';
export { KeyturnProvider, type KeyturnProviderProps } from './components/KeyturnProvider.js';
export type { ApiKeysControls } from './components/list/controls.js';
export { RegenerateKeyButton, type RegenerateKeyButtonProps } from './components/RegenerateKeyButton.js';
export { RotationReminder } from './components/RotationReminder.js';
export { SecuritySettings } from './components/SecuritySettings.js';
export { createSynclineClient, type SynclineClientOptions } from './core/held/client.js';
export { KeyRotationError } from './core/errors.js';
export { localKeyStorage, memoryKeyStorage, sessionKeyStorage } from './core/held/storage.js';
export { waitForRotation } from './core/held/waitForRotation.js';
export { allPages, type KeyPage } from './core/service/allPages.js';
export { KeyServiceError } from './core/service/errors.js';
export { httpKeyService, type HttpKeyServiceOptions } from './core/service/httpService.js';
export { clearApiKeys } from './core/service/signOut.js';
export type * from './core/service/types.js';
export type * from './core/types.js';
export { useKeyStorage, type KeyStorageResult } from './hooks/useKeyStorage.js';
export { useRegenerateKey, type RegenerateKeyResult } from './hooks/useRegenerateKey.js';
export { useStateKeyStorage, type StateKeyStorageOptions } from './hooks/useStateKeyStorage.js';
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
} from './hostComponents.js';
export type { AllMessages, Locale, MessageName, Messages } from './locales/en.js';
export type { KeyturnOptions, RegenerateKeyOptions } from './options.js';
export type { Part, Token } from './theme.js';
