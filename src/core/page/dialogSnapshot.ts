// Not in dialogStore.ts, since `keyturn/lazy` needs `CLOSED` before it has fetched the store.
import type { State } from '../state.js';
import type { PageDriver } from './pageAttempt.js';

export interface DialogSnapshot<D extends PageDriver> {
  isOpen: boolean;
  /** What is asked, or what the attempt on screen was about. */
  question?: D['question'];
  /** The state and the driver of the attempt on screen. */
  state: State;
  driver?: D;
  /** A request for this slot is open, from this component or any other. */
  isSending: boolean;
}

export const CLOSED: DialogSnapshot<never> = { isOpen: false, state: { name: 'ended' }, isSending: false };
