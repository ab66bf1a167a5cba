import type { ReactElement } from 'react';
import { Button } from './Button.js';
import type { Config } from './config.js';
import { Notice } from './Notice.js';

/** The dialog's code could not be fetched. `onRetry` is for when no button of the card would fetch it again. */
export function NotLoaded({ config, onRetry }: { config: Config; onRetry?: () => void }): ReactElement {
  const action = onRetry && (
    <Button config={config} part="retry" onClick={onRetry}>
      {config.t('retry')}
    </Button>
  );
  return (
    <Notice config={config} part="not-loaded" tone="warning" role="alert" action={action} {...config.scope}>
      {config.t('notLoaded')}
    </Notice>
  );
}
