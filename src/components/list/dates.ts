import { DAY_MS } from '../../core/age.js';

const formats = new Map<string, { date: Intl.DateTimeFormat; relative: Intl.RelativeTimeFormat }>();

/** Made once for each language: a long list would otherwise spend its time making them. */
function formatsFor(lang: string): { date: Intl.DateTimeFormat; relative: Intl.RelativeTimeFormat } {
  if (!formats.has(lang)) {
    const date = new Intl.DateTimeFormat(lang, { dateStyle: 'medium', timeStyle: 'short' });
    formats.set(lang, { date, relative: new Intl.RelativeTimeFormat(lang) });
  }
  return formats.get(lang)!;
}

export const formatDate = (lang: string, date: Date): string => formatsFor(lang).date.format(date);

/** "in 24 hours", or "in 7 days". */
export const formatHours = (lang: string, hours: number): string =>
  hours > 24 && hours % 24 === 0
    ? formatsFor(lang).relative.format(hours / 24, 'day')
    : formatsFor(lang).relative.format(hours, 'hour');

export const formatInDays = (lang: string, days: number): string =>
  formatsFor(lang).relative.format(days, 'day');

/** "5 minutes ago", or "in 30 days": at least a minute, in the direction given. */
export function formatDistance(lang: string, ms: number, direction: 1 | -1): string {
  const minutes = Math.max(1, Math.round(ms / 60_000));
  const { relative } = formatsFor(lang);
  if (minutes < 60) return relative.format(direction * minutes, 'minute');
  if (minutes < 48 * 60) return relative.format(direction * Math.round(minutes / 60), 'hour');
  return relative.format(direction * (direction > 0 ? Math.round : Math.floor)(ms / DAY_MS), 'day');
}
