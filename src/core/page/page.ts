import { shared } from '../shared.js';
import { emit, hearOtherTabs, listen, listenForChange } from '../signals.js';
import type { DialogStore } from './dialogStore.js';
import type { PageAttempt } from './pageAttempt.js';

/** A component's options, with the slot that they name. */
export interface SlotOptions {
  keyKind: 'stored' | 'service';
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

export const PAGE_TOPIC = 'keyturn:page.3';

// The name has a version, since a copy of another release may be on the page, with instances of its own classes.
export const page = (): Page =>
  shared('page.3', () => ({ attempts: new Set(), cards: new Set(), outlets: new Set(), outletDialogs: [] }));
export const pageChanged = (): void => emit(PAGE_TOPIC);
export const onPageChange = (listener: () => void): (() => void) => listenForChange(PAGE_TOPIC, listener);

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
