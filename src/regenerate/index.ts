// Each component is given its dialog here, so that `keyturn/lazy` can give it one that is fetched later.
import { Dialog, CheckAndPasteKey } from './dialogModule.js';
import { createRegenerateKeyButton } from './RegenerateKeyButton.js';
import { createRotationReminder } from './RotationReminder.js';
import { createSecuritySettings } from './SecuritySettings.js';
import { followKey } from './single/record.js';

export { ConfirmRegenerateDialog, type ConfirmRegenerateDialogProps } from './ConfirmRegenerateDialog.js';
export type { KeyComponent, SecuritySettingsProps } from './options.js';
export type { RegenerateKeyButtonProps } from './RegenerateKeyButton.js';

/** The whole card: the masked key, its age, the reminder, the button, and a way to paste a key. */
export const SecuritySettings = /* @__PURE__ */ createSecuritySettings(
  { Dialog, followKey },
  CheckAndPasteKey,
);

/** The button with its dialog, for a host that has its own card. */
export const RegenerateKeyButton = /* @__PURE__ */ createRegenerateKeyButton({ Dialog, followKey });

/** Nothing until the key is more than `maxAgeDays` old; then a notice that offers to regenerate it. */
export const RotationReminder = /* @__PURE__ */ createRotationReminder({ Dialog, followKey });
