import { useState, type ReactElement } from 'react';
import { isRotationDue, MAX_AGE_DAYS, MINUTE_MS, wholeDaysSince } from '../core/age.js';
import { callSafely } from '../core/async.js';
import { fingerprint } from '../core/key.js';
import { PAGE_TOPIC } from '../core/page/page.js';
import { emit } from '../core/signals.js';
import { localKeyStorage } from '../core/storage/builtIn.js';
import { Button } from '../ui/Button.js';
import { useDarkPage } from '../ui/darkPage.js';
import { Notice } from '../ui/Notice.js';
import { formatDays, useNow } from '../ui/time.js';
import type { CardKey } from './cardKey.js';
import { isReadOnly, type CardOptions } from './options.js';
import type { StoredKey } from './slotObserver.js';
import { useSlot } from './useKeyStorage.js';
import type { RegenerateDialogProps } from './useRegenerateDialog.js';

const SNOOZE_DAYS = 7;

interface ReminderState {
  now: number;
  isDue: boolean;
  snooze: () => void;
}

export function useReminder({ slot, maxAgeDays }: CardOptions, { age }: CardKey): ReminderState {
  // Settings pages stay open for days.
  const now = useNow(MINUTE_MS);
  // A snooze is stored as a key is, so tabs share it. Its value is the fingerprint of the snoozed key.
  const storage = localKeyStorage(`keyturn:snooze:${slot}`);
  const stored = useSlot({ storage, onProblem() {} }); // Ours, so no problem of the host's.
  // Where storage is blocked, it lasts as long as the component.
  const [local, setLocal] = useState<Pick<StoredKey, 'apiKey' | 'savedAt'>>();

  const print = fingerprint(age?.identity ?? '');
  const isSnoozed = [stored, local].some(
    (snooze) =>
      snooze?.apiKey === print && snooze.savedAt && wholeDaysSince(snooze.savedAt, now) < SNOOZE_DAYS,
  );
  return {
    now,
    isDue: !!age && !isSnoozed && isRotationDue(age.since, { maxAgeDays, now }),
    snooze() {
      setLocal({ apiKey: print, savedAt: new Date() });
      void callSafely(() => {
        storage.remove!(); // Saving the same value again would keep its old date.
        storage.save(print);
      });
      emit(PAGE_TOPIC, 'snoozed');
    },
  };
}

export function Reminder({
  dialog,
  className,
  onSnooze,
  onFocusLost,
}: RegenerateDialogProps & { onSnooze: () => void }): ReactElement {
  const { config } = dialog;
  const { t, part, lang, maxAgeDays = MAX_AGE_DAYS } = config;
  const darkRef = useDarkPage();

  function snooze(): void {
    onSnooze();
    onFocusLost?.();
  }

  return (
    <Notice
      part="reminder"
      className={className}
      tone="warning"
      icon="clock"
      ownRef={darkRef}
      {...config.themeProps}
      role="group"
      aria-label={t('reminderTitle')}
    >
      <div {...part('reminder-text')}>
        <strong>{t('reminderTitle')}</strong>
        <div>{t('reminderText', { days: formatDays(lang, maxAgeDays) })}</div>
        {!isReadOnly(config) && (
          <div {...part('key-actions')}>
            <Button
              part="rotate-now"
              variant="primary"
              busy={dialog.isOpening}
              aria-haspopup="dialog"
              onClick={() => dialog.store.ask('reminder')}
            >
              {t('rotateNow')}
            </Button>
            <Button part="snooze" variant="quiet" onClick={snooze}>
              {t('snooze', { days: formatDays(lang, SNOOZE_DAYS) })}
            </Button>
          </div>
        )}
      </div>
    </Notice>
  );
}
