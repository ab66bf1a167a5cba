import type { Attempt, Driver } from '../attempt.js';
import type { Event, Stored } from '../machine.js';
import { shared } from '../shared.js';
import { emit, listenForChange } from '../signals.js';
import type { MaybePromise } from '../types.js';

/** A component's options, with the slot that they name. */
export interface Subject {
  kind: 'held' | 'service';
  slot: string;
  /** What an outlet renders in the component's place. The headless hook has none. */
  Dialog?: unknown;
}

/** What a kind of key adds on a page. */
export interface PageKind<S extends Subject> extends Driver {
  /** Whether the slot keeps the new key. If not, the screen has the only copy, and it is never dropped. */
  keepsKey: boolean;
  /** What the slot of `subject` holds. It may throw. */
  look(subject: S): MaybePromise<Stored>;
  /** Calls `look` when the slot may have changed. Gives the way to stop. */
  watch?(look: () => void): () => void;
  /** Whether the key on screen has died, after another attempt on its slot. */
  checkNewKey?(): Promise<Event>;
}

/** Whatever shows an attempt: a component or hook on the `page`, or a stand-in in the `outlet`. */
export interface Viewer {
  place?: 'page' | 'outlet';
  subject: Subject;
  /** Tells React one stand-in from another. */
  id: number;
}

/** An attempt lives outside React, so that it outlives its component. */
export interface PageAttempt<
  S extends Subject = Subject,
  K extends PageKind<S> = PageKind<S>,
> extends Attempt {
  kind: K;
  /** The latest options of its viewer for this slot. */
  subject: S;
  viewer?: Viewer;
}

interface Page {
  attempts: Set<PageAttempt>;
  /** The mounted outlets. The first one shows the stand-ins. */
  outlets: Set<object>;
  /** The viewers that go on for components that have unmounted. */
  standIns: Viewer[];
}

const TOPIC = 'keyturn:page';

export const page = (): Page =>
  shared('page', () => ({ attempts: new Set(), outlets: new Set(), standIns: [] }));
export const pageChanged = (): void => emit(TOPIC);
export const onPageChange = (listener: () => void): (() => void) => listenForChange(TOPIC, listener);

export const isSeen = ({ viewer }: PageAttempt): boolean =>
  viewer?.place === 'page' || (viewer?.place === 'outlet' && page().outlets.size > 0);

/** Takes a viewer out of the outlet. A key that it showed waits for a remount. */
export function removeStandIn(viewer: Viewer): void {
  if (viewer.place !== 'outlet') return;
  viewer.place = undefined;
  page().standIns = page().standIns.filter((other) => other !== viewer);
  pageChanged();
}

export function leaveSlots(isLeft: (subject: Subject) => boolean): void {
  page()
    .standIns.filter(({ subject }) => isLeft(subject))
    .forEach(removeStandIn);
}

/** The page now speaks of another slot of the same kind, which may be the next person's. */
export const leaveOtherSlots = ({ kind, slot }: Subject): void =>
  leaveSlots((subject) => subject.kind === kind && subject.slot !== slot);
