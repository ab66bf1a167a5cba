import { useId, useRef, type ComponentType, type ReactElement } from 'react';
import { Button } from '../ui/Button.js';
import { Card } from '../ui/Card.js';
import { ConfigProvider } from '../ui/config.js';
import { Heading } from '../ui/Heading.js';
import { Notice } from '../ui/Notice.js';
import type { KeyturnOptions } from '../ui/options.js';
import { CurrentKey } from './CurrentKey.js';
import type { PasteFormProps } from './PasteForm.js';
import { Reminder, useReminder } from './Reminder.js';
import { useDeadKey } from './useDeadKey.js';
import { useKeyStorage } from './useKeyStorage.js';
import { useRegenerateDialog, type DialogComponent } from './useRegenerateDialog.js';

/** The whole card: the masked key, its age, the reminder, the button, and a way to paste a key. */
export function createSecuritySettings(Dialog: DialogComponent, PasteForm: ComponentType<PasteFormProps>) {
  return function SecuritySettings(props: KeyturnOptions): ReactElement {
    const { config, dialog } = useRegenerateDialog(props, Dialog);
    const { t, part } = config;
    const titleId = useId();
    const root = useRef<HTMLElement>(null);
    const stored = useKeyStorage(config.storage, config);
    const reminder = useReminder(config, stored);
    const { isDead, isOutdated, setDeadKey } = useDeadKey(config.slot, stored.apiKey, dialog);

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
          dialog={<Dialog dialog={dialog} onFocusLost={focusTrigger} />}
          aria-labelledby={titleId}
          data-state={isLoading ? 'loading' : isDead ? 'dead' : stored.apiKey ? 'ready' : 'empty'}
        >
          <Heading id={titleId}>{t('title')}</Heading>
          <p {...part('description')}>{t('description')}</p>
          {(isLoading || stored.apiKey) && <CurrentKey stored={stored} now={reminder.now} />}
          {reminder.isDue && !isDead && (
            <Reminder dialog={dialog} onSnooze={reminder.snooze} onFocusLost={focusTrigger} />
          )}
          {needsKey && (
            <Notice tone={isDead ? 'danger' : 'warning'} role="status">
              {t(isDead ? whyDead : whyMissing)}
            </Notice>
          )}
          <PasteForm
            dialog={dialog}
            apiKey={stored.apiKey}
            setDeadKey={setDeadKey}
            needsKey={needsKey}
            hasNewerKey={isOutdated}
            onFocusLost={focusTrigger}
          />
          <div {...part('footer')}>
            <p {...part('warning')}>{t(dialog.isSending && !dialog.isOpen ? 'pending' : 'warning')}</p>
            <Button
              part="trigger"
              aria-haspopup="dialog"
              busy={dialog.isOpening}
              inactive={!hasWorkingKey && !dialog.isSending}
              onClick={() => dialog.store.ask('manual')}
            >
              {t('regenerate')}
            </Button>
          </div>
        </Card>
      </ConfigProvider>
    );
  };
}
