// What is on this page: its cards, outlets and attempts. Attempts live here, outside React, so that they outlive their cards.
import { callSafely, type ReadOrder } from '../async.js';
import type { Driver } from '../attempt.js';
import type { AttemptEvent } from '../machine.js';
import { shared } from '../shared.js';
import { ALL_ACCOUNTS, emit, listen, listenForChange, syncBroadcastChannel } from '../signals.js';
import type { NextStep, Outcome, State } from '../state.js';
import type { ProblemOptions } from '../types.js';
import type { Owner, OwnerEvent } from './owner.js';

export interface QueryClientOptions extends ProblemOptions {
  /**
   * Your react-query 5 `QueryClient`. Each request is then a mutation on it, whose key starts with `'keyturn'`.
   * It is never retried or paused, and holds no API key. Default: a private client.
   */
  queryClient?: { getMutationCache(): unknown; defaultMutationOptions(options?: never): unknown };
}

/** A card's options, with the slot that they name. */
export interface SlotOptions extends QueryClientOptions {
  keyKind: 'stored' | 'service';
  slot: string;
  /** The host has not said who is signed in. `slot` is then the last one, and nothing may be called. */
  isAccountLoading?: boolean;
  /** The component that an outlet renders for it. The headless hook has none. */
  OutletDialog?: unknown;
  onDone?: () => unknown;
  /** Called when the outlet has closed this card's dialog. */
  onOutletClose?: () => void;
}

/** What a kind of key adds to its driver on a page. */
export interface PageDriver<Question = unknown> extends Driver {
  /** What was confirmed, and what Try Again asks. */
  readonly question: Question;
  /** For the mutation: the second part of its key, and the error that it ends in. */
  readonly action: string;
  errorOf(outcome: Outcome): Error;
  /** What the dialog offers after `outcome`. */
  nextStep(outcome: Outcome): NextStep;
  /** A new key is on its way into storage, so the page should not close. */
  readonly hasOpenSave?: boolean;
  /** Follows the slot until the function that it returns is called. */
  watch(): () => void;
  /** Reads the slot to learn who is here. `restored`: Back has restored the page, which may have missed a sign-out. */
  checkOwner(reason?: 'restored'): void;
}

/** A `PageAttempt`, as the page and its dialogs see it. Only this file and assignDialog.ts write `options`, `owner` and `dialog`. */
export interface AttemptOnPage<D extends PageDriver = PageDriver> {
  readonly state: State;
  readonly driver: D;
  readonly ownerChecks: ReadOrder;
  /** The slots of the cards that were on the page with its own. They are all one person's. */
  readonly ownersSlots: Set<string>;
  options: SlotOptions;
  owner: Owner;
  dialog: DialogOnPage | undefined;
  dispatch(event: AttemptEvent): void;
  createOutletDialog(): DialogOnPage;
  // Methods, so that their code loads with the dialog, and not with the card.
  assignDialog(): void;
  updateOwner(event: OwnerEvent): void;
  remove(): void;
}

/** A `DialogStore`, as the page sees it. */
export interface DialogOnPage {
  readonly id: number;
  readonly place: 'card' | 'outlet';
  readonly options: SlotOptions;
  readonly hasUnmounted: boolean;
  readonly isOpen: boolean;
  readonly isOnScreen: boolean;
  readonly attemptOnScreen: AttemptOnPage | undefined;
  show(attempt: AttemptOnPage): void;
  update(): void;
}

interface Page {
  attempts: Set<AttemptOnPage>;
  /** The dialog of each mounted card. */
  cards: Set<DialogOnPage>;
  /** The mounted outlets. The first one draws `outletDialogs`. */
  outlets: Set<object>;
  outletDialogs: DialogOnPage[];
  /** By slot, when a controlled dialog went away with its `open` still true. useOpenProp.ts says why. */
  staleOpenProps: Map<string, { at: number; wasHostTold: boolean }>;
  /** An outlet has unmounted in this very commit. */
  isOutletLeaving?: boolean;
}

export const PAGE_TOPIC = 'keyturn:page.4';

// The name has a version, since a copy of another release may be on the page, with instances of its own classes.
export const page = (): Page =>
  shared('page.4', () => ({
    attempts: new Set(),
    cards: new Set(),
    outlets: new Set(),
    outletDialogs: [],
    staleOpenProps: new Map(),
  }));
export const pageChanged = (): void => emit(PAGE_TOPIC);
export const onPageChange = (listener: () => void): (() => void) => listenForChange(PAGE_TOPIC, listener);

export const cardFor = (slot: string): DialogOnPage | undefined =>
  [...page().cards].find(({ options }) => options.slot === slot && !options.isAccountLoading);

export const attemptsFor = (slot: string): AttemptOnPage[] =>
  [...page().attempts].filter(({ options }) => options.slot === slot);

export const attemptsIn = (dialog: DialogOnPage): AttemptOnPage[] =>
  [...page().attempts].filter((attempt) => attempt.dialog === dialog);

/** An attempt uses the latest options that its dialog has had for its slot. */
export function refreshOptions(attempt: AttemptOnPage): void {
  const { dialog, options } = attempt;
  const source = dialog ?? (options.isAccountLoading ? cardFor(options.slot) : undefined);
  if (source?.options.slot === options.slot) attempt.options = source.options;
}

/** Call it after any change to an attempt or a dialog. */
export function updatePage(): void {
  const { attempts, cards, outletDialogs } = page();
  const dialogs = new Set([...cards, ...outletDialogs, ...[...attempts].map(({ dialog }) => dialog)]);
  for (const attempt of [...attempts]) attempt.assignDialog();
  for (const dialog of dialogs) dialog?.update();
  if (page().outletDialogs.some(({ isOpen }) => !isOpen)) return removeFromOutlet(({ isOpen }) => !isOpen);
  // Other tabs are heard only while what they do would change something here. A stored key's card hears its storage.
  const hasServiceCard = [...cards].some(({ options }) => options.keyKind === 'service');
  syncBroadcastChannel(hasServiceCard || attempts.size + page().outletDialogs.length > 0);
  pageChanged();
}

/** Removes the matching dialogs, if any, and updates the page. A key in one of them goes on waiting for its owner. */
export function removeFromOutlet(matches: (dialog: DialogOnPage) => boolean): void {
  const removed = page().outletDialogs.filter(matches);
  if (removed.length)
    page().outletDialogs = page().outletDialogs.filter((dialog) => !removed.includes(dialog));
  updatePage();
  // With no outlet left, the whole app has unmounted.
  if (page().outlets.size)
    for (const { options } of removed) void callSafely(() => options.onOutletClose?.());
}

/** Whether an outlet will go on showing what a card with these options leaves behind. */
export const hasOutletFor = ({ OutletDialog }: SlotOptions): boolean =>
  page().outlets.size > 0 && !!OutletDialog;

/**
 * Tells the record of a slot with no card to forget. An outlet puts that off until it unmounts too: the app is
 * then still running, and the card may only be behind a spinner.
 */
export function forgetSlotIfUnused(slot: string): void {
  if (!cardFor(slot) && !page().outlets.size) emit(slot, 'unmounted');
}

/** Someone else may be here now: hides what the outlet shows for the slots that match, and stops their calls. */
export function markOwnersGone(matches: (options: SlotOptions, attempt?: AttemptOnPage) => boolean): void {
  const hasNoCard = (options: SlotOptions, attempt?: AttemptOnPage): boolean =>
    matches(options, attempt) && !cardFor(options.slot);
  for (const attempt of [...page().attempts]) {
    if (
      hasNoCard(attempt.options, attempt) &&
      (attempt.dialog?.place !== 'card' || attempt.options.isAccountLoading)
    )
      attempt.updateOwner('otherSeen');
  }
  removeFromOutlet(({ options, attemptOnScreen }) => hasNoCard(options, attemptOnScreen));
}

/** An account's list of keys and its single key have a slot each, and one owner. */
const accountIn = (slot: string): string => slot.replace(/^single:/, 'service:');

/** A component now uses this slot, so any other slot of the same kind may belong to the previous person. */
export function markOtherOwnersGone({ keyKind, slot }: SlotOptions): void {
  for (const { options, ownersSlots } of page().attempts) if (cardFor(options.slot)) ownersSlots.add(slot);
  markOwnersGone(
    (other, attempt) =>
      other.keyKind === keyKind &&
      accountIn(other.slot) !== accountIn(slot) &&
      !attempt?.ownersSlots.has(slot),
  );
}

export const onSignOut = ({ keyKind, slot }: SlotOptions, listener: () => void): (() => void) =>
  listen(keyKind === 'service' ? ALL_ACCOUNTS : slot, (signal) => signal === 'cleared' && listener());
