import type { ReactElement } from 'react';
import type { KeyturnOptions } from '../hooks/options.js';
import { useKeyStorage } from '../hooks/useKeyStorage.js';
import { useRegenerateKey } from '../hooks/useRegenerateKey.js';
import { FlowDialog } from './FlowDialog.js';
import { useKit } from './kit.js';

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
  const kit = useKit(options);
  const { apiKey } = useKeyStorage(kit.storage);
  const flow = useRegenerateKey(kit);
  return (
    <FlowDialog
      kit={kit}
      flow={flow}
      apiKey={apiKey}
      open={open}
      onOpenChange={onOpenChange}
      className={kit.className}
    />
  );
}
