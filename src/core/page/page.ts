import { shared } from '../shared.js';
import { emit, hearOtherTabs, listen, listenForChange } from '../signals.js';
import type { DialogStore } from './dialogStore.js';
import type { PageAttempt } from './pageAttempt.js';

/** A component's options, with the slot that they name. */
export interface SlotOptions {
  keyKind: 'held' | 'service';
  slot: string;
  /** The host has not said who is signed in. `slot` is then the last one, and nothing may be called. */
  isAccountLoading?: boolean;
  /** The component that an outlet renders for it. The headless hook has none. */
  OutletDialog?: unknown;
}

/** What is on this page. Attempts live here, outside React, so that they outlive their components. */
interface Page {
  attempts: Set<PageAttempt>;
  /** The dialog of each mounted component, or headless hook. */
  cards: Set<DialogStore>;
  /** The mounted outlets. The first one draws `outletDialogs`. */
  outlets: Set<object>;
  outletDialogs: DialogStore[];
}

const TOPIC = 'keyturn:page.2';

// The name has a version, since a copy of 0.2.0 on the same page stores another shape under `page`.
export const page = (): Page =>
  shared('page.2', () => ({ attempts: new Set(), cards: new Set(), outlets: new Set(), outletDialogs: [] }));
export const pageChanged = (): void => emit(TOPIC);
export const onPageChange = (listener: () => void): (() => void) => listenForChange(TOPIC, listener);

const CLICKS_TOPIC = 'keyturn:clicks';

/** Tells each component of `keyturn/lazy` to forget a click that waits for its dialog. */
export const dropKeptClicks = (): void => emit(CLICKS_TOPIC);
export const onDropKeptClicks = (listener: () => void): (() => void) => listen(CLICKS_TOPIC, listener);

/** The topic of `clearApiKeys()`, which signs out of every service at once. */
export const ALL_ACCOUNTS = 'keyturn:accounts';

export const onSignOut = ({ keyKind, slot }: SlotOptions, listener: () => void): (() => void) =>
  listen(keyKind === 'service' ? ALL_ACCOUNTS : slot, (signal) => signal === 'cleared' && listener());

/** Listens to other tabs only while a sign-out there would have something to drop here. */
export const updateHearing = (): void =>
  hearOtherTabs(page().attempts.size + page().outletDialogs.length > 0);

export const cardFor = (slot: string): DialogStore | undefined =>
  [...page().cards].find(({ options }) => options.slot === slot && !options.isAccountLoading);

/** Someone else may be here now: hides what the outlet shows for the slots that match, and stops their calls. */
export function markOwnersGone(matches: (options: SlotOptions) => boolean): void {
  const isLeft = (options: SlotOptions): boolean => matches(options) && !cardFor(options.slot);
  for (const attempt of [...page().attempts]) {
    if (isLeft(attempt.options) && (attempt.dialog?.place !== 'card' || attempt.options.isAccountLoading))
      attempt.updateOwner('otherSeen');
  }
  for (const dialog of page().outletDialogs) if (isLeft(dialog.options)) dialog.hide();
}

/** A component now uses this slot, so any other slot of the same kind may belong to the previous person. */
export const markOtherOwnersGone = ({ keyKind, slot }: SlotOptions): void =>
  markOwnersGone((other) => other.keyKind === keyKind && other.slot !== slot);
