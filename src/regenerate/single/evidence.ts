// Compares the key from `current` with the keys of an attempt: the one that it asked about, and the one that it made.
import { DAY_MS, MINUTE_MS } from '../../core/age.js';
import type { CheckResult } from '../../core/machine.js';
import { compareHint, compareKeys, isOlder, identifiesKey, wholeKey } from '../../core/service/sameKey.js';
import type { KnownKey } from './knownKey.js';
import { isKnownAs, type KeyRecord } from './record.js';

/** Null is no key. */
type Key = KnownKey | null;

/** Whether `key` is another than the question was about. `asked` is undefined if the question knew of none. */
export function isAnotherKey(record: KeyRecord, asked: Key | undefined, key: Key): boolean {
  if (asked === undefined || record.isReplaced(key)) return false;
  if (!asked?.ends || !key) return !isKnownAs(asked, key);
  // This page made that key, and knows neither how the service masks it nor what the service's clock said.
  return ['differs', 'other'].includes(compareKeys(asked, key)) || isOlder(key, asked, DAY_MS);
}

/** What became of a request to replace `oldKey`, now that `current` gives `key`. */
export function resultOfRequest(record: KeyRecord, oldKey: Key, key: Key): CheckResult {
  if (record.isReplaced(key) || isOlder(key, oldKey) || oldKey?.ends) return 'unknown';
  if (!oldKey || !key) return oldKey === key ? 'unchanged' : 'changed';
  const comparison = compareKeys(oldKey, key);
  if (comparison === 'unknown') return comparison;
  return comparison === 'same' ? 'unchanged' : 'changed';
}

/**
 * Whether `key` belongs to the person who had `oldKeys`. The first of those is as `current` gave it. `newKey` is
 * theirs too, once it has arrived. `byId`: its hint tells nothing, so the service's `id` has to decide.
 */
export function ownerOfKey(
  record: KeyRecord,
  key: KnownKey,
  oldKeys: Key[],
  newKey: string | undefined,
): 'here' | 'unknown' | 'gone' | 'byId' {
  const isOldKey = oldKeys.some((old) => isKnownAs(old, key)) || record.isReplaced(key);
  if (!isOldKey && isOlder(key, oldKeys[0] ?? null)) return 'gone';
  if (!identifiesKey(key.hint)) return 'byId';
  if (isOldKey) return 'here';
  if (!newKey) return 'unknown';
  const comparison = compareHint(key.hint, wholeKey(newKey));
  if (comparison === 'unknown') return 'byId';
  return comparison === 'same' ? 'here' : 'gone';
}

/** Whether `key` has taken the place of `newKey`. `firstRead` is what `current` gave just after `newKey` arrived. */
export function hasTakenPlaceOf(newKey: string, firstRead: KnownKey | undefined, key: KnownKey): boolean {
  const comparison = compareHint(key.hint, wholeKey(newKey));
  if (comparison === 'same' || comparison === 'other') return comparison === 'other';
  // A hint need not be made from its key, so two reads that differ are the better proof.
  return firstRead ? compareKeys(firstRead, key) === 'other' : comparison === 'differs';
}

/** It allows for a backend whose clock is a minute behind. */
export const isMadeSince = ({ createdAt }: KnownKey, time: number): boolean =>
  !!createdAt && +createdAt > time - MINUTE_MS;
