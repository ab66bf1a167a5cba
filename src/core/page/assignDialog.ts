// Decides which dialog draws an attempt, and tracks whether its owner is here.
import { hasResult, isOpen } from '../state.js';
import { nextOwner, type Owner, type OwnerEvent } from './owner.js';
import {
  cardFor,
  hasOutletFor,
  page,
  refreshOptions,
  removeFromOutlet,
  type AttemptOnPage,
  type DialogOnPage,
} from './page.js';

/** The dialog that draws an attempt. It keeps the one that it has for as long as it can. One in the outlet is made on demand. */
function dialogFor(attempt: AttemptOnPage): DialogOnPage | undefined {
  const { owner, dialog, state, options } = attempt;
  if (owner !== 'here') return undefined;
  const card = cardFor(options.slot);
  // Its owner is back. A request whose dialog was closed comes to the outlet only with its key or its outcome.
  if (!dialog) return card ?? (hasResult(state) ? outletDialogFor(attempt) : undefined);
  // The host was loading its user, and a card now names the account again.
  if (options.isAccountLoading && card) return card;
  if (dialog.place === 'outlet') return page().outletDialogs.includes(dialog) ? dialog : undefined;

  const showsThisAttempt = dialog.attemptOnScreen === attempt;
  if (dialog.hasUnmounted)
    return showsThisAttempt && isOpen(state) && dialog.options.slot === options.slot
      ? outletDialogFor(attempt)
      : undefined;
  // A host that loads its user may be signing them out, so only what is on screen stays.
  return showsThisAttempt || !dialog.options.isAccountLoading ? dialog : undefined;
}

function outletDialogFor(attempt: AttemptOnPage): DialogOnPage | undefined {
  const { slot } = attempt.options;
  if (!hasOutletFor(attempt.options)) return undefined;
  const open = page().outletDialogs.find(({ options }) => options.slot === slot);
  if (!open) page().outletDialogs = [...page().outletDialogs, attempt.createOutletDialog()];
  return open ?? page().outletDialogs.at(-1);
}

export function assignDialog(attempt: AttemptOnPage): void {
  const { owner, dialog: before } = attempt;
  const dialog = (attempt.dialog = dialogFor(attempt));
  refreshOptions(attempt);
  if (!dialog) attempt.owner = nextOwner(owner, 'outOfSight');
  if (dialog === before || owner !== 'here') return;
  if (!dialog) attempt.ownerChecks.cancel();
  else if (isOpen(attempt.state)) dialog.show(attempt);
  // Wait for the commit to end. If it mounts another account's card, no call may be made for this one.
  if (before) queueMicrotask(() => attempt.driver.checkOwner());
}

function applyOwnerEvent(attempt: AttemptOnPage, event: OwnerEvent): void {
  const owner = nextOwner(attempt.owner, event);
  if (owner === attempt.owner) return;
  attempt.owner = owner;
  // In the outlet, even the question that Try Again led to is the owner's.
  removeFromOutlet((dialog) => owner === 'gone' && dialog === attempt.dialog);
}

/** Applies a change of owner that was seen on the page, and cancels the open reads. */
export function updateOwner(attempt: AttemptOnPage, event: OwnerEvent): void {
  if (nextOwner(attempt.owner, event) !== attempt.owner) attempt.ownerChecks.cancel();
  applyOwnerEvent(attempt, event);
}

/** Call it before reading the slot. What it returns takes the result, and gives false if that came too late. */
export function startOwnerCheck(attempt: AttemptOnPage): (found: Owner) => boolean {
  const isLatest = attempt.ownerChecks.start();
  return (found) => {
    if (!isLatest()) return false;
    if (found === 'gone') applyOwnerEvent(attempt, 'otherSeen');
    if (found === 'here')
      applyOwnerEvent(attempt, cardFor(attempt.options.slot) ? 'ownerSeenByCard' : 'ownerSeen');
    return true;
  };
}
