import type { CodeSource } from '../../hooks/useCode.js';
import { heldCode, type HeldCode } from './heldCode.js';

export const heldSource: CodeSource<HeldCode> = { code: heldCode };
