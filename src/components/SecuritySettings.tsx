import { useId, useRef, useState, type ReactElement } from 'react';
import type { RotationReason } from '../core/types.js';
import type { KeyturnOptions } from '../hooks/options.js';
import { useDeadKey } from '../hooks/useDeadKey.js';
import { useKeyStorage } from '../hooks/useKeyStorage.js';
import { useRegenerateKey } from '../hooks/useRegenerateKey.js';
import { useReminder } from '../hooks/useReminder.js';
import { Button } from './Button.js';
import { CurrentKey } from './CurrentKey.js';
import { FlowDialog } from './FlowDialog.js';
import { Icon } from './Icon.js';
import { KeyForm } from './KeyForm.js';
import { useKit } from './kit.js';
import { ReminderNotice } from './ReminderNotice.js';

/** The whole card: the masked key, its age, the reminder, the button, and a way to paste a key. */
export function SecuritySettings(props: KeyturnOptions): ReactElement {
  const kit = useKit(props);
  const { t, part } = kit;
  const titleId = useId();
  const root = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);
  const [reason, setReason] = useState<RotationReason>('manual');
  const stored = useKeyStorage(kit.storage);
  const reminder = useReminder(kit.storage.id, stored, kit.maxAgeDays);
  const flow = useRegenerateKey({ ...kit, reason });
  const [isDead, forgetDead] = useDeadKey(kit, stored.apiKey, flow);

  const isLoading = stored.status === 'loading';
  const hasWorkingKey = !!stored.apiKey && !isDead;
  // While the dialog is open it has the news, and a paste form of its own.
  const needsKey = !isLoading && !hasWorkingKey && !open;
  const notice = isDead ? 'deadKey' : stored.status === 'unavailable' ? 'storageUnavailable' : 'noKey';

  const focusTrigger = (): void =>
    root.current?.querySelector<HTMLElement>('[data-keyturn=trigger]')?.focus();

  function ask(why: RotationReason): void {
    setReason(why);
    setOpen(true);
  }

  return (
    <div
      {...part('root', kit.className)}
      {...kit.scope}
      ref={root}
      role="group"
      aria-labelledby={titleId}
      data-state={isLoading ? 'loading' : isDead ? 'dead' : stored.apiKey ? 'ready' : 'empty'}
    >
      <h2 {...part('title')} id={titleId}>
        {t('title')}
      </h2>
      <p {...part('description')}>{t('description')}</p>
      {(isLoading || stored.apiKey) && <CurrentKey kit={kit} stored={stored} now={reminder.now} />}
      {reminder.isDue && !isDead && (
        <ReminderNotice
          kit={kit}
          onRotate={() => ask('reminder')}
          onSnooze={() => {
            reminder.snooze();
            focusTrigger();
          }}
        />
      )}
      {needsKey && (
        <>
          <p {...part('notice')} role="status">
            <Icon kit={kit} name="alert" />
            <span>{t(notice)}</span>
          </p>
          <KeyForm
            kit={kit}
            onSaved={() => {
              forgetDead();
              focusTrigger();
            }}
          />
        </>
      )}
      <div {...part('footer')}>
        <p {...part('warning')}>{t(flow.isPending && !open ? 'pending' : 'warning')}</p>
        <Button
          kit={kit}
          part="trigger"
          aria-haspopup="dialog"
          inactive={!hasWorkingKey && !flow.isPending}
          onClick={() => ask('manual')}
        >
          {t('regenerate')}
        </Button>
      </div>
      <FlowDialog
        kit={kit}
        flow={flow}
        apiKey={stored.apiKey}
        open={open}
        onOpenChange={setOpen}
        onFocusLost={focusTrigger}
      />
    </div>
  );
}
