import { useEffect, useState } from 'react';
import { wholeDaysSince } from '../core/age.js';

/** The time, refreshed every `everyMs`, and whenever `data` changes. */
export function useNow(everyMs: number, data?: unknown): number {
  const [clock, setClock] = useState(() => ({ now: Date.now(), data }));
  if (clock.data !== data) setClock(() => ({ now: Date.now(), data }));
  useEffect(() => {
    const timer = setInterval(() => setClock((last) => ({ ...last, now: Date.now() })), everyMs);
    return () => clearInterval(timer);
  }, [everyMs]);
  return clock.now;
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
