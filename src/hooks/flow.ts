import { listen } from '../core/changes.js';
import { readKey } from '../core/slot.js';
import {
  attemptsFor,
  drop,
  holdsKey,
  IDLE,
  onAttemptChange,
  update,
  type Attempt,
  type FlowState,
} from './attempts.js';
import { checkAgain, fail, saveAgain } from './runAttempt.js';

/** One component's hold on the attempts: which one it shows, and when it may take one over. */
export interface Flow {
  getState(): FlowState;
  subscribe(onChange: () => void): () => void;
  setOptions(options: Attempt['options']): void;
  /** Synchronous, so that two clicks in one tick give one attempt. Gives it if it is to be run. */
  begin(): Attempt | undefined;
  reset(): void;
  saveAgain(): void;
  checkAgain(): void;
}

const isAbout = ({ state }: Attempt, key: string | null | undefined): boolean =>
  !!key && (key === state.oldKey || key === state.newKey);

export function createFlow(options: Attempt['options']): Flow {
  let current: Attempt | undefined;
  let mounted = false;
  let stopWatchingSlot: (() => void) | undefined;

  /** Lets go of the current attempt. One that holds a key waits for the next component. */
  function release(): void {
    const attempt = current;
    current = undefined;
    if (!attempt) return;
    attempt.owned = false;
    update(attempt, holdsKey(attempt) ? undefined : IDLE);
  }

  function take(attempt: Attempt, state?: Partial<FlowState>): void {
    const previous = current;
    current = Object.assign(attempt, { owned: true, options });
    update(attempt, state);
    if (previous) update(Object.assign(previous, { owned: false }), IDLE);
  }

  /** Takes over what an unmounted component left, if storage shows that it is the same person's. */
  async function claim(): Promise<void> {
    const isLeft = (attempt: Attempt): boolean => !attempt.owned && attempt.state !== IDLE;
    const { storage } = options;
    for (const left of attemptsFor(storage.id).filter(isLeft)) {
      const stored = await readKey(storage);
      const unchanged = mounted && storage.id === options.storage.id && isLeft(left) && !holdsKey(current);
      // Unreadable storage says nothing of who is here: the key is kept, and not shown.
      if (!unchanged || stored === undefined) return;
      if (isAbout(left, stored)) take(left);
      else if (left.state.step !== 'pending') drop(left);
    }
  }

  /** The host switched storage: the attempt stays only if the new slot holds the same person's key. */
  async function checkSwitch(attempt: Attempt): Promise<void> {
    const stored = await readKey(options.storage);
    const isElsewhere = current === attempt && attempt.options.storage.id !== options.storage.id;
    if (isElsewhere && attempt.state.oldKey && !isAbout(attempt, stored)) release();
  }

  function watchSlot(): void {
    stopWatchingSlot?.();
    stopWatchingSlot = listen(options.storage.id, claim);
    void claim();
  }

  return {
    getState: () => current?.state ?? IDLE,
    subscribe(onChange) {
      mounted = true;
      if (current) current.owned = true; // Begun by a child's effect, before this one ran.
      watchSlot();
      const stop = onAttemptChange(() => {
        onChange();
        void claim();
      });
      return () => {
        mounted = false;
        stop();
        stopWatchingSlot?.();
        release();
      };
    },
    setOptions(next) {
      const switched = next.storage.id !== options.storage.id;
      options = next;
      if (switched && mounted) watchSlot();
      if (current?.options.storage.id === next.storage.id) current.options = next;
      else if (current) void checkSwitch(current);
    },
    begin() {
      if (holdsKey(current)) return undefined;
      const others = attemptsFor(options.storage.id);
      const attempt: Attempt = { state: IDLE, options, owned: true, tasks: 0 };
      take(attempt, { step: 'pending' });
      attempt.owned = mounted;
      // Even a key that is already saved must not die before its person has seen it.
      if (others.some(holdsKey)) return void fail(attempt, 'busy');
      for (const other of others) other.superseded = true;
      return attempt;
    },
    reset() {
      if (current && current.state.step !== 'pending') update(current, IDLE);
    },
    saveAgain: () => current && saveAgain(current),
    checkAgain: () => current && checkAgain(current),
  };
}
