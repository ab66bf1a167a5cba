import type { ReactElement } from 'react';
import type { ShownState } from '../core/state.js';
import { Button } from '../ui/Button.js';
import type { Config } from '../ui/config.js';
import { bringIntoSight } from '../ui/dom/sight.js';
import { Notice } from '../ui/Notice.js';

interface NotSavedProps {
  config: Config;
  save: ShownState['save'];
  isRetrying: boolean;
  onSaveAgain: (() => void) | undefined;
}

/** The warning that storage did not take the new key. */
export function NotSaved({ config, save, isRetrying, onSaveAgain }: NotSavedProps): ReactElement {
  const action = onSaveAgain && (
    <Button config={config} part="save-again" busy={isRetrying} onClick={onSaveAgain}>
      {config.t('saveAgain')}
    </Button>
  );
  return (
    <Notice config={config} part="not-saved" tone="warning" action={action}>
      {/* Made anew after each failure, so that each is announced. */}
      <span key={save} role={isRetrying ? undefined : 'alert'} ref={bringIntoSight}>
        {config.t('notSaved')}
      </span>
    </Notice>
  );
}
