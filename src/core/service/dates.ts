/** A date in a row. A day with no time is that whole day, in the reader's own zone. */
export interface RowDate {
  /** In milliseconds since 1970. The two are equal, unless it is a `day`. */
  start: number;
  end: number;
  /** As `2027-03-10`. */
  day?: string;
}

/** Undefined means that the row has no date. `unreadable` means that it has one which is invalid or ambiguous. */
type DateReading = RowDate | 'unreadable' | undefined;

const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)|^(\d{4})(\d\d)(\d\d)(?=T)/i;
const YEAR_LAST = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4})(?!\d)/;
const MONTH_NAME = /\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\b/i;
const TIME =
  /^(?:T|,?\s+)(\d\d?):?(\d\d)(?::?(\d\d(?:[.,]\d+)?))?\s*([AP]M)?\s*(?:Z|UTC|GMT)?\s*(?:([+-])(\d\d):?(\d\d)?)?(?: [A-Z]{2,5}|\[.+\])?$/i;

/** Backends write "never" as year 1, 1970 or 9999. */
const isRealYear = (year: number): boolean => year >= 1971 && year <= 8999;

function atTime(time: number): RowDate | undefined {
  return isRealYear(new Date(time).getUTCFullYear()) ? { start: time, end: time } : undefined;
}

/** Seconds, milliseconds, microseconds or nanoseconds. 3e11 seconds is past the year 9999. */
function fromCount(count: number): RowDate | undefined {
  let seconds = count;
  for (let unit = 0; unit < 3 && seconds > 3e11; unit++) seconds /= 1000;
  return atTime(Math.round(seconds * 1000));
}

/** `rest` is what follows the day: nothing, or a time, which is in UTC unless it has a zone. */
function fromParts(year: number, month: number, day: number, rest: string): DateReading {
  if (!isRealYear(year)) return undefined;
  const midnight = new Date(Date.UTC(year, month - 1, day));
  if (midnight.getUTCMonth() !== month - 1) return 'unreadable';
  if (!rest) {
    const [start, end] = [+new Date(year, month - 1, day), +new Date(year, month - 1, day + 1)];
    return { start, end, day: midnight.toISOString().slice(0, 10) };
  }
  const [isTime, hour, minute, second = '0', half, sign, zoneHours = 0, zoneMinutes = 0] =
    TIME.exec(rest) ?? [];
  // A zone by name alone, such as CST, can be one of several.
  if (!isTime || Number(hour) > 24 || (!sign && / (?!UTC|GMT|[AP]M|Z$)[A-Z]+$/i.test(rest)))
    return 'unreadable';
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const zone = (Number(zoneHours) * 60 + Number(zoneMinutes)) * (sign === '-' ? -1 : 1);
  const seconds = (hours * 60 + Number(minute) - zone) * 60 + Number(second.replace(',', '.'));
  return atTime(+midnight + Math.round(seconds * 1000));
}

/** As in an HTTP header, or "March 10, 2027". */
function fromWords(text: string): DateReading {
  if (!MONTH_NAME.test(text) || !/\b\d{4}\b/.test(text) || !/\b\d\d?\b/.test(text)) return 'unreadable';
  const hasZone = /\d:\d\d.*(\b(Z|UTC?|GMT|[ECMP][SD]T)\b|[+-]\d\d:?\d\d)/.test(text);
  const date = new Date(hasZone ? text : `${text} UTC`);
  if (Number.isNaN(+date)) return 'unreadable';
  if (/\d:\d\d/.test(text)) return atTime(+date);
  return fromParts(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate(), '');
}

function fromText(text: string): DateReading {
  // Eight digits are a day in an unknown order, not seconds in 1970.
  if (/^\d{8}$/.test(text)) return 'unreadable';
  if (/^-?\d+(\.\d+)?$/.test(text)) return fromCount(Number(text));
  const match = YEAR_FIRST.exec(text) ?? YEAR_LAST.exec(text);
  if (!match) return fromWords(text);
  const [first = 0, second = 0, third = 0] = match.slice(1).filter(Boolean).map(Number);
  const rest = text.slice(match[0].length);
  if (YEAR_FIRST.test(text)) return fromParts(first, second, third, rest);
  if (first <= 12 && second <= 12 && first !== second) return 'unreadable';
  return fromParts(third, Math.min(first, second), Math.max(first, second), rest);
}

export function readDate(value: unknown): DateReading {
  if (value instanceof Date) return Number.isNaN(+value) ? 'unreadable' : atTime(+value);
  if (typeof value === 'number' || typeof value === 'bigint') return fromCount(Number(value));
  if (typeof value !== 'string') return value ? 'unreadable' : undefined;
  const text = value.trim();
  return /^(|never|none|null|infinity)$/i.test(text) ? undefined : fromText(text);
}

/** For the developer. */
export const unreadableDate = (field: string): string =>
  `A key’s ${field} is not a date, or could mean two days. Give it in ISO 8601.`;
