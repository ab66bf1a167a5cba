import type { MessageName } from '../../locales/en.js';
import { isIssuedKey, type SentRequest } from './request.js';
import { findKey, isExpired, type Row } from './rows.js';

/** A sentence for the card, about one key. */
export interface CardNotice {
  text: MessageName;
  tone: 'success' | 'warning';
  row: Row;
}

/** What this page has done to an account's keys, for the card to mark. */
export interface ListHistory {
  newestKeyId?: string;
  newestReplacesId?: string;
  replacedIds: string[];
  /** The latest first. The very last revoke is among the card's notices. */
  earlierRevokes: CardNotice[];
}

/** What the service said it had done. The card shows it at once, since the list may be late. */
export interface ListChange {
  /** A later change with the same subject takes its place. */
  subject?: string;
  isIn(rows: Row[]): boolean;
  /** The rows to draw while the list lacks it. `isOverdue`: that has lasted ten seconds. */
  applyTo(rows: Row[], isOverdue: boolean): Row[];
  /** For the person and for `onProblem`, once it is overdue. */
  notice: CardNotice;
  problem: string;
}

const NOT_LISTED =
  'Ten seconds after a key was made, list() does not have it. It must give every key, uncached.';
const STILL_LISTED = 'Ten seconds after revoke() succeeded, list() still has that key.';

/** A new key, which needs an id. With `stopped`, the service has said that it replaces that key at once. */
export function keyAdded(request: SentRequest, stopped?: Row): ListChange | undefined {
  const { issued, name, sentAt } = request;
  if (!issued?.id) return undefined;
  const { id, hint } = issued;
  const createdAt = { start: sentAt, end: sentAt };
  const placeholder: Row = { info: { id }, id, name, hint, createdAt, unreadable: [], isPlaceholder: true };
  return {
    isIn: (rows) => rows.some((row) => isIssuedKey(request, row)),
    applyTo(rows, isOverdue) {
      const old =
        rows.find((row) => row.id === id) ?? (stopped && !isOverdue ? findKey(rows, stopped) : undefined);
      if (!old) return [...rows, placeholder];
      return isOverdue ? rows : rows.map((row) => (row === old ? placeholder : row));
    },
    notice: { text: 'newKeyUnlisted', tone: 'warning', row: placeholder },
    problem: NOT_LISTED,
  };
}

/** Some backends go on listing a revoked key, as expired. */
export function isRevokedIn(rows: Row[], key: Row): boolean {
  const listed = findKey(rows, key);
  return !listed || (isExpired(listed) && listed.expiresAt?.end !== key.expiresAt?.end);
}

export const keyRemoved = (key: Row): ListChange => ({
  isIn: (rows) => isRevokedIn(rows, key),
  applyTo(rows, isOverdue) {
    const listed = findKey(rows, key);
    return isOverdue ? rows : rows.filter((row) => row !== listed);
  },
  notice: { text: 'revokedStillListed', tone: 'warning', row: key },
  problem: STILL_LISTED,
});
