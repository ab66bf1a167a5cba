import { DAY_MS, MINUTE_MS } from '../../core/age.js';
import type { Owner } from '../../core/page/owner.js';
import { compareHint, type KeyEnds } from '../../core/service/sameKey.js';
import { findKey, hasHintOrDate, identityOf, type Row } from './rows.js';

/** How far the browser's clock is taken to differ from the backend's. */
const CLOCK_MARGIN_MS = 5 * MINUTE_MS;

/** One request, and what the list held before it. Each later list is compared with this. It holds no key. */
export interface SentRequest {
  sentAt: number;
  /** Undefined if the list could not be read. */
  before: Row[] | undefined;
  /** The same, less the keys that this page has revoked or replaced, and that a late list still had. */
  activeBefore: Row[];
  /** The earlier requests of this page whose new keys `before` does not show yet. */
  unlisted: SentRequest[];
  /** The key that it acts on. */
  target?: Row;
  /** The name that its new key should have. */
  name?: string;
  /** No name was asked for, so the backend may make one up. */
  mayHaveAnyName?: boolean;
  /** Set once the new key has arrived. */
  issued?: { id: string | undefined; hint: string; ends: KeyEnds };
  /** The new key fits the hint of `target`, so the backend may have given the old key again. */
  mayBeOldKey?: boolean;
  /** An earlier request got no clear answer, and may still land. */
  followsUnanswered?: boolean;
  wasRefused?: boolean;
}

export const isDatedBefore = (
  { sentAt }: SentRequest,
  { createdAt }: Row,
  margin = CLOCK_MARGIN_MS,
): boolean => !!createdAt && createdAt.end < sentAt - margin;

/** A row with no name counts as a match, since a backend may not give names back. */
export const hasAskedName = ({ name, mayHaveAnyName }: SentRequest, row: Row): boolean =>
  !!mayHaveAnyName || !row.name || row.name === name;

/** Whether `row` is the key that the request brought, and not another account's with the same id. */
function compareWithIssued(request: SentRequest, row: Row): 'yes' | 'probably' | 'no' {
  const { issued, before = [], target } = request;
  if (!issued || (issued.id && row.id !== issued.id)) return 'no';
  if (findKey(before, row)) return issued.id && !hasHintOrDate(row) ? 'yes' : 'no';
  const hint = compareHint(row.hint, issued.ends);
  if (hint === 'same' || hint === 'other') return hint === 'same' ? 'yes' : 'no';
  // A key that keeps its id may keep its date too.
  if (row.createdAt && row.id === target?.id && row.createdAt.start === target.createdAt?.start) return 'yes';
  return compareNameAndDate(request, row, hint === 'differs');
}

/** For a row whose hint does not decide it. One mismatch may be a rewritten name or a wrong clock. Two mean another key. */
function compareNameAndDate(
  request: SentRequest,
  row: Row,
  hasOtherHint: boolean,
): 'yes' | 'probably' | 'no' {
  const [hasOtherName, isOld] = [!hasAskedName(request, row), isDatedBefore(request, row)];
  const doubts = [hasOtherHint, hasOtherName, isOld].filter(Boolean).length;
  if (!doubts) return 'yes';
  if (doubts > 1 || isDatedBefore(request, row, DAY_MS) || (hasOtherName && !request.issued?.id)) return 'no';
  // A date of just now outweighs one doubt.
  return row.createdAt && !isOld ? 'yes' : 'probably';
}

export const isIssuedKey = (request: SentRequest, row: Row): boolean =>
  compareWithIssued(request, row) !== 'no';

/** The rows that the request's owner did not have before it. */
export function unknownRows({ before = [], unlisted }: SentRequest, rows: Row[]): Row[] {
  const known = new Set(before.map(identityOf));
  return rows.filter(
    (row) => !known.has(identityOf(row)) && !unlisted.some((earlier) => isIssuedKey(earlier, row)),
  );
}

/** The rows that the request may have made. */
export const rowsMadeBy = (request: SentRequest, rows: Row[]): Row[] =>
  unknownRows(request, rows).filter(
    (row) => row.id === request.target?.id || (hasAskedName(request, row) && !isDatedBefore(request, row)),
  );

/** Whether the owner has keys that the request does not touch. Any list of theirs should then have one. */
const hasUntouchedKeys = ({ activeBefore, target }: SentRequest): boolean =>
  activeBefore.some(({ id }) => id !== target?.id);

/** Whether an earlier request has landed late, and put another key under the new key's id. */
export const isIssuedKeyReplaced = (request: SentRequest, rows: Row[]): boolean =>
  !!request.followsUnanswered &&
  unknownRows(request, rows).some(
    (row) => row.id === request.issued?.id && !isIssuedKey(request, row) && !isDatedBefore(request, row),
  );

/** Whose list this is. */
export function ownerOf(request: SentRequest, rows: Row[]): Owner {
  const hasKnownKey = unknownRows(request, rows).length < rows.length;
  if (hasKnownKey || rows.some((row) => compareWithIssued(request, row) === 'yes')) return 'here';
  if (!rows.length || !request.before) return 'unknown';
  if (hasUntouchedKeys(request)) return 'gone';
  // Until the new key's id is known, any row could be that key.
  if (!request.issued?.id || rows.some((row) => isIssuedKey(request, row))) return 'unknown';
  if (isIssuedKeyReplaced(request, rows)) return 'unknown';
  // For a person's first key, a resend may have made a duplicate, and the list may show only that so far.
  return !request.activeBefore.length && rowsMadeBy(request, rows).length === rows.length
    ? 'unknown'
    : 'gone';
}

/** Whether the list can say what became of the request: it is the owner's, or could be theirs after it. */
export function mayBeOwnersList(request: SentRequest, rows: Row[]): boolean {
  const owner = ownerOf(request, rows);
  if (owner !== 'unknown') return owner === 'here';
  if (!request.before) return true;
  const predatesRequest = (row: Row): boolean =>
    isDatedBefore(request, row) &&
    row.createdAt?.start !== request.target?.createdAt?.start &&
    !isIssuedKey(request, row);
  return !hasUntouchedKeys(request) && !rows.some(predatesRequest);
}
