// Holds what a tab shows against the backend. Each exception is something that the page cannot know.
import { expect } from 'vitest';
import { checkPage } from './leaks.js';

const RECHECK_MS = 5000;
/** By then the second check has run, and `current` has caught up. */
export const SETTLED_MS = 9000;

export const isInDoubt = (tab) => /may have changed/.test(tab.text('root'));
const confirmsOf = ({ confirms }, account) => confirms.filter((one) => one.account === account);
const lateKillerOf = ({ confirms }, key) => confirms.find(({ lateCommit }) => lateCommit?.killedKey === key);
const hasArrived = ({ confirms }, key) => confirms.some(({ newKey }) => newKey === key);
const isOwed = ({ newKey, isAcknowledged, isDropped }) => newKey && !isAcknowledged && !isDropped;

/** Promise 1: the keys that reached the browser, and that nobody has seen or replaced on purpose in another tab. */
export const owedKeys = (backend) =>
  backend.confirms
    .filter(isOwed)
    .filter(({ newKey }) => !lateKillerOf(backend, newKey) && !wasReplacedElsewhere(backend, newKey))
    .map(({ newKey }) => newKey);

/** A key that waits out of sight holds no lock. */
function wasReplacedElsewhere({ confirms }, key) {
  const index = confirms.findIndex(({ newKey }) => newKey === key);
  const { tab, account } = confirms[index];
  const isElsewhere = (one) => one.tab !== tab && one.wasSent && one.oldKey === key && !one.wasUnderKey;
  return !account.works(key) && confirms.slice(index).some(isElsewhere);
}

/** A key that no answer brought to this tab has come from `current`. From now on it counts as that request's answer. */
function noteRecovered(backend, tab, key, seen) {
  const sent = backend.confirms.filter((one) => one.tab === tab && one.wasSent && !one.isRevoke);
  if (sent.some(({ newKey }) => newKey === key)) return;
  const unanswered = sent.filter(({ newKey, account }) => !newKey && account === backend.owners.get(key));
  // Under a late `current`, it may be the key of the request before.
  const lost = unanswered.findLast(({ oldKey }) => !backend.lagMs || oldKey !== key);
  expect([backend.readable, !!lost, lost?.oldKey === key], 'a key that no answer gave').toEqual([
    true,
    true,
    false,
  ]);
  lost.newKey = key;
  seen.add('a readable key whose answer was lost');
}

/** The confirmation whose key is on this tab's screen. */
export function makerOfShown(backend, tab, seen) {
  noteRecovered(backend, tab, tab.shown(), seen);
  return backend.confirms.find((one) => one.tab === tab && one.newKey === tab.shown());
}

function checkNewKey(backend, tab, seen) {
  const key = tab.shown();
  if (!key) return;
  const text = tab.text('dialog');
  const made = makerOfShown(backend, tab, seen);
  if (backend.readable) expect(text).not.toMatch(/only once|not be shown again/);
  else expect(tab.part('acknowledge'), 'the only copy').toBeDefined();
  expect(made.account.id, 'whose key is shown').toBe(backend.account.id);
  expect(made.isDropped, 'a key after a sign-out').toBeUndefined();
  if (/old key no longer works/.test(text)) expect(made.account.works(made.oldKey), text).toBe(false);

  if (/This key no longer works/.test(text)) {
    seen.add('a key that a late commit replaced');
    return expect(made.account.works(key), text).toBe(false);
  }
  const killer = lateKillerOf(backend, key);
  // Only a `current` that lags still fits a key that another tab has replaced.
  if (!killer) return expect(made.account.works(key) || !!backend.lagMs, 'the key works').toBe(true);
  const recheckAt = made.endedAt + RECHECK_MS;
  const couldKnow =
    killer.tab === tab &&
    !killer.isDropped &&
    killer.lateCommit.at + backend.lagMs < recheckAt &&
    !backend.confirms.some(({ fault, endedAt }) => /offline|outage/.test(fault) && endedAt >= made.endedAt);
  expect(couldKnow && Date.now() > recheckAt + 1000, 'a dead key, with no warning').toBe(false);
}

function checkOutcome(backend, tab) {
  const text = tab.text('dialog');
  const { account } = tab;
  const confirms = confirmsOf(backend, account);
  const last = confirms.findLast((one) => one.tab === tab);
  if (/nothing was sent|nothing was done here/i.test(text)) expect(last.wasSent, text).toBeUndefined();

  if (/old key has stopped|A key was made/.test(text)) {
    // Under a late `current`, the lost key may be that of the request before, or another tab's.
    const hasChanged = confirms.some(({ oldKey }) => oldKey !== account.keyOf());
    const isElsewhere = confirms.some((one) => one.tab !== tab && one.newKey === account.keyOf());
    expect(hasChanged && (!hasArrived(backend, account.keyOf()) || isElsewhere), text).toBe(true);
  }

  if (!/nothing (was|had) changed/i.test(text)) return;
  const isLastSent = confirms.findLast(({ wasSent }) => wasSent) === last;
  const isSettled = !backend.lagMs || (Date.now() > last.endedAt + SETTLED_MS && !backend.isOffline);
  const isOvertaken = confirms.some(({ lateCommit }) => lateCommit?.at >= last.endedAt);
  if (isLastSent && isSettled && !isOvertaken) expect(account.keyOf(), text).toBe(last.oldKey);
  // A late commit shows only in a read. One within a minute must correct the dialog.
  const hint = tab.text('current-key');
  const hasRead = backend.isHintOf(hint, account.keyOf()) && !backend.openCalls && !backend.isOffline;
  if (isLastSent && last.lateCommit && !backend.lagMs && Date.now() < last.endedAt + 60_000)
    expect(hasRead, `"${text}", over the new hint`).toBe(false);
}

function checkCards(backend, tab, seen) {
  const { account } = tab;
  const confirms = confirmsOf(backend, account);
  const [hint, ...otherHints] = tab.parts('current-key').map(({ textContent }) => textContent);
  for (const other of otherHints) {
    const isSame = other === hint || backend.isHintOf(other, hint) || backend.isHintOf(hint, other);
    expect(isSame, `the second card has ${other}, and the first ${hint}`).toBe(true);
  }
  for (const other of backend.accounts.filter((one) => one !== account))
    expect(backend.isHintOf(hint, other.keyOf()), 'the other person’s hint').toBe(false);

  for (const { oldKey, isAcknowledged, isDropped } of confirms.filter((one) => one.tab === tab)) {
    if (!isAcknowledged || isDropped) continue;
    // The page cannot recognise a key whose answer was lost, or went to another tab.
    if (
      backend.firstKeys.includes(oldKey) ||
      confirms.some((one) => one.tab === tab && one.newKey === oldKey)
    )
      expect(backend.isHintOf(hint, oldKey), 'the hint of a key that this tab replaced').toBe(false);
    if (!confirms.some(({ isRevoke, wasSent }) => isRevoke && wasSent))
      expect(tab.text('trigger')).not.toBe('Create API Key');
  }

  const isUpToDate = !backend.lagMs && !backend.openCalls && tab.part('root')?.dataset.state === 'ready';
  if (isUpToDate && !confirms.some(({ lateCommit }) => lateCommit)) {
    expect(backend.isHintOf(hint, account.keyOf()), `${hint} is the key that works`).toBe(true);
    if (confirms.some((one) => one.tab !== tab && one.newKey === account.keyOf()))
      seen.add('the hint of another tab’s key');
  }

  if (
    !backend.lagMs &&
    !backend.openCalls &&
    tab.part('root')?.dataset.state === 'empty' &&
    !confirms.some(({ lateCommit }) => lateCommit)
  )
    expect(account.keyOf(), 'the key of an empty card').toBeNull();
  if (/key was revoked/.test(tab.text('root'))) {
    seen.add('a card whose key was revoked');
    const revokes = confirms.filter(
      (one) => one.tab === tab && one.isRevoke && one.wasSent && !one.isDropped,
    );
    expect(
      revokes.some(({ oldKey }) => !oldKey || !account.works(oldKey)),
      'a key was revoked',
    ).toBe(true);
    if (revokes.at(-1).fault === 'drop_after') seen.add('a revoke whose answer was lost');
  }
  expect(tab.text('root'), 'every revoke here works').not.toMatch(/had revoked this key/);

  if (/never shown/.test(tab.text('root'))) {
    seen.add('a card whose key was never shown');
    const wasShown = ({ newKey, tab: where }) =>
      backend.isHintOf(hint, newKey) && (where === tab || !backend.lagMs);
    expect(confirms.some(wasShown), `${hint} was never shown`).toBe(false);
  }
  if (isInDoubt(tab)) {
    const last = confirms.findLast(({ wasSent }) => wasSent);
    expect([last.tab.name, last.newKey, last.isDropped], 'a doubt').toEqual([tab.name, undefined, undefined]);
  }
}

export function check(backend, tabs, seen) {
  expect(backend.strays, 'requests with no confirmation of their own').toEqual([]);
  for (const tab of tabs) {
    seen.add(tab.code() ?? tab.step());
    expect(tab.parts('dialog').length, 'dialogs in one tab').toBeLessThan(2);
    checkNewKey(backend, tab, seen);
    checkOutcome(backend, tab);
    checkCards(backend, tab, seen);
    checkPage(backend, tab);
  }
  if (!tabs.some((tab) => tab.step())) expect(document.body.style.overflow, 'a locked page').toBe('');
}
