import type { ReactElement } from 'react';
import { Button } from './Button.js';
import { useConfig } from './config.js';
import { Notice } from './Notice.js';

interface Props {
  dialog: {
    isUnavailable: boolean;
    failure: 'notLoaded' | 'notLoadedKeepOpen' | false;
    fetchCode: () => void;
  };
  /** The card has no working key. Its paste form comes with the dialog's code. */
  needsPasteForm?: boolean;
  /** Try Again goes away when it is pressed. This gives the focus another place. */
  onFocusLost?: () => void;
}

/** Says that the dialog's code could not be fetched. It has a button, unless the person can just click again. */
export function NotLoaded({
  dialog: { isUnavailable, failure, fetchCode },
  needsPasteForm,
  onFocusLost,
}: Props): ReactElement | null {
  const config = useConfig();
  const lacksPasteForm = needsPasteForm && isUnavailable;
  if (!failure && !lacksPasteForm) return null;
  const canClickAgain = failure === 'notLoaded' && !lacksPasteForm;

  function retry(): void {
    fetchCode();
    onFocusLost?.();
  }

  const action = !canClickAgain && (
    <Button part="retry" onClick={retry}>
      {config.t('retry')}
    </Button>
  );
  return (
    <Notice part="not-loaded" tone="warning" role="alert" action={action} {...config.scope}>
      {config.t(failure || 'notLoaded')}
    </Notice>
  );
}
