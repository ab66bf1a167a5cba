import { DAY_MS } from '../age.js';
import type { Owner } from '../page/owner.js';
import { canShowChange, findKey, identityOf, type Row } from './rows.js';

/** How far the browser's clock is taken to differ from the backend's. */
const CLOCK_MARGIN_MS = 5 * 60_000;

/** One request, and what the list held before it. Each later list is compared with this. It holds no key. */
export interface SentRequest {
  sentAt: number;
  /** Undefined if the list could not be read. */
  before: Row[] | undefined;
  /** The earlier requests of this page whose new keys `before` does not show yet. */
  unlisted: SentRequest[];
  /** The key that it acts on. */
  target?: Row;
  /** The name that its new key should have. */
  name?: string;
  /** Set once the new key has arrived. `hint` is that key, masked. */
  issued?: { id: string | undefined; hint: string };
  wasRefused?: boolean;
}

/** The last four characters of a key, where a hint gives them. */
const tailOf = (hint: string | undefined): string | undefined => /[a-z\d][\w=+/-]{3}$/i.exec(hint ?? '')?.[0];

export const isDatedBefore = (
  { sentAt }: SentRequest,
  { createdAt }: Row,
  margin = CLOCK_MARGIN_MS,
): boolean => !!createdAt && createdAt.end < sentAt - margin;

/** A backend may not give names back, so no name matches any. */
export const hasAskedName = ({ name }: SentRequest, row: Row): boolean => !row.name || row.name === name;

/** Whether `row` is the key that the request brought, and not another account's with the same id. */
export function isIssuedKey(request: SentRequest, row: Row): boolean {
  const { issued, before = [], target } = request;
  if (!issued || (issued.id && row.id !== issued.id)) return false;
  if (findKey(before, row)) return !!issued.id && !canShowChange(row);
  const tail = tailOf(row.hint);
  if (tail && tail === tailOf(issued.hint)) return true;
  // It is masked in the same way, and ends differently.
  if (tail && row.hint?.slice(0, -4) === issued.hint.slice(0, -4)) return false;
  // A key that keeps its id may keep its date too.
  if (row.id === target?.id && row.createdAt?.start === target.createdAt?.start) return true;
  if (!hasAskedName(request, row)) return !tail && !!issued.id && !isDatedBefore(request, row);
  // With nothing else against it, a wrong clock or time zone must not cost the key.
  return !isDatedBefore(request, row, tail ? CLOCK_MARGIN_MS : DAY_MS);
}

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

/** Whether the request leaves a key alone, which any list of its owner's should then have. */
const leavesKeys = ({ before = [], target }: SentRequest): boolean =>
  before.some(({ id }) => id !== target?.id);

/** Whose list this is. */
export function ownerOf(request: SentRequest, rows: Row[]): Owner {
  const { before, issued } = request;
  if (unknownRows(request, rows).length < rows.length || rows.some((row) => isIssuedKey(request, row)))
    return 'here';
  if (!rows.length || !before) return 'unknown';
  // Until the new key's id is known, any row could be that key.
  if (!issued?.id) return leavesKeys(request) ? 'gone' : 'unknown';
  // A first key may be listed after its twin, which a resend or an earlier try made.
  return !before.length && rowsMadeBy(request, rows).length === rows.length ? 'unknown' : 'gone';
}

/** Whether the list can say what became of the request: it is the owner's, or is what theirs may have become. */
export function isOwnersList(request: SentRequest, rows: Row[]): boolean {
  const owner = ownerOf(request, rows);
  if (owner !== 'unknown') return owner === 'here';
  if (!request.before) return true;
  const isOldStranger = (row: Row): boolean =>
    isDatedBefore(request, row) && row.createdAt?.start !== request.target?.createdAt?.start;
  return !leavesKeys(request) && !rows.some(isOldStranger);
}
