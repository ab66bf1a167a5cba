import type { ReactElement } from 'react';
import { MAX_AGE_DAYS } from '../../core/age.js';
import { SNOOZE_DAYS } from '../../hooks/useReminder.js';
import { Button } from './Button.js';
import { formatDays } from './format.js';
import { Icon } from './Icon.js';
import type { Kit } from './kit.js';

interface ReminderNoticeProps {
  kit: Kit;
  className?: string;
  onRotate: () => void;
  onSnooze: () => void;
}

export function ReminderNotice({ kit, className, onRotate, onSnooze }: ReminderNoticeProps): ReactElement {
  const { t, part, lang, maxAgeDays = MAX_AGE_DAYS } = kit;
  return (
    <div {...part('reminder', className)} {...kit.scope} role="group" aria-label={t('reminderTitle')}>
      <Icon kit={kit} name="clock" />
      <div {...part('reminder-text')}>
        <strong>{t('reminderTitle')}</strong>
        <div>{t('reminderText', { days: formatDays(lang, maxAgeDays) })}</div>
        <div {...part('key-actions')}>
          <Button kit={kit} part="rotate-now" aria-haspopup="dialog" onClick={onRotate}>
            {t('rotateNow')}
          </Button>
          <Button kit={kit} part="snooze" onClick={onSnooze}>
            {t('snooze', { days: formatDays(lang, SNOOZE_DAYS) })}
          </Button>
        </div>
      </div>
    </div>
  );
}
