import { maskKey } from '../../../src/core/index.js';
import type { ControlInput, Report, Settings, Status } from '../protocol.js';

const MAX_EVENTS = 8;

/** One person's keys in one view. */
export interface ViewBackend<Saved = unknown> {
  activity: Activity;
  /** For a view that is slow to start. Its card waits for this, or its first read could time out. */
  ready?(): Promise<unknown>;
  /** Answers the kit's requests. Rejects where the connection drops. */
  handle(request: Request): Promise<Response>;
  /** The view's own demo controls. */
  controls: Record<string, (input: ControlInput) => unknown>;
  /** What a restart needs. */
  toSaved(): Saved;
}

/** What has happened in one view, and what is set to happen next. */
export class Activity {
  settings: Settings = {};
  fault?: string;
  isAnswerWaiting = false;
  revision = 0;
  events: Status['events'] = [];
  alert: Status['alert'];
  readonly faults: Status['faults'];
  readonly acceptedKeys: () => string[];
  #acceptedBefore?: string[];

  constructor(faults: Status['faults'], acceptedKeys: () => string[]) {
    this.faults = faults;
    this.acceptedKeys = acceptedKeys;
  }

  accepts(apiKey: string | null | undefined): boolean {
    return !!apiKey && this.acceptedKeys().includes(apiKey);
  }

  /** Call it before anything that may change a key. The report then tells of that change alone. */
  startReport(): void {
    this.#acceptedBefore = this.acceptedKeys();
  }

  /** Gives the fault that is set, once. */
  takeFault(): string | undefined {
    const { fault } = this;
    this.fault = undefined;
    if (fault === 'hang') this.isAnswerWaiting = true;
    return fault;
  }

  record(event: Status['events'][number]): void {
    this.events = [event, ...this.events].slice(0, MAX_EVENTS);
  }

  toStatus(): Status {
    const { settings, faults, fault, isAnswerWaiting, revision, events, alert } = this;
    const [hasKey, report] = [this.acceptedKeys().length > 0, this.#report()];
    return { settings, faults, fault, isAnswerWaiting, revision, events, alert, hasKey, report };
  }

  #report(): Report | undefined {
    const before = this.#acceptedBefore;
    if (!before) return undefined;
    const now = this.acceptedKeys();
    const newOrOnly = now.length === 1 ? now : now.filter((key) => !before.includes(key));
    const accepted = newOrOnly.length > 2 ? [] : newOrOnly.map(maskKey); // More are only counted.
    const refused = before.filter((key) => !now.includes(key)).map(maskKey);
    return { refused, accepted, others: now.length - accepted.length };
  }
}
