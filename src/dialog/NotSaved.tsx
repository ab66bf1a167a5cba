import type { ReactElement } from 'react';
import type { ShownState } from '../core/state.js';
import { Button } from '../ui/Button.js';
import { useConfig } from '../ui/config.js';
import { bringIntoSight } from '../ui/dom/sight.js';
import { Notice } from '../ui/Notice.js';

interface NotSavedProps {
  save: ShownState['save'];
  isRetrying: boolean;
  onSaveAgain: (() => void) | undefined;
}

/** The warning that storage did not take the new key. */
export function NotSaved({ save, isRetrying, onSaveAgain }: NotSavedProps): ReactElement {
  const config = useConfig();
  const action = onSaveAgain && (
    <Button part="save-again" busy={isRetrying} onClick={onSaveAgain}>
      {config.t('saveAgain')}
    </Button>
  );
  return (
    <Notice part="not-saved" tone="warning" action={action}>
      {/* Made anew after each failure, so that each is announced. */}
      <span key={save} role={isRetrying ? undefined : 'alert'} ref={bringIntoSight}>
        {config.t('notSaved')}
      </span>
    </Notice>
  );
}
