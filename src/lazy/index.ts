// The same components as the main entry's. Each draws at once, and fetches its dialog afterwards.
export type { ApiKeysComponent, ApiKeysProps } from '../api-keys/ApiKeys.js';
export type { KeyComponent, SecuritySettingsProps } from '../regenerate/options.js';
export type { RegenerateKeyButtonProps } from '../regenerate/RegenerateKeyButton.js';
export { ApiKeys } from './apiKeys.js';
export { RegenerateKeyButton, RotationReminder, SecuritySettings } from './regenerate.js';
