import { useEffect, type ReactElement } from 'react';
import { holdsKey, isSlow } from '../core/state.js';
import { ConfigProvider } from '../ui/config.js';
import type { KeyturnOptions } from '../ui/options.js';
import { heldSource } from './heldSource.js';
import { HeldKeyDialog } from './RegenerateDialog.js';
import { useHeldKey } from './useRegenerateDialog.js';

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
  // This source has its code from the start.
  const { config, dialog } = useHeldKey({ options, source: heldSource }).loaded!.props;
  const { store } = dialog;
  useEffect(() => store.onStep((isOpen) => isOpen !== open && onOpenChange?.(isOpen)));
  useEffect(() => {
    const { state } = store.getSnapshot();
    if (open) store.ask('manual');
    else if (!holdsKey(state) || isSlow(state)) store.close();
  }, [store, open]);
  return (
    <ConfigProvider config={config}>
      <HeldKeyDialog dialog={{ ...dialog, isOpen: open || dialog.isOpen }} className={config.className} />
    </ConfigProvider>
  );
}
