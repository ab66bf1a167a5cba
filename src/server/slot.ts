import type { RotateKeyOptions } from '../core/types.js';

/** The signed-in person's key. `storage.id` must differ from person to person. */
export type KeySlot = Omit<RotateKeyOptions, 'recheck' | 'expectedKey'>;

export interface RequestContext {
  /** Aborted when the browser hangs up. It ends a wait, and never a rotation. */
  signal: AbortSignal;
  /** Takes work that goes on after the answer, for `waitUntil`. */
  keepAlive(work: Promise<unknown>): void;
}
