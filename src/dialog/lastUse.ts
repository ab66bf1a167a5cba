import { DAY_MS } from '../core/age.js';
import type { RowDate } from '../core/service/dates.js';
import type { Config } from '../ui/config.js';
import { formatRowDistance } from '../ui/rowDates.js';

/** A key that was used within this time is probably still in use. */
const RECENT_MS = 7 * DAY_MS;

/** The warning in a question that would stop a key, if that was used lately. */
export function lastUseText(config: Config, usedAt: RowDate | undefined, now: number): string | undefined {
  if (!usedAt || usedAt.end < now - RECENT_MS) return undefined;
  return config.t('lastUsedAt', { when: formatRowDistance(config, usedAt, now, -1) });
}
