import { useEffect, useRef, useState, type ReactElement } from 'react';
import { callWithTimeout, stopAll } from '../core/async.js';
import { onSignOut, PAGE_TOPIC } from '../core/page/page.js';
import { problemReporter } from '../core/problem.js';
import { listen } from '../core/signals.js';
import type { DialogProps } from '../dialog/useDialog.js';
import { Button } from '../ui/Button.js';
import { useConfig } from '../ui/config.js';
import { Notice } from '../ui/Notice.js';

interface NotLoadedProps extends DialogProps {
  fetchModule: () => Promise<void>;
  /** The card needs its paste form, which comes with the dialog. */
  needsKey?: boolean;
}

/**
 * Mounted until a card's dialog has arrived. It fetches that, and says so if it fails. A click meanwhile
 * puts the card's store in its `asking` state as usual, so the dialog opens as it arrives.
 */
export function NotLoaded({
  dialog,
  fetchModule,
  needsKey,
  onFocusLost,
}: NotLoadedProps): ReactElement | null {
  const { t, themeProps } = useConfig();
  const { store } = dialog;
  const { slot } = dialog.config;
  const [failure, setFailure] = useState<{ wasClickLost: boolean }>();
  const isFetching = !failure;
  const lastSlot = useRef(slot);

  useEffect(() => {
    if (!isFetching) return store.onStep((isOpen) => isOpen && setFailure(undefined)); // A click tries again.
    let isWanted = true;
    store.setLoading(true);
    void callWithTimeout(fetchModule, (error) => {
      if (!isWanted) return;
      problemReporter('import', store.options)(error);
      // The person is told that nothing happened, so a dialog that comes after all must not open.
      setFailure({ wasClickLost: store.cancelQuestion() });
    });
    return () => {
      isWanted = false;
      store.setLoading(false);
    };
  }, [isFetching, store, fetchModule]);

  // A click is forgotten once the person has turned to something else, or may be someone else.
  useEffect(() => {
    function forgetClick(): void {
      store.cancelQuestion();
      setFailure((last) => last && { wasClickLost: false });
    }
    if (slot !== lastSlot.current) forgetClick();
    lastSlot.current = slot;
    return stopAll(
      onSignOut(store.options, forgetClick),
      listen(PAGE_TOPIC, (signal, sender) => {
        if (signal === 'snoozed' || (signal === 'opened' && sender !== store)) forgetClick();
      }),
    );
  }, [store, slot]);

  // With an attempt to show, or a key to paste, there is no button that the person could just click again.
  const needsRetry = dialog.isOpen || needsKey;
  if (!failure || !(failure.wasClickLost || needsRetry)) return null;
  const hasAttempt = dialog.isOpen || dialog.isSending;

  function retry(): void {
    setFailure(undefined);
    onFocusLost?.();
  }

  const action = (needsRetry || hasAttempt) && (
    <Button part="retry" onClick={retry}>
      {t('retry')}
    </Button>
  );
  return (
    <Notice part="not-loaded" tone="warning" role="alert" action={action} {...themeProps}>
      {t(hasAttempt ? 'notLoadedKeepOpen' : 'notLoaded')}
    </Notice>
  );
}
