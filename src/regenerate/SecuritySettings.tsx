import { useId, useRef, type ReactElement } from 'react';
import { usePrefetch } from '../dialog/useLateDialog.js';
import { heldCardMessages } from '../locales/en/regenerateCard.js';
import { reminderMessages } from '../locales/en/reminder.js';
import { Button } from '../ui/Button.js';
import { Card } from '../ui/Card.js';
import { ConfigProvider } from '../ui/config.js';
import { Heading } from '../ui/Heading.js';
import { Notice } from '../ui/Notice.js';
import { NotLoaded } from '../ui/NotLoaded.js';
import { CurrentKey } from './CurrentKey.js';
import { ReminderNotice } from './Reminder.js';
import { useDeadKey } from './useDeadKey.js';
import { useKeyStorage } from './useKeyStorage.js';
import { useHeldKey, type HeldViewProps } from './useRegenerateDialog.js';
import { useReminder } from './useReminder.js';

export function SecuritySettingsView(props: HeldViewProps): ReactElement {
  const { config, dialog, loaded } = useHeldKey(props, heldCardMessages, reminderMessages);
  usePrefetch(dialog);
  const { t, part } = config;
  const titleId = useId();
  const root = useRef<HTMLElement>(null);
  const stored = useKeyStorage(config.storage, config);
  const reminder = useReminder(config.storage.id, stored, config.maxAgeDays);
  const checks = loaded && {
    keyWorks: (key: string) => loaded.code.keyWorks(loaded.props.config, key),
    isOutdated: (key: string) => loaded.code.isOutdated(config.slot, key),
  };
  const { isDead, isOutdated, forget: forgetDead } = useDeadKey(config, stored.apiKey, dialog, checks);

  const isLoading = stored.status === 'loading';
  const hasWorkingKey = !!stored.apiKey && !isDead;
  // While the dialog is open it says what happened, and has a paste form of its own.
  const needsKey = !isLoading && !hasWorkingKey && !dialog.isOpen;
  const whyDead = isOutdated ? 'outdated' : 'deadKey';
  const whyMissing = stored.status === 'unavailable' ? 'storageUnavailable' : 'noKey';

  const focusTrigger = (): void =>
    root.current?.querySelector<HTMLElement>('[data-keyturn=trigger]')?.focus();

  return (
    <ConfigProvider config={config}>
      <Card
        cardRef={root}
        dialog={loaded && <loaded.code.Dialog {...loaded.props} onFocusLost={focusTrigger} />}
        aria-labelledby={titleId}
        data-state={isLoading ? 'loading' : isDead ? 'dead' : stored.apiKey ? 'ready' : 'empty'}
      >
        <Heading id={titleId}>{t('title')}</Heading>
        <p {...part('description')}>{t('description')}</p>
        {(isLoading || stored.apiKey) && <CurrentKey stored={stored} now={reminder.now} />}
        {reminder.isDue && !isDead && (
          <ReminderNotice
            onRotate={() => dialog.ask('reminder')}
            isBusy={dialog.isWaiting}
            onSnooze={() => {
              reminder.snooze();
              focusTrigger();
            }}
          />
        )}
        {needsKey && (
          <Notice tone={isDead ? 'danger' : 'warning'} role="status">
            {t(isDead ? whyDead : whyMissing)}
          </Notice>
        )}
        <NotLoaded dialog={dialog} needsPasteForm={needsKey} onFocusLost={focusTrigger} />
        {loaded && (
          <loaded.code.PasteForm
            {...loaded.props}
            hasNewerKey={isOutdated}
            isNeeded={needsKey}
            onSaved={() => {
              forgetDead();
              focusTrigger();
            }}
          />
        )}
        <div {...part('footer')}>
          <p {...part('warning')}>{t(dialog.isSending && !dialog.isOpen ? 'pending' : 'warning')}</p>
          <Button
            part="trigger"
            aria-haspopup="dialog"
            busy={dialog.isWaiting}
            inactive={!hasWorkingKey && !dialog.isSending}
            onClick={() => dialog.ask('manual')}
          >
            {t('regenerate')}
          </Button>
        </div>
      </Card>
    </ConfigProvider>
  );
}
