import { createApiKeys } from './ApiKeys.js';
import { AdoptForm, Doubt, ServiceDialog } from './dialog/ServiceDialog.js';

export type { ApiKeysComponent, ApiKeysProps } from './ApiKeys.js';
export type { ApiKeysControls } from './controls.js';

/** The keys that a backend keeps for the signed-in person: list, create, regenerate and revoke. */
export const ApiKeys = /* @__PURE__ */ createApiKeys({ Dialog: ServiceDialog, AdoptForm, Doubt });
