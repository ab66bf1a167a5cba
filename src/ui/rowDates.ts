import { DAY_MS, MINUTE_MS } from '../core/age.js';
import type { RowDate } from '../core/service/dates.js';
import type { Config } from './config.js';

interface Formats {
  time: Intl.DateTimeFormat;
  day: Intl.DateTimeFormat;
  relative: Intl.RelativeTimeFormat;
  /** With "today" and "tomorrow". */
  relativeDay: Intl.RelativeTimeFormat;
}

const formats = new Map<string, Formats>();

/** Made once for each language: a long list would otherwise spend its time making them. */
function formatsFor(lang: string): Formats {
  const made = formats.get(lang) ?? {
    time: new Intl.DateTimeFormat(lang, { dateStyle: 'medium', timeStyle: 'short' }),
    day: new Intl.DateTimeFormat(lang, { dateStyle: 'medium', timeZone: 'UTC' }),
    relative: new Intl.RelativeTimeFormat(lang),
    relativeDay: new Intl.RelativeTimeFormat(lang, { numeric: 'auto' }),
  };
  formats.set(lang, made);
  return made;
}

export const formatDate = (lang: string, date: Date): string => formatsFor(lang).time.format(date);

export const formatRowDate = (lang: string, { day, start }: RowDate): string =>
  day ? formatsFor(lang).day.format(Date.parse(day)) : formatsFor(lang).time.format(start);

/** "in 24 hours", or "in 7 days". */
export const formatHours = (lang: string, hours: number): string =>
  hours > 24 && hours % 24 === 0
    ? formatsFor(lang).relative.format(hours / 24, 'day')
    : formatsFor(lang).relative.format(hours, 'hour');

/** "in 30 days", or for a part of a day, "in 8 hours". */
export const formatLifetime = (lang: string, days: number): string =>
  Number.isInteger(days) || days > 2
    ? formatsFor(lang).relative.format(Math.round(days * 10) / 10, 'day')
    : formatDistance(lang, days * DAY_MS, 1);

/** "5 minutes ago", or "in 30 days": at least a minute, in the direction given. */
function formatDistance(lang: string, ms: number, direction: 1 | -1): string {
  const minutes = Math.max(1, Math.round(ms / MINUTE_MS));
  const { relative } = formatsFor(lang);
  if (minutes < 60) return relative.format(direction * minutes, 'minute');
  if (minutes < 48 * 60) return relative.format(direction * Math.round(minutes / 60), 'hour');
  return relative.format(direction * (direction > 0 ? Math.round : Math.floor)(ms / DAY_MS), 'day');
}

/** The same for a row's date. A day with no time is counted in days of the calendar. */
export function formatRowDistance(
  { lang, t }: Config,
  { day, start }: RowDate,
  now: number,
  direction: 1 | -1,
): string {
  if (!day && direction < 0 && now - start < MINUTE_MS) return t('justNow');
  if (!day) return formatDistance(lang, (start - now) * direction, direction);
  const days = Math.round((start - new Date(now).setHours(0, 0, 0, 0)) / DAY_MS);
  return formatsFor(lang).relativeDay.format(days * direction > 0 ? days : 0, 'day');
}
