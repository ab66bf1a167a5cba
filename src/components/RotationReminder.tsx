import { useState, type CSSProperties, type ReactElement } from 'react';
import { useKeyStorage } from '../hooks/useKeyStorage.js';
import { useReminder } from '../hooks/useReminder.js';
import type { KeyturnOptions } from '../options.js';
import { HeldKeyDialog } from './dialog/HeldKeyDialog.js';
import { useHeldKey } from './dialog/useHeldKey.js';
import { UnmountBoundary } from './host/Boundary.js';
import { ReminderNotice } from './parts/ReminderNotice.js';

const UNSEEN: CSSProperties = {
  position: 'absolute',
  clipPath: 'inset(50%)',
  width: 1,
  height: 1,
  overflow: 'hidden',
};
const focus = (element: HTMLElement | null): void => element?.focus({ preventScroll: true });

/** Nothing until the key is more than `maxAgeDays` old; then a notice that offers to regenerate it. */
export function RotationReminder(props: KeyturnOptions): ReactElement {
  const { config, dialog } = useHeldKey(props);
  const stored = useKeyStorage(config.storage, config);
  const reminder = useReminder(config.storage.id, stored, config.maxAgeDays);
  // The notice leaves with the focused button in it; this keeps the keyboard's place in the page.
  const [holdsFocus, setHoldsFocus] = useState(false);

  function snooze(): void {
    reminder.snooze();
    setHoldsFocus(true);
  }

  return (
    <>
      <UnmountBoundary config={config}>
        {reminder.isDue && (
          <ReminderNotice
            config={config}
            className={config.className}
            onRotate={() => dialog.store.ask('reminder')}
            onSnooze={snooze}
          />
        )}
      </UnmountBoundary>
      {holdsFocus && (
        <span {...config.scope} tabIndex={-1} style={UNSEEN} ref={focus} onBlur={() => setHoldsFocus(false)}>
          {config.t('reminderClosed')}
        </span>
      )}
      <HeldKeyDialog config={config} dialog={dialog} onFocusLost={() => setHoldsFocus(true)} />
    </>
  );
}
