import { callWithTimeout } from '../../core/async.js';
import { problemReporter } from '../../core/problem.js';
import { callService, type CallResult } from '../../core/service/call.js';
import { readDate, unreadableDate } from '../../core/service/dates.js';
import type { KeyEnds } from '../../core/service/hints.js';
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
  /** Equal for the same key. Empty if the service gives neither hint nor date. */
  identity: string;
  /** In place of an identity, for a key that this page made and that `current` has not given yet. */
  ends?: KeyEnds;
}

/** Null is a person who has no key yet. */
export type CurrentAnswer = CallResult<KnownKey | null>;

export const UNDESCRIBED_KEY: KnownKey = { identity: '' };

/** A `Response`, or what axios and its like give. */
const isResponse = (value: unknown): boolean => 'status' in Object(value) && 'headers' in Object(value);

/** Says what a method gave, without quoting it. */
export function wrongAnswer(method: string, expected: string, answer: unknown): TypeError {
  const kind = Array.isArray(answer) ? 'an array' : answer === null ? 'null' : typeof answer;
  const found = isResponse(answer) ? 'the whole response: read its body' : kind;
  return new TypeError(`${method}() should give ${expected}. It gave ${found}.`);
}

function toKnownKey(info: CurrentKey | null, options: SingleKeyOptions): KnownKey | null {
  if (info === null) return null;
  if (typeof info !== 'object' || Array.isArray(info) || isResponse(info))
    throw wrongAnswer('current', '{ hint, createdAt }, or null before the first key', info);
  const [createdAt, lastUsedAt] = (['createdAt', 'lastUsedAt'] as const).map((field) => {
    const date = readDate(info[field]);
    if (date !== 'unreadable') return date && new Date(date.start);
    return void problemReporter('current', options)(unreadableDate(field));
  });
  const hint = toText(info.hint);
  return { info, hint, createdAt, lastUsedAt, identity: [hint, createdAt?.getTime()].join(' ').trim() };
}

/** Every call of `current` goes through here, so that each component and attempt of the slot learns from it. */
export function readCurrent(options: SingleKeyOptions): Promise<CurrentAnswer> {
  const { service, slot } = options;
  const answer = callService(options, { during: 'current', guard: callWithTimeout }, async () =>
    service.current ? toKnownKey(await service.current(), options) : UNDESCRIBED_KEY,
  );
  emit(slot, 'reading', answer);
  return answer;
}

/** Calls `listener` as each read begins, so that it never hears of one that may have been the last person's. */
export const observeReads = (
  slot: string,
  listener: (answer: Promise<CurrentAnswer>) => unknown,
): (() => void) =>
  listen(slot, (signal, answer) => signal === 'reading' && listener(answer as Promise<CurrentAnswer>));
