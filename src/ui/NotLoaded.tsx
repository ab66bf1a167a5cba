import type { ReactElement } from 'react';
import { Button } from './Button.js';
import type { Config } from './config.js';
import { Notice } from './Notice.js';

interface Props {
  config: Config;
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
  config,
  dialog: { isUnavailable, failure, fetchCode },
  needsPasteForm,
  onFocusLost,
}: Props): ReactElement | null {
  const lacksPasteForm = needsPasteForm && isUnavailable;
  if (!failure && !lacksPasteForm) return null;
  const canClickAgain = failure === 'notLoaded' && !lacksPasteForm;

  function retry(): void {
    fetchCode();
    onFocusLost?.();
  }

  const action = !canClickAgain && (
    <Button config={config} part="retry" onClick={retry}>
      {config.t('retry')}
    </Button>
  );
  return (
    <Notice config={config} part="not-loaded" tone="warning" role="alert" action={action} {...config.scope}>
      {config.t(failure || 'notLoaded')}
    </Notice>
  );
}
