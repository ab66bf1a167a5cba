import { wholeDaysSince } from '../core/age.js';

/** `Intl` throws on a malformed tag, and a crash would take a new key off the screen. */
export function intlTag(lang: string): string {
  try {
    return new Intl.Locale(lang.replace('_', '-')).toString();
  } catch {
    return 'en';
  }
}

export const formatDays = (lang: string, days: number): string =>
  days.toLocaleString(lang, { style: 'unit', unit: 'day', unitDisplay: 'long' });

/** "today", or "12 days ago". */
export function formatAge(lang: string, date: Date, now: number): string {
  const isToday = +date > now || date.toDateString() === new Date(now).toDateString();
  const days = isToday ? 0 : Math.max(1, wholeDaysSince(date, now));
  return new Intl.RelativeTimeFormat(lang, { numeric: isToday ? 'auto' : 'always' }).format(-days, 'day');
}

/** "in 45 seconds", rounded up to minutes or hours for a long wait. */
export function formatWait(lang: string, seconds: number): string {
  const format = new Intl.RelativeTimeFormat(lang);
  if (seconds > 7200) return format.format(Math.ceil(seconds / 3600), 'hour');
  return seconds > 120 ? format.format(Math.ceil(seconds / 60), 'minute') : format.format(seconds, 'second');
}
