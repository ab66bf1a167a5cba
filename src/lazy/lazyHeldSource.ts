import type { CodeSource } from '../dialog/useCode.js';
import type { HeldCode } from '../regenerate/dialogModule.js';

export const lazyHeldSource: CodeSource<HeldCode> = {
  load: async () => (await import('../regenerate/dialogModule.js')).heldCode,
};
