import { useEffect, type ReactElement } from 'react';
import { holdsKey, isSlow } from '../core/state.js';
import { ConfigProvider } from '../ui/config.js';
import type { KeyturnOptions } from '../ui/options.js';
import { RegenerateDialog } from './RegenerateDialog.js';
import { useRegenerateDialog } from './useRegenerateDialog.js';

export interface ConfirmRegenerateDialogProps extends KeyturnOptions {
  /** Whether to ask. A pending or unacknowledged key keeps the dialog open whatever this says. */
  open: boolean;
  /** Called with false when the person closes it, and with true when a late answer reopens it. */
  onOpenChange?: (open: boolean) => void;
}

/** The dialog alone, for a host that has its own button. Keep it mounted while it is closed. */
export function ConfirmRegenerateDialog({
  open,
  onOpenChange,
  ...options
}: ConfirmRegenerateDialogProps): ReactElement {
  const { config, dialog } = useRegenerateDialog(options, RegenerateDialog);
  const { store } = dialog;
  useEffect(() => store.onStep((isOpen) => isOpen !== open && onOpenChange?.(isOpen)));
  useEffect(() => {
    const { state } = store.getSnapshot();
    if (open) store.ask('manual');
    else if (!holdsKey(state) || isSlow(state)) store.close();
  }, [store, open]);
  return (
    <ConfigProvider config={config}>
      <RegenerateDialog dialog={{ ...dialog, isOpen: open || dialog.isOpen }} className={config.className} />
    </ConfigProvider>
  );
}
