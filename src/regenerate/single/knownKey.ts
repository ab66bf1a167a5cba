import type { OnError } from '../../core/async.js';
import { maskKey } from '../../core/key.js';
import { readDate, unreadableDate, type RowDate } from '../../core/service/dates.js';
import type { Fields } from '../../core/service/reader.js';
import type { KeyDescription } from '../../core/service/sameKey.js';
import { toText } from '../../core/service/text.js';
import type { CurrentKey } from '../../core/service/types.js';

/** A person's one key, as far as it is known. */
export interface KnownKey extends KeyDescription {
  /** The object that `current` gave. */
  info?: CurrentKey;
  lastUsedAt?: RowDate;
  /** `current` has that field, even if it is null for a key not yet used. */
  hasLastUsedField?: boolean;
  /** The key itself, if the service is `readable`. */
  apiKey?: string;
  /** `hint` is our own mask of that, since the service gave none. */
  isHintOurs?: boolean;
}

export function toKnownKey(fields: Fields, warn?: OnError): KnownKey {
  function dateIn(field: 'createdAt' | 'lastUsedAt'): RowDate | undefined {
    const date = readDate(fields[field]);
    if (date === 'unreadable') warn?.(unreadableDate(field));
    return typeof date === 'object' ? date : undefined;
  }
  const [hint, createdAt, apiKey] = [
    toText(fields.hint),
    dateIn('createdAt'),
    fields.apiKey as string | undefined,
  ];
  return {
    info: fields.original as CurrentKey | undefined,
    hint: hint ?? (apiKey && maskKey(apiKey)),
    createdAt: createdAt && new Date(createdAt.start),
    lastUsedAt: dateIn('lastUsedAt'),
    hasLastUsedField: fields.lastUsedAt !== undefined,
    apiKey,
    isHintOurs: !hint,
  };
}

/** `info` goes too, since a readable key is in it. */
export const withoutSecret = <Key extends KnownKey | null | undefined>(key: Key): Key =>
  key && { ...key, apiKey: undefined, info: undefined };
