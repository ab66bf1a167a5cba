export const SECOND_MS = 1000;
export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;
export const DAY_MS = 86_400_000;
export const MAX_AGE_DAYS = 90;

export const wholeDaysSince = (date: Date, now: Date | number): number => Math.floor((+now - +date) / DAY_MS);

/** Further ahead than two honest clocks can differ. */
export const isFuture = (date: Date | number): boolean => +date > Date.now() + DAY_MS;

/** Whether a key saved at `savedAt` is more than `maxAgeDays` whole days old at `now`. By default: today, from day 91. */
export function isRotationDue(
  savedAt: Date,
  { maxAgeDays = MAX_AGE_DAYS, now = Date.now() }: { maxAgeDays?: number; now?: Date | number } = {},
): boolean {
  return wholeDaysSince(savedAt, now) > maxAgeDays;
}
