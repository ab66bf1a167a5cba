import { isRotationDue, wholeDaysSince } from '../age.js';
import type { KeyInfo, KeyState } from './types.js';

const EXPIRING_DAYS = 7;

/** A key of the list, with only the fields that could be read. `info` is what the service gave. */
export interface Row {
  info: KeyInfo;
  id: string;
  name?: string;
  hint?: string;
  createdAt?: Date;
  lastUsedAt?: Date;
  expiresAt?: Date;
}

export const toText = (value: unknown): string | undefined =>
  (typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '') || undefined;

function toDate(value: unknown): Date | undefined {
  // Many backends count in seconds. And with no year in it, `Date` reads almost any text as 2001.
  if (typeof value === 'number') value = new Date(value < 1e11 ? value * 1000 : value);
  else if (typeof value === 'string' && /\d{4}\D|\D\d{4}/.test(value)) value = new Date(value);
  return value instanceof Date && +value > 0 ? value : undefined;
}

export function toRow(info: KeyInfo): Row {
  const id = toText(info?.id);
  if (!id) throw new Error('A key in the list has no id.');
  return {
    info,
    id,
    name: toText(info.name),
    hint: toText(info.hint),
    createdAt: toDate(info.createdAt),
    lastUsedAt: toDate(info.lastUsedAt),
    expiresAt: toDate(info.expiresAt),
  };
}

/** Throws unless every key can be told apart: one that was left out would count as gone. */
export function toRows(answer: unknown): Row[] {
  if (!Array.isArray(answer)) throw new Error('The answer was not an array of keys.');
  return [...new Map(answer.map(toRow).map((row) => [row.id, row])).values()];
}

/** Whether one id now stands for another key. */
export const hasChanged = (before: Row, now: Row): boolean =>
  before.hint !== now.hint || before.createdAt?.getTime() !== now.createdAt?.getTime();

export function stateOf(
  { createdAt, expiresAt }: Row,
  isUnseen: boolean,
  now: number,
  maxAgeDays?: number,
): KeyState {
  if (expiresAt && +expiresAt <= now) return 'expired';
  if (isUnseen) return 'unseen';
  if (expiresAt && wholeDaysSince(new Date(now), expiresAt) <= EXPIRING_DAYS) return 'expiring';
  return createdAt && isRotationDue(createdAt, { maxAgeDays, now }) ? 'due' : 'active';
}
