import { useState, type ReactElement } from 'react';
import { reminderMessages } from '../locales/en/reminder.js';
import { ConfigProvider } from '../ui/config.js';
import { VISUALLY_HIDDEN } from '../ui/dom/elements.js';
import { UnmountBoundary } from '../ui/host/Boundary.js';
import { useCardKey } from './cardKey.js';
import type { AcceptedProps, KeyComponent } from './options.js';
import { Reminder, useReminder } from './Reminder.js';
import { useRegenerateDialog, type LazyParts } from './useRegenerateDialog.js';

const focus = (element: HTMLElement | null): void => element?.focus({ preventScroll: true });

/** Nothing until the key is more than `maxAgeDays` old; then a notice that offers to regenerate it. */
export function createRotationReminder(lazyParts: LazyParts): KeyComponent {
  const { Dialog } = lazyParts;
  return function RotationReminder(props: AcceptedProps): ReactElement {
    const { config, dialog } = useRegenerateDialog(props, lazyParts, reminderMessages);
    const { isDue, snooze } = useReminder(config, useCardKey(config, dialog));
    // The notice leaves with the focused button in it; this keeps the keyboard's place in the page.
    const [holdsFocus, setHoldsFocus] = useState(false);
    const common = { dialog, onFocusLost: () => setHoldsFocus(true) };

    return (
      <ConfigProvider config={config}>
        <UnmountBoundary>
          {isDue && <Reminder {...common} className={config.className} onSnooze={snooze} />}
        </UnmountBoundary>
        {holdsFocus && (
          <span
            {...config.themeProps}
            tabIndex={-1}
            style={VISUALLY_HIDDEN}
            ref={focus}
            onBlur={() => setHoldsFocus(false)}
          >
            {config.t('reminderClosed')}
          </span>
        )}
        {(isDue || dialog.isOpen) && <Dialog {...common} />}
      </ConfigProvider>
    );
  };
}
