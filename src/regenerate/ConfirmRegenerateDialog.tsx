import type { ReactElement } from 'react';
import { rememberStaleOpen, useOpenProp } from '../dialog/useOpenProp.js';
import { ConfigProvider } from '../ui/config.js';
import type { AcceptedProps, KeyComponent, SecuritySettingsProps } from './options.js';
import { RegenerateDialog } from './RegenerateDialog.js';
import { followKey } from './single/record.js';
import { useRegenerateDialog } from './useRegenerateDialog.js';

export interface ConfirmRegenerateDialogProps extends SecuritySettingsProps {
  /**
   * Turn it true to ask. A request or a new key keeps the dialog open whatever this says. After Done it has
   * to be false, and then true again, before the dialog asks again. Across a remount, that needs `KeyturnOutlet`.
   */
  open: boolean;
  /**
   * Called with false when the person closes the dialog, even in the outlet after this component has unmounted.
   * Called with true when a late answer reopens it.
   */
  onOpenChange?: (open: boolean) => void;
}

/** The dialog alone, for a host that has its own button. Keep it mounted while it is closed. */
export const ConfirmRegenerateDialog: KeyComponent<ConfirmRegenerateDialogProps> =
  function ConfirmRegenerateDialog({
    open,
    onOpenChange,
    ...options
  }: AcceptedProps<ConfirmRegenerateDialogProps>): ReactElement {
    const { config, dialog } = useRegenerateDialog(
      options,
      { Dialog: RegenerateDialog, followKey },
      {},
      function onOutletClose(slot) {
        rememberStaleOpen(slot);
        onOpenChange?.(false);
      },
    );
    const isOpen = useOpenProp(dialog, config, !!open, onOpenChange);
    return (
      <ConfigProvider config={config}>
        <RegenerateDialog dialog={{ ...dialog, isOpen }} className={config.className} />
      </ConfigProvider>
    );
  };
