// What the key that `current` gives says of a question, of a request, and of who is here.
import { DAY_MS } from '../../core/age.js';
import type { CheckResult } from '../../core/machine.js';
import type { Owner } from '../../core/page/owner.js';
import { compareHint, lastPieceOf } from '../../core/service/hints.js';
import { saysWhichKey, type KnownKey } from './current.js';
import { isReplaced, isSameKey } from './replaced.js';

/** An older key cannot have replaced `other`, so it is someone else's. */
const isOlder = (key: KnownKey | null, other: KnownKey | null, marginMs = 0): boolean =>
  !!key?.createdAt && !!other?.createdAt && +key.createdAt < +other.createdAt - marginMs;

/** Whether `key` is another than the question was about. `asked` is undefined if the question knew of none. */
export function isAnotherKey(
  slot: string,
  asked: KnownKey | null | undefined,
  key: KnownKey | null,
): boolean {
  if (asked === undefined || isReplaced(slot, key)) return false;
  if (!asked || !key) return asked !== key;
  if (!asked.ends) return asked.identity !== key.identity;
  // This page made that key, and knows neither how the service masks it nor what the service's clock said.
  return ['differs', 'otherKey'].includes(compareHint(key.hint, asked.ends)) || isOlder(key, asked, DAY_MS);
}

/** What became of a request to replace `oldKey`. */
export function findChange(slot: string, oldKey: KnownKey | null, key: KnownKey | null): CheckResult {
  if (oldKey?.identity === '' || key?.identity === '' || isReplaced(slot, key) || isOlder(key, oldKey))
    return 'unknown';
  return oldKey?.identity === key?.identity ? 'unchanged' : 'changed';
}

/**
 * Whether `key` belongs to the person who had `oldKeys`. The first of those has the service's own date.
 * `newKey` is theirs too, once it has arrived.
 */
export function ownerOfKey(
  slot: string,
  key: KnownKey,
  oldKeys: (KnownKey | null)[],
  newKey?: string,
): Owner | 'noHint' {
  const isOwnersOldKey = oldKeys.some((old) => isSameKey(old, key)) || isReplaced(slot, key);
  if (!isOwnersOldKey && isOlder(key, oldKeys[0] ?? null)) return 'gone';
  if (!saysWhichKey(key.hint)) return 'noHint';
  if (isOwnersOldKey) return 'here';
  if (!newKey) return 'unknown';
  const piece = lastPieceOf(key.hint);
  // Three characters turn up somewhere in a long key by chance.
  const isOfNewKey =
    piece.length > 3 ? newKey.includes(piece) : newKey.endsWith(piece) || newKey.startsWith(piece);
  return isOfNewKey ? 'here' : 'gone';
}
