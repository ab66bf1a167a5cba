import { MAX_AGE_DAYS } from '../../core/age.js';
import type { KeyState } from '../../core/service/types.js';
import type { BadgeProps } from '../../ui/Notice.js';
import { formatDays } from '../../ui/time.js';
import type { ServiceConfig } from '../config.js';
import type { KeyListSnapshot } from '../model/keyList.js';
import { findKey, stateOf, type Row } from '../model/rows.js';

export interface RowStatus {
  state: KeyState;
  /** It was just made here, or replaced here. */
  mark?: 'new' | 'replaced';
}

export function statusOf(row: Row, list: KeyListSnapshot, now: number, maxAgeDays?: number): RowStatus {
  const state = stateOf(row, !!findKey(list.unseen, row), now, maxAgeDays);
  if (row.id === list.newestKeyId) return { state, mark: 'new' };
  return { state, mark: list.replacedIds.includes(row.id) ? 'replaced' : undefined };
}

const LOOKS = {
  due: { tone: 'warning', icon: 'clock' },
  expiring: { tone: 'warning', icon: 'clock' },
  expired: { tone: 'danger', icon: 'stop' },
  unseen: { tone: 'danger', icon: 'alert' },
  disabled: { tone: 'neutral', icon: 'stop' },
  markNew: { tone: 'success', icon: 'check' },
  markReplaced: { tone: 'neutral', icon: 'info' },
  notListed: { tone: 'neutral', icon: 'info' },
} as const;

export function badgesOf(config: ServiceConfig, row: Row, { state, mark }: RowStatus): BadgeProps[] {
  const { t, lang, maxAgeDays = MAX_AGE_DAYS } = config;
  const names: (keyof typeof LOOKS)[] = [];
  if (mark) names.push(mark === 'new' ? 'markNew' : 'markReplaced');
  if (row.isDisabled) names.push('disabled');
  if (state !== 'active') names.push(state);
  if (row.isPlaceholder) names.push('notListed');
  return names.map((name) => ({
    ...LOOKS[name],
    text: t(name, name === 'due' ? { days: formatDays(lang, maxAgeDays) } : {}),
  }));
}
