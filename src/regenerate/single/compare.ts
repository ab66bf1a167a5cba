// What the key that `current` gives says of a question, of a request, and of who is here.
import type { CheckResult } from '../../core/machine.js';
import type { Owner } from '../../core/page/owner.js';
import { compareHint, type KeyEnds } from '../../core/service/hints.js';
import type { KnownKey } from './current.js';
import { isReplaced } from './replaced.js';

const isNotMadeHere = ({ hint }: KnownKey, ends: KeyEnds): boolean =>
  ['differs', 'otherKey'].includes(compareHint(hint, ends));

/** Whether `key` is another than the question was about. `asked` is undefined if the question knew of none. */
export function isAnotherKey(
  slot: string,
  asked: KnownKey | null | undefined,
  key: KnownKey | null,
): boolean {
  if (asked === undefined || isReplaced(slot, key)) return false;
  if (!asked || !key) return asked !== key;
  return asked.ends ? isNotMadeHere(key, asked.ends) : !!asked.identity && asked.identity !== key.identity;
}

/** What became of a request that was sent when `current` gave `before`. */
export function findChange(slot: string, before: KnownKey | null, key: KnownKey | null): CheckResult {
  if ([before, key].some((one) => one?.identity === '' || isReplaced(slot, one))) return 'unknown';
  // An older key is no replacement. The cookie may have changed hands.
  if (before?.createdAt && key?.createdAt && key.createdAt < before.createdAt) return 'unknown';
  return before?.identity === key?.identity ? 'unchanged' : 'changed';
}

/** Whose key `key` is, where its hint can say. `ends` are those of the new key, once that has arrived. */
export function ownerOfKey(key: KnownKey, before: KnownKey | null, ends?: KeyEnds): Owner | undefined {
  if (!key.hint) return undefined;
  if (key.identity === before?.identity) return 'here';
  if (!ends) return 'unknown';
  if (isNotMadeHere(key, ends)) return 'gone';
  return compareHint(key.hint, ends) === 'matches' ? 'here' : undefined;
}
