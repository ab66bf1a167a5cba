// The same components as the main entry's. Each draws at once, and fetches its dialog afterwards.
export { ApiKeys } from './components/lazy/ApiKeys.js';
export { RegenerateKeyButton, type RegenerateKeyButtonProps } from './components/lazy/RegenerateKeyButton.js';
export { RotationReminder } from './components/lazy/RotationReminder.js';
export { SecuritySettings } from './components/lazy/SecuritySettings.js';
export type { ApiKeysProps } from './components/list/ApiKeysView.js';
