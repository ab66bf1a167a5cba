import { useId, useRef, type ComponentType, type ReactElement } from 'react';
import { regenerateCardMessages } from '../locales/en/regenerateCard.js';
import { reminderMessages } from '../locales/en/reminder.js';
import { singleKeyCardMessages } from '../locales/en/singleKeyCard.js';
import { Button } from '../ui/Button.js';
import { Card, Heading } from '../ui/Card.js';
import { ConfigProvider } from '../ui/config.js';
import type { Tone } from '../ui/host/types.js';
import { Notice } from '../ui/Notice.js';
import type { Part } from '../ui/theme.js';
import { useCardKey, type CardKey } from './cardKey.js';
import { Footer } from './Footer.js';
import { KeyRow } from './KeyRow.js';
import type { AcceptedProps, KeyComponent } from './options.js';
import type { CheckAndPasteKeyProps } from './CheckAndPasteKey.js';
import { Reminder, useReminder } from './Reminder.js';
import { useRegenerateDialog, type LazyParts } from './useRegenerateDialog.js';

function toneOf({ state, notice }: CardKey): Tone {
  if (state === 'dead') return 'danger';
  return notice === 'noKeyYet' || notice === 'keyRevoked' ? 'neutral' : 'warning';
}

/**
 * The whole card: the masked key, its age, the reminder, the button, and a way to paste a key. It is given its
 * dialog by index.ts, or by `keyturn/lazy`, so that this file does not import one.
 */
export function createSecuritySettings(
  lazyParts: LazyParts,
  CheckAndPasteKey: ComponentType<CheckAndPasteKeyProps>,
): KeyComponent {
  const { Dialog } = lazyParts;
  return function SecuritySettings(props: AcceptedProps): ReactElement {
    const { config, dialog } = useRegenerateDialog(props, lazyParts, {
      ...regenerateCardMessages,
      ...singleKeyCardMessages,
      ...reminderMessages,
    });
    const { t, part } = config;
    const titleId = useId();
    const root = useRef<HTMLElement>(null);
    const cardKey = useCardKey(config, dialog);
    const reminder = useReminder(config, cardKey);
    const { state, reload } = cardKey;
    // While the dialog is open it says what happened, and has a paste form of its own.
    const notice = dialog.isOpen ? undefined : cardKey.notice;

    const find = (name: Part): HTMLElement | null | undefined =>
      root.current?.querySelector(`[data-keyturn=${name}]`);
    // A read-only card has no trigger.
    const focusTrigger = (): void => (find('trigger') ?? find('title'))?.focus();

    function tryAgain(): void {
      reload?.();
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
          <Heading id={titleId} tabIndex={-1}>
            {t('title')}
          </Heading>
          <p {...part('description')}>{t('description')}</p>
          <KeyRow cardKey={cardKey} now={reminder.now} />
          {props.children && <div {...part('help')}>{props.children}</div>}
          {reminder.isDue && (
            <Reminder dialog={dialog} onSnooze={reminder.snooze} onFocusLost={focusTrigger} />
          )}
          {notice && (
            <Notice
              tone={toneOf(cardKey)}
              role="status"
              action={
                reload && (
                  <Button part="retry" onClick={tryAgain}>
                    {t('retry')}
                  </Button>
                )
              }
            >
              {t(notice)}
            </Notice>
          )}
          <CheckAndPasteKey
            dialog={dialog}
            cardKey={cardKey}
            needsKey={config.keyKind === 'service' ? notice === 'noKey' : !!notice}
            onFocusLost={focusTrigger}
          />
          <Footer dialog={dialog} cardKey={cardKey} />
        </Card>
      </ConfigProvider>
    );
  };
}
