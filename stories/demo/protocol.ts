// What the demo's page and its backend both know.
import type { AuditEvent, KeyService, ServiceAuditEvent } from '../../src/index.js';

export const VIEW_NAMES = ['browser', 'single', 'several', 'server'] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

/** A control's answer, or why there is none. */
export type Reply<Answer> = { answer?: Answer; silence?: 'signed_out' | 'no_answer' };

/** How the host's own keys work, in the views `single` and `several`. */
export interface Settings {
  isReadable?: boolean;
  names?: KeyService['names'];
  hasScopes?: boolean;
  hasExtras?: boolean;
  /** The backend has no regenerate, so the kit creates and then revokes. */
  lacksRegenerate?: boolean;
}

/** The keys around the last request, masked, as the backend judges them at this moment. */
export interface Report {
  refused: string[];
  accepted: string[];
  /** How many more it accepts, which the request left alone. */
  others: number;
}

/** All that the demo may say about one view. It holds no key. */
export interface Status {
  settings: Settings;
  /** The faults on offer, each with what it does. */
  faults: Record<string, string>;
  /** The one that is set for the next request. */
  fault?: string;
  isAnswerWaiting: boolean;
  hasKey: boolean;
  /** The card's React key. It changes when a control has changed the keys behind the card's back. */
  revision: number;
  report?: Report;
  events: (AuditEvent | ServiceAuditEvent)[];
  alert?: { subject: string; text: string };
}

export interface Session {
  userId: string;
  /** The backend's copy of the key that the browser keeps, if it works. */
  apiKey?: string;
}

/** What a control may send. Each reads its own field. */
export interface ControlInput {
  apiKey: string;
  fault: string;
  event: AuditEvent | ServiceAuditEvent;
  settings: Settings;
}
