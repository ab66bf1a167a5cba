import { isRotationDue, wholeDaysSince } from '../../core/age.js';
import { readDate, type RowDate } from '../../core/service/dates.js';
import type { Fields } from '../../core/service/reader.js';
import { toText } from '../../core/service/text.js';
import type { KeyInfo, KeyState } from '../../core/service/types.js';

const EXPIRING_DAYS = 7;
/** How much of a name goes into a sentence. */
export const MAX_LABEL = 60;
const DATE_FIELDS = ['createdAt', 'lastUsedAt', 'expiresAt'] as const;

export type DateField = (typeof DATE_FIELDS)[number];

/** A key of the list, with only the fields that could be read. */
export interface Row extends Partial<Record<DateField, RowDate>> {
  /** What the service gave. */
  info: KeyInfo;
  id: string;
  name?: string;
  hint?: string;
  /** The dates that it has, and that we could not read. */
  unreadable: DateField[];
  isDisabled?: boolean;
  /** Its identity from before this page renamed it, since a key with no hint or date is known by its name. */
  identity?: string;
  /** Another row has the same name and hint, so only its id tells it apart. */
  isLookalike?: boolean;
  /** Our own row for a new key that the list does not show yet. */
  isPlaceholder?: boolean;
}

/** Throws for a number that JSON has rounded: it would name another key, or none. */
export function toId(value: unknown): string | undefined {
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
    throw new Error('A key’s id is a number too large to be exact. Give it as a string or a bigint.');
  return toText(value);
}

export function toRow(fields: Fields): Row {
  const [info, id] = [fields.original as KeyInfo, toId(fields.id)];
  if (!id) throw new Error('A key in the list has no id.');
  const row: Row = { info, id, name: toText(fields.name), hint: toText(fields.hint), unreadable: [] };
  if (fields.isDisabled) row.isDisabled = true;
  for (const field of DATE_FIELDS) {
    const date = readDate(fields[field]);
    if (date === 'unreadable') row.unreadable.push(field);
    else row[field] = date;
  }
  return row;
}

/** Throws unless every key can be told apart: one that was left out would count as gone. */
export function toRows(listed: Fields[]): Row[] {
  const rows = [...new Map(listed.map(toRow).map((row) => [row.id, row])).values()];
  const byLabel = new Map<string, Row>();
  for (const row of rows) {
    const label = `${row.name?.slice(0, MAX_LABEL)} ${row.hint}`;
    const twin = byLabel.get(label);
    if (twin) twin.isLookalike = row.isLookalike = true;
    else byLabel.set(label, row);
  }
  return rows;
}

/** Whether a row would look different if its key were replaced under the same id. */
export const hasHintOrDate = ({ hint, createdAt }: Row): boolean => !!(hint || createdAt);

/** Equal for the same key. An id alone is not enough: ids repeat across accounts, and a new key may keep one. */
export const identityOf = (row: Row): string =>
  row.identity ??
  JSON.stringify(hasHintOrDate(row) ? [row.id, row.hint, row.createdAt?.start] : [row.id, row.name]);

export const findKey = (rows: Row[], key: Row): Row | undefined =>
  rows.find((row) => row.id === key.id && identityOf(row) === identityOf(key));

export const isExpired = ({ expiresAt }: Row, now: number = Date.now()): boolean =>
  !!expiresAt && expiresAt.end <= now;

export const hasExpiry = ({ expiresAt, unreadable }: Row): boolean =>
  !!expiresAt || unreadable.includes('expiresAt');

export function stateOf(row: Row, isUnseen: boolean, now: number, maxAgeDays?: number): KeyState {
  const { createdAt, expiresAt } = row;
  if (isExpired(row, now)) return 'expired';
  if (isUnseen) return 'unseen';
  if (expiresAt && wholeDaysSince(new Date(now), expiresAt.start) <= EXPIRING_DAYS) return 'expiring';
  return createdAt && isRotationDue(new Date(createdAt.start), { maxAgeDays, now }) ? 'due' : 'active';
}
