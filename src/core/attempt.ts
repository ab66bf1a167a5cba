import { callSafely, wait } from './async.js';
import { lockedHere, takeLock } from './lock.js';
import { transition, type AttemptEvent, type Effect, type SlotContent } from './machine.js';
import { broadcast, listen } from './signals.js';
import type { Outcome, State } from './state.js';

export const RECHECK_MS = 5000;

/** Does the machine's effects for one kind of key. No method rejects. */
export interface Driver {
  /** `ready`, or `refused` with nothing sent. */
  prepare(): Promise<AttemptEvent>;
  send(): Promise<AttemptEvent>;
  check(): Promise<AttemptEvent>;
  /** Saves the new key, or revokes the old one. */
  afterKeyArrived?(): Promise<AttemptEvent | void>;
  saveAgain?(): Promise<AttemptEvent>;
  revokeOld?(): Promise<void>;
  /** Tells the host of an outcome, or with none, of success. */
  report(outcome?: Outcome): unknown;
}

/** The event of a driver that has no key to give. */
export const refused = (outcome: Outcome, stored?: SlotContent): AttemptEvent => ({
  type: 'refused',
  outcome,
  stored,
});

/** The machine, running. */
export interface Attempt {
  state: State;
  /** How many effects are under way. */
  running: number;
  start(): void;
  dispatch(event: AttemptEvent): void;
  /** Counts `work` as an effect, and dispatches the event that it gives. */
  run(work: () => Promise<AttemptEvent | void>): Promise<void>;
}

interface AttemptOptions {
  /** Whether an outcome that may change is checked again, unasked. */
  rechecks: boolean;
  /** A further reason to end in `busy`, asked once the lock is held. */
  isBlocked?: () => Promise<boolean>;
  /** Hears of each new state, and of the end of each effect. */
  onChange: () => void;
  /** Called once the host has been told of an outcome, or with none, of success. */
  onReported?: (outcome?: Outcome) => void;
}

/** Takes the slot's lock at once. */
export function createAttempt(
  slot: string,
  driver: Driver,
  { rechecks, isBlocked, onChange, onReported }: AttemptOptions,
): Attempt {
  const lock = takeLock(slot);
  let wasSent = false;
  let isChecking = false;
  const locks = lockedHere();

  /** No host callback runs inside the lock. */
  async function report(outcome?: Outcome): Promise<void> {
    const unlock = await lock;
    await unlock?.();
    if (wasSent) broadcast(slot, 'sent', driver);
    wasSent = false;
    await callSafely(() => driver.report(outcome));
    onReported?.(outcome);
  }

  async function check(delay?: number): Promise<AttemptEvent | void> {
    const stop = listen(slot, (signal) => signal === 'sending' && attempt.dispatch({ type: 'superseded' }));
    if (delay) await wait(delay);
    const isWanted = !delay || ('rechecks' in attempt.state && attempt.state.rechecks);
    // A check that is already open answers for both.
    if (!isWanted || isChecking) return void stop();
    isChecking = true;
    const event = await driver.check();
    isChecking = false;
    stop();
    return event;
  }

  const effects: Record<Effect, (state: State) => Promise<AttemptEvent | void>> = {
    send() {
      wasSent = true;
      broadcast(slot, 'sending');
      return driver.send();
    },
    check: () => check(),
    checkSoon: () => check(RECHECK_MS),
    async afterKeyArrived() {
      const event = await driver.afterKeyArrived?.();
      if (event) attempt.dispatch(event);
      await report();
    },
    saveAgain: async () => driver.saveAgain?.(),
    revokeOld: async () => driver.revokeOld?.(),
    report: (state) => report('outcome' in state ? state.outcome : undefined),
  };

  const attempt: Attempt = {
    state: { name: 'preparing', rechecks },
    running: 0,
    start: () =>
      void attempt.run(async () =>
        (await lock) && !(await isBlocked?.()) ? driver.prepare() : refused({ code: 'busy' }),
      ),
    dispatch(event) {
      // `resetKeyturn()` has replaced the locks, and so forgotten this attempt.
      if (lockedHere() !== locks) return;
      const before = attempt.state;
      const [next, ...names] = transition(before, event);
      attempt.state = next;
      for (const name of names) void attempt.run(() => effects[name](next));
      if (next !== before) onChange();
    },
    async run(work) {
      attempt.running++;
      try {
        const event = await work();
        if (event) attempt.dispatch(event);
      } finally {
        attempt.running--;
        onChange();
      }
    },
  };
  return attempt;
}
