import { createRegenerateKeyButton } from '../regenerate/RegenerateKeyButton.js';
import { createRotationReminder } from '../regenerate/RotationReminder.js';
import { createSecuritySettings } from '../regenerate/SecuritySettings.js';
import type { DialogComponent } from '../regenerate/useRegenerateDialog.js';
import { lazyComponent, type LazyModule } from './lazyComponent.js';

type Source = LazyModule<typeof import('../regenerate/dialogModule.js')>;

export const lazySecuritySettings = (source: Source): ReturnType<typeof createSecuritySettings> =>
  createSecuritySettings(
    lazyComponent(source, ({ Dialog }) => Dialog),
    lazyComponent(source, ({ PasteForm }) => PasteForm, { fetches: true }),
  );

export const lazyDialog = (source: Source): DialogComponent =>
  lazyComponent(source, ({ Dialog }) => Dialog, { fetches: true });

const source: Source = { load: () => import('../regenerate/dialogModule.js') };

/** The whole card: the masked key, its age, the reminder, the button, and a way to paste a key. */
export const SecuritySettings = /* @__PURE__ */ lazySecuritySettings(source);

/** The button with its dialog, for a host that has its own card. */
export const RegenerateKeyButton = /* @__PURE__ */ createRegenerateKeyButton(
  /* @__PURE__ */ lazyDialog(source),
);

/** Nothing until the key is more than `maxAgeDays` old; then a notice that offers to regenerate it. */
export const RotationReminder = /* @__PURE__ */ createRotationReminder(/* @__PURE__ */ lazyDialog(source));
