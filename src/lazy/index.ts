// The same components as the main entry's. Each draws at once, and fetches its dialog afterwards.
export { ApiKeys } from './ApiKeys.js';
export { RegenerateKeyButton, type RegenerateKeyButtonProps } from './RegenerateKeyButton.js';
export { RotationReminder } from './RotationReminder.js';
export { SecuritySettings } from './SecuritySettings.js';
export type { ApiKeysProps } from '../api-keys/ApiKeys.js';
