import type { SlotOptions } from '../core/page/page.js';
import type { RotateKeyOptions } from '../core/types.js';

/** The options of a component for a held key, with their defaults filled in. */
export interface HeldOptions extends RotateKeyOptions, SlotOptions {
  onRegenerated?: (apiKey: string) => unknown;
}
