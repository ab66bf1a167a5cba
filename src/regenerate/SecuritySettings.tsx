import { useEffect, useId, useRef, type ComponentType, type ReactElement } from 'react';
import { maskKey } from '../core/key.js';
import { problemReporter } from '../core/problem.js';
import { isOutdated } from '../core/storage/slot.js';
import { Button } from '../ui/Button.js';
import { Card, Heading } from '../ui/Card.js';
import { ConfigProvider, secretProps, useConfig, type Config } from '../ui/config.js';
import { Notice } from '../ui/Notice.js';
import type { KeyturnOptions } from '../ui/options.js';
import { formatAge } from '../ui/time.js';
import type { PasteFormProps } from './PasteForm.js';
import { Reminder, useReminder } from './Reminder.js';
import type { StoredKey } from './slotObserver.js';
import { useSlot } from './useKeyStorage.js';
import { useRegenerateDialog, type DialogComponent } from './useRegenerateDialog.js';

/**
 * The whole card: the masked key, its age, the reminder, the button, and a way to paste a key. It is given its
 * dialog by index.ts, or by `keyturn/lazy`, so that this file does not import one.
 */
export function createSecuritySettings(Dialog: DialogComponent, PasteForm: ComponentType<PasteFormProps>) {
  return function SecuritySettings(props: KeyturnOptions): ReactElement {
    const { config, dialog } = useRegenerateDialog(props, Dialog);
    const { t, part } = config;
    const titleId = useId();
    const root = useRef<HTMLElement>(null);
    const stored = useSlot(config);
    const reminder = useReminder(config, stored);
    const { apiKey, isDead } = stored;
    const hasNewerKey = isDead && isOutdated(config.slot, apiKey!);

    const isLoading = stored.status === 'loading';
    const hasWorkingKey = !!apiKey && !isDead;
    // While the dialog is open it says what happened, and has a paste form of its own.
    const needsKey = !isLoading && !hasWorkingKey && !dialog.isOpen;
    const whyDead = hasNewerKey ? 'outdated' : 'deadKey';
    const whyMissing = stored.status === 'unavailable' ? 'storageUnavailable' : 'noKey';

    const focusTrigger = (): void =>
      root.current?.querySelector<HTMLElement>('[data-keyturn=trigger]')?.focus();

    return (
      <ConfigProvider config={config}>
        <Card
          cardRef={root}
          dialog={<Dialog dialog={dialog} onFocusLost={focusTrigger} />}
          aria-labelledby={titleId}
          data-state={isLoading ? 'loading' : isDead ? 'dead' : apiKey ? 'ready' : 'empty'}
        >
          <Heading id={titleId}>{t('title')}</Heading>
          <p {...part('description')}>{t('description')}</p>
          {(isLoading || apiKey) && <CurrentKey stored={stored} now={reminder.now} />}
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
            apiKey={apiKey}
            needsKey={needsKey}
            hasNewerKey={hasNewerKey}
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

/** A crash in the host's `maskKey` would take the dialog, and the new key, off the screen. */
function mask(config: Config, key: string): [masked: string, error?: unknown] {
  try {
    return [String((config.maskKey ?? maskKey)(key))];
  } catch (error) {
    return [maskKey(key), error];
  }
}

function CurrentKey({ stored, now }: { stored: StoredKey; now: number }): ReactElement {
  const config = useConfig();
  const { t, part, lang } = config;
  const { apiKey, savedAt, firstSeen } = stored;
  const [masked, error] = apiKey ? mask(config, apiKey) : [];
  const hasFailed = !!error;
  useEffect(() => {
    if (hasFailed) problemReporter('maskKey', config, { oldKey: apiKey })(error);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- once for each key, not for each render
  }, [hasFailed, apiKey]);
  return (
    <div {...part('key-row')}>
      {apiKey ? (
        <code {...secretProps(config, 'current-key')}>{masked}</code>
      ) : (
        <span role="status">{t('loading')}</span>
      )}{' '}
      {savedAt && (
        <time {...part('age')} dateTime={savedAt.toISOString()} title={savedAt.toLocaleString(lang)}>
          {t(firstSeen ? 'firstSeen' : 'savedAt', { when: formatAge(lang, savedAt, now) })}
        </time>
      )}
    </div>
  );
}
