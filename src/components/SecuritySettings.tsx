import { useId, useRef, type ReactElement } from 'react';
import { useDeadKey } from '../hooks/useDeadKey.js';
import { useKeyStorage } from '../hooks/useKeyStorage.js';
import { usePaste } from '../hooks/usePaste.js';
import { useReminder } from '../hooks/useReminder.js';
import type { KeyturnOptions } from '../options.js';
import { HeldKeyDialog } from './dialog/HeldKeyDialog.js';
import { useHeldKey } from './dialog/useHeldKey.js';
import { Button } from './parts/Button.js';
import { Card } from './parts/Card.js';
import { CurrentKey } from './parts/CurrentKey.js';
import { Heading } from './parts/Heading.js';
import { KeyForm } from './parts/KeyForm.js';
import { Notice } from './parts/Notice.js';
import { ReminderNotice } from './parts/ReminderNotice.js';

/** The whole card: the masked key, its age, the reminder, the button, and a way to paste a key. */
export function SecuritySettings(props: KeyturnOptions): ReactElement {
  const { config, dialog } = useHeldKey(props);
  const { t, part } = config;
  const titleId = useId();
  const root = useRef<HTMLElement>(null);
  const stored = useKeyStorage(config.storage, config);
  const reminder = useReminder(config.storage.id, stored, config.maxAgeDays);
  const { isDead, isOutdated, forget: forgetDead } = useDeadKey(config, stored.apiKey, dialog);
  const paste = usePaste(config, `${config.slot} ${dialog.isOpen}`);

  const isLoading = stored.status === 'loading';
  const hasWorkingKey = !!stored.apiKey && !isDead;
  // While the dialog is open it says what happened, and has a paste form of its own.
  const needsKey = !isLoading && !hasWorkingKey && !dialog.isOpen;
  const whyDead = isOutdated ? 'outdated' : 'deadKey';
  const whyMissing = stored.status === 'unavailable' ? 'storageUnavailable' : 'noKey';

  const focusTrigger = (): void =>
    root.current?.querySelector<HTMLElement>('[data-keyturn=trigger]')?.focus();

  return (
    <Card
      config={config}
      cardRef={root}
      dialog={<HeldKeyDialog config={config} dialog={dialog} onFocusLost={focusTrigger} />}
      aria-labelledby={titleId}
      data-state={isLoading ? 'loading' : isDead ? 'dead' : stored.apiKey ? 'ready' : 'empty'}
    >
      <Heading config={config} id={titleId}>
        {t('title')}
      </Heading>
      <p {...part('description')}>{t('description')}</p>
      {(isLoading || stored.apiKey) && <CurrentKey config={config} stored={stored} now={reminder.now} />}
      {reminder.isDue && !isDead && (
        <ReminderNotice
          config={config}
          onRotate={() => dialog.store.ask('reminder')}
          onSnooze={() => {
            reminder.snooze();
            focusTrigger();
          }}
        />
      )}
      {needsKey && (
        <Notice config={config} tone={isDead ? 'danger' : 'warning'} role="status">
          {t(isDead ? whyDead : whyMissing)}
        </Notice>
      )}
      {(needsKey || paste.isSavingOrFailed) && (
        <KeyForm
          config={config}
          hasNewerKey={isOutdated}
          accept={paste.accept}
          onSaved={() => {
            forgetDead();
            focusTrigger();
          }}
        />
      )}
      <div {...part('footer')}>
        <p {...part('warning')}>{t(dialog.isSending && !dialog.isOpen ? 'pending' : 'warning')}</p>
        <Button
          config={config}
          part="trigger"
          aria-haspopup="dialog"
          inactive={!hasWorkingKey && !dialog.isSending}
          onClick={() => dialog.store.ask('manual')}
        >
          {t('regenerate')}
        </Button>
      </div>
    </Card>
  );
}
