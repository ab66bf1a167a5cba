import { useState, type CSSProperties, type ReactElement } from 'react';
import { usePrefetch } from '../dialog/useLateDialog.js';
import { reminderMessages } from '../locales/en/reminder.js';
import { ConfigProvider } from '../ui/config.js';
import { UnmountBoundary } from '../ui/host/Boundary.js';
import { NotLoaded } from '../ui/NotLoaded.js';
import { ReminderNotice } from './Reminder.js';
import { useKeyStorage } from './useKeyStorage.js';
import { useHeldKey, type HeldViewProps } from './useRegenerateDialog.js';
import { useReminder } from './useReminder.js';

const UNSEEN: CSSProperties = {
  position: 'absolute',
  clipPath: 'inset(50%)',
  width: 1,
  height: 1,
  overflow: 'hidden',
};
const focus = (element: HTMLElement | null): void => element?.focus({ preventScroll: true });

export function RotationReminderView(props: HeldViewProps): ReactElement {
  const { config, dialog, loaded } = useHeldKey(props, reminderMessages);
  const stored = useKeyStorage(config.storage, config);
  const reminder = useReminder(config.storage.id, stored, config.maxAgeDays);
  usePrefetch(dialog, reminder.isDue);
  // The notice leaves with the focused button in it; this keeps the keyboard's place in the page.
  const [holdsFocus, setHoldsFocus] = useState(false);

  function snooze(): void {
    reminder.snooze();
    setHoldsFocus(true);
  }

  return (
    <ConfigProvider config={config}>
      <UnmountBoundary>
        {reminder.isDue && (
          <ReminderNotice
            className={config.className}
            onRotate={() => dialog.ask('reminder')}
            isBusy={dialog.isWaiting}
            onSnooze={snooze}
          />
        )}
      </UnmountBoundary>
      {holdsFocus && (
        <span {...config.scope} tabIndex={-1} style={UNSEEN} ref={focus} onBlur={() => setHoldsFocus(false)}>
          {config.t('reminderClosed')}
        </span>
      )}
      {(reminder.isDue || dialog.failure === 'notLoadedKeepOpen') && <NotLoaded dialog={dialog} />}
      {loaded && <loaded.code.Dialog {...loaded.props} onFocusLost={() => setHoldsFocus(true)} />}
    </ConfigProvider>
  );
}
