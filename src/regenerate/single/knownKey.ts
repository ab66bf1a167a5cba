import type { OnError } from '../../core/async.js';
import { readDate, unreadableDate } from '../../core/service/dates.js';
import type { Fields } from '../../core/service/reader.js';
import type { KeyDescription } from '../../core/service/sameKey.js';
import { toText } from '../../core/service/text.js';
import type { CurrentKey } from '../../core/service/types.js';

/** A person's one key, as far as it is known. It never holds the key itself. */
export interface KnownKey extends KeyDescription {
  /** The object that `current` gave. */
  info?: CurrentKey;
  lastUsedAt?: Date;
}

export function toKnownKey(fields: Fields, warn?: OnError): KnownKey {
  function dateIn(field: 'createdAt' | 'lastUsedAt'): Date | undefined {
    const date = readDate(fields[field]);
    if (date === 'unreadable') warn?.(unreadableDate(field));
    return typeof date === 'object' ? new Date(date.start) : undefined;
  }
  return {
    info: fields.original as CurrentKey | undefined,
    hint: toText(fields.hint),
    createdAt: dateIn('createdAt'),
    lastUsedAt: dateIn('lastUsedAt'),
  };
}
