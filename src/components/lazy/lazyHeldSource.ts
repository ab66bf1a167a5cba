import type { CodeSource } from '../../hooks/useCode.js';
import type { HeldCode } from '../held/heldCode.js';

export const lazyHeldSource: CodeSource<HeldCode> = {
  load: async () => (await import('../held/heldCode.js')).heldCode,
};
