import type { ReactElement } from 'react';
import { Button } from './Button.js';
import type { Config } from './config.js';
import { Notice } from './Notice.js';

interface Props {
  config: Config;
  dialog: { failure: 'notLoaded' | 'notLoadedKeepOpen' | false; prefetch: () => void };
  /** The card needs its paste form, which could not be fetched either. */
  lacksPasteForm?: boolean;
}

/** Says that the dialog's code could not be fetched. It has a button, unless the person can just click again. */
export function NotLoaded({
  config,
  dialog: { failure, prefetch },
  lacksPasteForm,
}: Props): ReactElement | null {
  if (!failure && !lacksPasteForm) return null;
  const action = (lacksPasteForm || failure !== 'notLoaded') && (
    <Button config={config} part="retry" onClick={prefetch}>
      {config.t('retry')}
    </Button>
  );
  return (
    <Notice config={config} part="not-loaded" tone="warning" role="alert" action={action} {...config.scope}>
      {config.t(failure || 'notLoaded')}
    </Notice>
  );
}
