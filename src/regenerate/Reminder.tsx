import type { ReactElement } from 'react';
import { MAX_AGE_DAYS } from '../core/age.js';
import { Button } from '../ui/Button.js';
import { useConfig } from '../ui/config.js';
import { formatDays } from '../ui/format.js';
import { Notice } from '../ui/Notice.js';
import { useDarkPage } from '../ui/useDarkPage.js';
import { SNOOZE_DAYS } from './useReminder.js';

interface ReminderNoticeProps {
  className?: string;
  /** The dialog has been asked for, and is not here yet. */
  isBusy?: boolean;
  onRotate: () => void;
  onSnooze: () => void;
}

export function ReminderNotice({ className, isBusy, onRotate, onSnooze }: ReminderNoticeProps): ReactElement {
  const config = useConfig();
  const { t, part, lang, maxAgeDays = MAX_AGE_DAYS } = config;
  const darkRef = useDarkPage();
  return (
    <Notice
      part="reminder"
      className={className}
      tone="warning"
      icon="clock"
      ownRef={darkRef}
      {...config.scope}
      role="group"
      aria-label={t('reminderTitle')}
    >
      <div {...part('reminder-text')}>
        <strong>{t('reminderTitle')}</strong>
        <div>{t('reminderText', { days: formatDays(lang, maxAgeDays) })}</div>
        <div {...part('key-actions')}>
          <Button part="rotate-now" variant="primary" busy={isBusy} aria-haspopup="dialog" onClick={onRotate}>
            {t('rotateNow')}
          </Button>
          <Button part="snooze" variant="quiet" onClick={onSnooze}>
            {t('snooze', { days: formatDays(lang, SNOOZE_DAYS) })}
          </Button>
        </div>
      </div>
    </Notice>
  );
}
