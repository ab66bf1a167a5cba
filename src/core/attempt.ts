import { callSafely, wait } from './hostCode.js';
import { takeLock } from './lock.js';
import { transition, type Effect, type Event, type Outcome, type State } from './machine.js';
import { broadcast, listen } from './signals.js';

export const RECHECK_MS = 5000;

/** All that differs between the kinds of key: how they send, find out, and keep. None rejects. */
export interface Driver {
  /** `ready`, or `refused` with nothing sent. */
  prepare(): Promise<Event>;
  send(): Promise<Event>;
  check(): Promise<Event>;
  keep(): Promise<Event>;
  saveAgain(): Promise<Event>;
  revokeOld?(): Promise<Event>;
  /** Tells the host of an outcome, or with none, of success. */
  report(outcome?: Outcome): unknown;
}

/** The machine, running. */
export interface Attempt {
  state: State;
  /** How many effects are under way. */
  running: number;
  start(): void;
  dispatch(event: Event): void;
  /** Counts `work` as an effect, and dispatches the event that it gives. */
  run(work: () => Promise<Event | void>): Promise<void>;
}

/** Takes the slot's lock at once. `onChange` hears of each new state, and of the end of each effect. */
export function createAttempt(
  slot: string,
  driver: Driver,
  rechecks: boolean,
  onChange: () => void,
): Attempt {
  const lock = takeLock(slot);
  let wasSent = false;

  /** No host callback runs inside the lock. */
  async function report(outcome?: Outcome): Promise<void> {
    const unlock = await lock;
    await unlock?.();
    if (wasSent) broadcast(slot, 'sent', attempt);
    wasSent = false;
    await callSafely(() => driver.report(outcome));
  }

  async function check(delay?: number): Promise<Event | void> {
    const stop = listen(slot, (signal) => signal === 'sending' && attempt.dispatch({ type: 'superseded' }));
    if (delay) await wait(delay);
    const event = !delay || attempt.state.rechecks ? await driver.check() : undefined;
    stop();
    return event;
  }

  const effects: Record<Effect, (state: State) => Promise<Event | void>> = {
    send() {
      wasSent = true;
      broadcast(slot, 'sending');
      return driver.send();
    },
    check: () => check(),
    checkSoon: () => check(RECHECK_MS),
    async keep() {
      attempt.dispatch(await driver.keep());
      await report();
    },
    saveAgain: driver.saveAgain,
    revokeOld: async () => driver.revokeOld?.(),
    report: (state) => report(state.outcome),
  };

  const attempt: Attempt = {
    state: { name: 'preparing', rechecks },
    running: 0,
    start: () =>
      void attempt.run(async () =>
        (await lock) ? driver.prepare() : { type: 'refused', outcome: { code: 'busy' } },
      ),
    dispatch(event) {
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
