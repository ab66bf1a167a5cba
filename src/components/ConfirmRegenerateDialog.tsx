import type { ReactElement } from 'react';
import type { KeyturnOptions } from '../options.js';
import { HeldKeyDialog, useHeldKey } from './dialog/HeldKeyDialog.js';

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
  const { config, attempt } = useHeldKey(options);
  return (
    <HeldKeyDialog
      config={config}
      attempt={attempt}
      open={open}
      onOpenChange={onOpenChange}
      className={config.className}
    />
  );
}
