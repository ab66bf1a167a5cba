import type { CodeSource } from '../dialog/useCode.js';
import { heldCode, type HeldCode } from './dialogModule.js';

export const heldSource: CodeSource<HeldCode> = { code: heldCode };
