import { HOUR_MS } from '../../core/age.js';
import type { Findings, Outcome } from '../../core/state.js';
import type { Replacement } from './actions/action.js';
import { isIssuedKey, type SentRequest } from './request.js';
import { findKey, hasExpiry, isExpired, type Row } from './rows.js';
import { areKnownToDiffer } from './values.js';

/** Where the kit's own revoke of the old key stands. */
export type Revoke =
  | { status: 'none' } // The service stops the old key by itself.
  | { status: 'running' }
  | { status: 'notSent' } // It was not sent.
  | { status: 'done' }
  | { status: 'refused'; refusal: Outcome }
  | { status: 'unclear'; mayBeCutOff: boolean }; // `mayBeCutOff`: a list that is cut short may lack it anyway.

interface OldKeyFacts extends Replacement {
  request: SentRequest;
  revoke: Revoke;
  /** The list has had ten seconds to catch up. */
  isOverdue: boolean;
}

type OldKeyFindings = Pick<Findings, 'oldKeyStatus' | 'until' | 'oldKeyReason'>;

/** Whether the new key has the old key's id, so that revoking the one would revoke the other. */
export const hasKeptId = (
  { old, request }: Pick<OldKeyFacts, 'old' | 'request'>,
  rows: Row[] = [],
): boolean =>
  request.issued?.id
    ? request.issued.id === old.id
    : rows.some(({ id }) => id === old.id) && !findKey(rows, old);

/** Where the list cannot show the old key, the dialog goes by the grace period that was asked for. */
function byGracePeriod({ old, graceHours, request }: OldKeyFacts): OldKeyFindings {
  if (request.mayBeOldKey) return { oldKeyStatus: 'unknown' };
  const until = Math.min(request.sentAt + graceHours * HOUR_MS, old.expiresAt?.end ?? Infinity);
  return graceHours && until > Date.now()
    ? { oldKeyStatus: 'expiring', until: new Date(until) }
    : { oldKeyStatus: 'stopped' };
}

/** After a regenerate in one call. */
function afterRegenerate(facts: OldKeyFacts, listed: Row | undefined, rows: Row[]): OldKeyFindings {
  const { old, graceHours, request, isOverdue } = facts;
  if (!listed) return byGracePeriod(facts);
  const end = listed.expiresAt?.end;
  // An unchanged expiry counts only if it falls within the grace period.
  if (end && (end !== old.expiresAt?.end || end <= Date.now() + graceHours * HOUR_MS))
    return { oldKeyStatus: 'expiring', until: new Date(end) };
  // A list that lacks the new key is late, and says nothing of the old one yet.
  if (rows.some((row) => isIssuedKey(request, row))) return { oldKeyStatus: 'active' };
  return { oldKeyStatus: isOverdue ? 'unknown' : 'checking' };
}

/** What is known of the old key. `rows` is undefined if the owner's list could not be read. */
export function oldKeyFindings(facts: OldKeyFacts, rows: Row[] | undefined): OldKeyFindings {
  const { old, revoke, isOverdue } = facts;
  if (hasKeptId(facts, rows)) return byGracePeriod(facts);
  if (revoke.status === 'running') return { oldKeyStatus: 'checking' };
  const listed = rows && findKey(rows, old);
  if (isExpired(listed ?? old)) return { oldKeyStatus: 'stopped' };
  const oldKeyStatus = listed ? 'active' : 'unknown';

  switch (revoke.status) {
    case 'none':
      return rows ? afterRegenerate(facts, listed, rows) : { oldKeyStatus: 'unknown' };
    case 'done':
      if (!listed) return { oldKeyStatus: 'stopped' };
      return isOverdue
        ? { oldKeyStatus: 'unknown', oldKeyReason: 'stillListed' }
        : { oldKeyStatus: 'checking' };
    case 'unclear':
      return rows && !listed && !revoke.mayBeCutOff
        ? { oldKeyStatus: 'stopped' }
        : { oldKeyStatus, oldKeyReason: 'unclear' };
    case 'refused':
      return { oldKeyStatus, oldKeyReason: revoke.refusal };
    case 'notSent':
      return { oldKeyStatus, oldKeyReason: 'notSent' };
  }
}

/** What the list alone says of the old key, after an answer was lost. */
export function oldKeyAsListed(old: Row, rows: Row[]): Findings {
  const listed = findKey(rows, old);
  if (!listed || isExpired(listed)) return { oldKeyStatus: 'stopped' };
  const { expiresAt, isDisabled: isOldKeyDisabled } = listed;
  return expiresAt && expiresAt.end !== old.expiresAt?.end
    ? { oldKeyStatus: 'expiring', until: new Date(expiresAt.end), isOldKeyDisabled }
    : { oldKeyStatus: 'active', isOldKeyDisabled };
}

/** A warning about the new key, once it is listed: it does not work, or is unlike the key that it replaces. */
export function newKeyWarning(row: Row, replacement: Replacement | undefined): Findings['newKeyWarning'] {
  if (isExpired(row)) return 'expired';
  if (row.isDisabled) return 'disabled';
  if (replacement && areKnownToDiffer(row, replacement.old, replacement.fields)) return 'otherValues';
  return replacement?.shouldExpire && !hasExpiry(row) ? 'permanent' : undefined;
}
