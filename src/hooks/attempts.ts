import { announce, listen } from '../core/changes.js';
import type { KeyRotationError } from '../core/errors.js';
import type { AuditOptions } from '../core/types.js';
import type { FlowOptions, Resolved } from './options.js';

export interface RegenerateKeyOptions extends FlowOptions, AuditOptions {}

export interface FlowState {
  step: 'idle' | 'pending' | 'reveal' | 'error';
  /** The request has been open for ten seconds. It goes on. */
  isSlow: boolean;
  /** The new key, from its arrival until `reset()`. */
  newKey: string | null;
  /** What became of saving `newKey`. */
  saveState: 'saving' | 'saved' | 'failed' | null;
  /** The key that this rotation set out to replace. */
  oldKey: string | null;
  /** Whether `oldKey` works; null when that is not known. */
  oldKeyWorks: boolean | null;
  error: KeyRotationError | null;
  /** `oldKey` is being checked again. */
  isChecking: boolean;
}

export const IDLE: FlowState = {
  step: 'idle',
  isSlow: false,
  newKey: null,
  saveState: null,
  oldKey: null,
  oldKeyWorks: null,
  error: null,
  isChecking: false,
};

/** One confirmation and all that follows. It lives outside React, so that it outlives an unmount. */
export interface Attempt {
  state: FlowState;
  /** Its component's latest options for this slot. */
  options: Resolved<RegenerateKeyOptions>;
  /** A mounted component shows it. */
  owned: boolean;
  /** Work still running for it, which `clear()` must be able to reach. */
  tasks: number;
  /** Its person has left: nothing more is shown, saved or called. */
  dropped?: boolean;
  /** A later request for the slot explains whatever happens to the old key now. */
  superseded?: boolean;
}

const TOPIC = 'keyturn:attempts';
const attempts = new Set<Attempt>();

export const attemptsFor = (slot: string): Attempt[] =>
  [...attempts].filter((attempt) => attempt.options.storage.id === slot);

/** A key is on its way, or waits to be acknowledged. */
export const holdsKey = (attempt: Attempt | undefined): boolean =>
  attempt?.state.step === 'pending' || attempt?.state.step === 'reveal';

export const onAttemptChange = (listener: () => void): (() => void) => listen(TOPIC, listener);

function askBeforeLeaving(event: BeforeUnloadEvent): void {
  event.preventDefault();
  event.returnValue = true; // Chrome before 119 ignores preventDefault here.
}

export function update(attempt: Attempt, patch?: Partial<FlowState>): void {
  // A closed attempt stays closed unless the patch reopens it.
  if (patch && !attempt.dropped && (patch.step || attempt.state !== IDLE)) {
    attempt.state = patch === IDLE ? IDLE : { ...attempt.state, ...patch };
  }
  if (attempt.state !== IDLE || attempt.tasks) attempts.add(attempt);
  else attempts.delete(attempt);
  if ([...attempts].some(holdsKey)) addEventListener('beforeunload', askBeforeLeaving);
  else removeEventListener('beforeunload', askBeforeLeaving);
  announce(TOPIC);
}

/** Keeps `attempt` listed while `work` runs, even if it is closed meanwhile. */
export async function during(attempt: Attempt, work: () => Promise<void>): Promise<void> {
  attempt.tasks++;
  try {
    await work();
  } finally {
    attempt.tasks--;
    update(attempt);
  }
}

export function drop(attempt: Attempt): void {
  attempt.dropped = true;
  attempt.state = IDLE;
  update(attempt);
}
