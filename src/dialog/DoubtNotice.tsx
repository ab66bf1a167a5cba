import { useEffect, useState, type ReactElement } from 'react';
import type { MessageName } from '../locales/en.js';
import { Button } from '../ui/Button.js';
import { useConfig } from '../ui/config.js';
import { Notice } from '../ui/Notice.js';
import type { DialogProps } from './useDialog.js';

/** What a card says after Result Not Known has been closed, until a check settles it. */
export function DoubtNotice({ dialog, ...props }: DialogProps & { text: MessageName }): ReactElement | null {
  return dialog.doubt && !dialog.isOpen && !dialog.isSending ? (
    <OpenDoubt dialog={dialog} {...props} />
  ) : null;
}

function OpenDoubt({ dialog, text, onFocusLost }: DialogProps & { text: MessageName }): ReactElement {
  const { t } = useConfig();
  const { doubt, isCheckingDoubt } = dialog;
  const [wasChecked, setChecked] = useState(false);

  function checkAgain(): void {
    setChecked(true);
    doubt?.dispatch({ type: 'checkAsked' });
  }

  // The notice leaves with the focus in it, if the check settles the doubt.
  useEffect(
    () => () => {
      if (wasChecked) queueMicrotask(() => document.activeElement === document.body && onFocusLost?.());
    },
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `onFocusLost` is new on each render
    [wasChecked],
  );

  const action = doubt?.driver.nextStep({ code: 'unknown' }) === 'check' && (
    <Button part="check-again" busy={isCheckingDoubt} onClick={checkAgain}>
      {t('checkAgain')}
    </Button>
  );
  return (
    <Notice tone="warning" role="status" data-state="unknown" action={action}>
      {wasChecked && !isCheckingDoubt ? `${t(text)} ${t('stillUnknown')}` : t(text)}
    </Notice>
  );
}
