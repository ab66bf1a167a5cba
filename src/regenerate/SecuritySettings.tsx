import { useEffect, useId, useRef, type ComponentType, type ReactElement } from 'react';
import { maskKey } from '../core/key.js';
import { problemReporter } from '../core/problem.js';
import { isOutdated } from '../core/storage/slot.js';
import { regenerateCardMessages } from '../locales/en/regenerateCard.js';
import { reminderMessages } from '../locales/en/reminder.js';
import { Button } from '../ui/Button.js';
import { Card, Heading } from '../ui/Card.js';
import { ConfigProvider, secretProps, useConfig, type Config } from '../ui/config.js';
import { Notice } from '../ui/Notice.js';
import type { KeyturnOptions } from '../ui/options.js';
import { formatAge } from '../ui/time.js';
import type { PasteFormProps } from './PasteForm.js';
import { Reminder, useReminder } from './Reminder.js';
import type { SlotSnapshot, StoredKey } from './slotObserver.js';
import { useFollowedSlot } from './useKeyStorage.js';
import { useRegenerateDialog, type DialogComponent } from './useRegenerateDialog.js';

/**
 * The whole card: the masked key, its age, the reminder, the button, and a way to paste a key. It is given its
 * dialog by index.ts, or by `keyturn/lazy`, so that this file does not import one.
 */
export function createSecuritySettings(Dialog: DialogComponent, PasteForm: ComponentType<PasteFormProps>) {
  return function SecuritySettings(props: KeyturnOptions): ReactElement {
    const { config, dialog } = useRegenerateDialog(props, Dialog, {
      ...regenerateCardMessages,
      ...reminderMessages,
    });
    const { t, part } = config;
    const titleId = useId();
    const root = useRef<HTMLElement>(null);
    const stored = useFollowedSlot(config, dialog.isOpen);
    const reminder = useReminder(config, stored);
    const state = stateOf(stored, dialog.isOpen);
    // While the dialog is open it says what happened, and has a paste form of its own.
    const needsKey = (state === 'dead' || state === 'empty') && !dialog.isOpen;
    const hasNewerKey = state === 'dead' && isOutdated(config.slot, stored.apiKey!);
    const isUnreadable = stored.status === 'unavailable';

    const focusTrigger = (): void =>
      root.current?.querySelector<HTMLElement>('[data-keyturn=trigger]')?.focus();

    function reload(): void {
      stored.observer.reload();
      focusTrigger();
    }

    return (
      <ConfigProvider config={config}>
        <Card
          cardRef={root}
          dialog={<Dialog dialog={dialog} onFocusLost={focusTrigger} />}
          aria-labelledby={titleId}
          data-state={state}
        >
          <Heading id={titleId}>{t('title')}</Heading>
          <p {...part('description')}>{t('description')}</p>
          {state !== 'empty' && <CurrentKey stored={stored} state={state} now={reminder.now} />}
          {reminder.isDue && (
            <Reminder dialog={dialog} onSnooze={reminder.snooze} onFocusLost={focusTrigger} />
          )}
          {needsKey && state === 'dead' && (
            <Notice tone="danger" role="status">
              {t(hasNewerKey ? 'outdated' : 'deadKey')}
            </Notice>
          )}
          {needsKey && state === 'empty' && (
            <Notice
              tone="warning"
              role="status"
              action={
                isUnreadable && (
                  <Button part="retry" onClick={reload}>
                    {t('retry')}
                  </Button>
                )
              }
            >
              {t(isUnreadable ? 'storageUnavailable' : 'noKey')}
            </Notice>
          )}
          <PasteForm
            dialog={dialog}
            apiKey={stored.apiKey}
            needsKey={needsKey}
            mayHaveKey={hasNewerKey || isUnreadable}
            onFocusLost={focusTrigger}
          />
          <div {...part('footer')}>
            <p {...part('warning')}>{t(dialog.isSending && !dialog.isOpen ? 'pending' : 'warning')}</p>
            <Button
              part="trigger"
              aria-haspopup="dialog"
              busy={dialog.isOpening}
              inactive={state !== 'ready' && !dialog.isSending}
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

type CardState = 'loading' | 'ready' | 'saving' | 'dead' | 'empty';

function stateOf({ status, apiKey, isDead, isSaving }: SlotSnapshot, isDialogOpen: boolean): CardState {
  // Behind its own dialog the card stays as it is: most saves take no time.
  if (isSaving && !isDialogOpen) return 'saving';
  if (status === 'loading') return 'loading';
  return isDead ? 'dead' : apiKey ? 'ready' : 'empty';
}

/** A crash in the host's `maskKey` would take the dialog, and the new key, off the screen. */
function mask(config: Config, key: string): [masked: string, error?: unknown] {
  try {
    return [String((config.maskKey ?? maskKey)(key))];
  } catch (error) {
    return [maskKey(key), error];
  }
}

function CurrentKey({
  stored,
  state,
  now,
}: {
  stored: StoredKey;
  state: CardState;
  now: number;
}): ReactElement {
  const config = useConfig();
  const { t, part, lang } = config;
  const { apiKey, savedAt, firstSeen } = stored;
  const [masked, error] = apiKey ? mask(config, apiKey) : [];
  const hasFailed = !!error;
  useEffect(() => {
    if (hasFailed) problemReporter('maskKey', config, { oldKey: apiKey })(error);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- once for each key, not for each render
  }, [hasFailed, apiKey]);
  if (state === 'loading' || state === 'saving')
    return (
      <div {...part('key-row')}>
        <span role="status">{t(state)}</span>
      </div>
    );
  return (
    <div {...part('key-row')}>
      <code {...secretProps(config, 'current-key')}>{masked}</code>{' '}
      {savedAt && (
        <time {...part('age')} dateTime={savedAt.toISOString()} title={savedAt.toLocaleString(lang)}>
          {t(firstSeen ? 'firstSeen' : 'savedAt', { when: formatAge(lang, savedAt, now) })}
        </time>
      )}
    </div>
  );
}
