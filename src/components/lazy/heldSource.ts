import type { CodeSource } from '../../hooks/useCode.js';
import type { HeldCode } from '../held/heldCode.js';

export const heldSource: CodeSource<HeldCode> = {
  load: async () => (await import('../held/heldCode.js')).heldCode,
};
