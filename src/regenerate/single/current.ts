import { callWithTimeout } from '../../core/async.js';
import { problemReporter } from '../../core/problem.js';
import { callService, type CallResult } from '../../core/service/call.js';
import { readDate, unreadableDate } from '../../core/service/dates.js';
import { lastPieceOf, type KeyEnds } from '../../core/service/hints.js';
import type { Fields } from '../../core/service/reader.js';
import { toText } from '../../core/service/text.js';
import type { CurrentKey } from '../../core/service/types.js';
import { emit, listen } from '../../core/signals.js';
import type { SingleKeyOptions } from '../options.js';

/** A person's one key, as far as it is known. It never holds the key itself. */
export interface KnownKey {
  /** The object that `current` gave. */
  info?: CurrentKey;
  hint?: string;
  createdAt?: Date;
  lastUsedAt?: Date;
  /** Equal for the same key. Empty if the service has said nothing that tells one key from another. */
  identity: string;
  /** Of a key that this page made, to recognise its hint once `current` gives that. */
  ends?: KeyEnds;
}

/** Null is a person who has no key yet. */
export type CurrentAnswer = CallResult<KnownKey | null>;

export const UNDESCRIBED_KEY: KnownKey = { identity: '' };

/** False for a hint that every key has, such as `sk_live_…`. */
export const saysWhichKey = (hint?: string): boolean => !/^([a-z]+[_-])*$/.test(lastPieceOf(hint));

function toKnownKey(fields: Fields | null, options: SingleKeyOptions): KnownKey | null {
  if (!fields) return null;
  function dateIn(field: 'createdAt' | 'lastUsedAt'): Date | undefined {
    const date = readDate(fields![field]);
    if (date === 'unreadable') problemReporter('current', options)(unreadableDate(field));
    return typeof date === 'object' ? new Date(date.start) : undefined;
  }
  const [hint, createdAt] = [toText(fields.hint), dateIn('createdAt')];
  const identity = [saysWhichKey(hint) ? hint : '', createdAt?.getTime()].join(' ').trim();
  return { info: fields.given as CurrentKey, hint, createdAt, lastUsedAt: dateIn('lastUsedAt'), identity };
}

/** Every call of `current` goes through here, so that each component and attempt of the slot learns from it. */
export function readCurrent(options: SingleKeyOptions): Promise<CurrentAnswer> {
  const { service, slot } = options;
  const parse = (fields: Fields | null): KnownKey | null =>
    service.current ? toKnownKey(fields, options) : UNDESCRIBED_KEY;
  const answer = callService(options, { method: 'current', guard: callWithTimeout, parse }, () =>
    service.current ? service.current() : {},
  );
  emit(slot, 'reading', answer);
  return answer;
}

/** Calls `listener` as each read begins. It hears of no read that is already open, which may be the last person's. */
export const observeReads = (
  slot: string,
  listener: (answer: Promise<CurrentAnswer>) => unknown,
): (() => void) =>
  listen(slot, (signal, answer) => signal === 'reading' && listener(answer as Promise<CurrentAnswer>));
