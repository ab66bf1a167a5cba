import type { Found, Stored, OldKey } from '../machine.js';
import type { Action } from './actions.js';
import { madeBy, type Expectation } from './ledger.js';
import type { Row } from './rows.js';

const HOUR_MS = 3_600_000;

/** What the list says of a request that had no clear answer. `expected` needs a list from before it. */
export function findOut({ type, row }: Action, expected: Expectation | undefined, rows: Row[]): Found {
  const isGone = !!row && !rows.some(({ id }) => id === row.id);
  if (type === 'revoke') return isGone ? 'done' : 'unchanged';
  if (!expected) return 'unknown';
  const { target } = expected;
  if ((target && isGone) || madeBy(expected, rows).length) return 'changed';
  // A key that kept its id and has neither hint nor date looks the same either way.
  return target && !target.hint && !target.createdAt ? 'unknown' : 'unchanged';
}

/** What the list says of `old`, which a new key with another id has replaced. */
export function oldKeyIn(rows: Row[], old: Row, graceHours: number): { oldKey: OldKey; until?: Date } {
  const now = rows.find(({ id }) => id === old.id);
  const until = now?.expiresAt;
  if (!now || (until && +until <= Date.now())) return { oldKey: 'stopped' };
  // An expiry that the key had all along is no grace period, unless it comes as soon.
  const isEnding =
    until && (+until !== old.expiresAt?.getTime() || +until <= Date.now() + graceHours * HOUR_MS);
  return isEnding ? { oldKey: 'expiring', until } : { oldKey: 'active' };
}

/** The list cannot show an old key whose id the new one took, so the service's own terms count. */
export const oldKeyByTerms = (graceHours: number): { oldKey: OldKey; until?: Date } =>
  graceHours
    ? { oldKey: 'expiring', until: new Date(Date.now() + graceHours * HOUR_MS) }
    : { oldKey: 'stopped' };

/** Whose list this is. It is the same person's if it has the new key, or until that arrives, an earlier one. */
export function whoseList(rows: Row[], expected: Expectation | undefined, issuedId?: string): Stored {
  if (rows.some(({ id }) => id === issuedId)) return 'new';
  if (rows.some(({ id }) => expected?.known.has(id))) return issuedId ? 'unknown' : 'old';
  // Our own request may have replaced all that we knew.
  return !issuedId && (!expected || madeBy(expected, rows).length === rows.length) ? 'unknown' : 'other';
}
