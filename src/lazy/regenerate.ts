import { createRegenerateKeyButton } from '../regenerate/RegenerateKeyButton.js';
import { createRotationReminder } from '../regenerate/RotationReminder.js';
import { createSecuritySettings } from '../regenerate/SecuritySettings.js';
import type { LazyParts } from '../regenerate/useRegenerateDialog.js';
import { lazyFollowKey } from './followKey.js';
import { lazyComponent, type LazyModule } from './lazyComponent.js';

interface Sources {
  dialog: LazyModule<typeof import('../regenerate/dialogModule.js')>;
  record: LazyModule<typeof import('../regenerate/single/record.js')>;
}

export const lazySecuritySettings = ({
  dialog,
  record,
}: Sources): ReturnType<typeof createSecuritySettings> =>
  createSecuritySettings(
    { Dialog: lazyComponent(dialog, ({ Dialog }) => Dialog), followKey: lazyFollowKey(record) },
    lazyComponent(dialog, ({ CheckAndPasteKey }) => CheckAndPasteKey, { fetches: true }),
  );

export const lazyPartsOf = ({ dialog, record }: Sources): LazyParts => ({
  Dialog: lazyComponent(dialog, ({ Dialog }) => Dialog, { fetches: true }),
  followKey: lazyFollowKey(record),
});

const sources: Sources = {
  dialog: { load: () => import('../regenerate/dialogModule.js') },
  record: { load: () => import('../regenerate/single/record.js') },
};

/** The whole card: the masked key, its age, the reminder, the button, and a way to paste a key. */
export const SecuritySettings = /* @__PURE__ */ lazySecuritySettings(sources);

/** The button with its dialog, for a host that has its own card. */
export const RegenerateKeyButton = /* @__PURE__ */ createRegenerateKeyButton(
  /* @__PURE__ */ lazyPartsOf(sources),
);

/** Nothing until the key is more than `maxAgeDays` old; then a notice that offers to regenerate it. */
export const RotationReminder = /* @__PURE__ */ createRotationReminder(/* @__PURE__ */ lazyPartsOf(sources));
