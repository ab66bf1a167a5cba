import { useId, type ReactElement, type ReactNode, type Ref } from 'react';
import type { Action } from '../../core/service/actions.js';
import { adoptPastedKey } from '../../core/service/adopt.js';
import type { KeyListStatus } from '../../core/service/types.js';
import type { KeyListResult } from '../../hooks/useKeyList.js';
import { Button } from '../parts/Button.js';
import { GetKeyLink } from '../parts/GetKeyLink.js';
import { Heading } from '../parts/Heading.js';
import { KeyForm } from '../parts/KeyForm.js';
import { Notice } from '../parts/Notice.js';
import type { ServiceConfig } from './serviceConfig.js';

interface KeysCardProps extends Omit<KeyListResult, 'list'> {
  config: ServiceConfig;
  root: Ref<HTMLDivElement>;
  status: KeyListStatus;
  /** What came of the last act, where the list alone does not show it. */
  message: string | undefined;
  /** The dialog is open, and may have a paste form of its own. */
  isAsking: boolean;
  isSending: boolean;
  ask: (action: Action) => void;
  items: ReactNode;
  children: ReactNode;
}

export function KeysCard({
  config,
  root,
  status,
  failure,
  isFetching,
  reload,
  message,
  isAsking,
  isSending,
  ask,
  items,
  children,
}: KeysCardProps): ReactElement {
  const { t, part, service } = config;
  const titleId = useId();
  const isEmpty = status === 'empty';

  return (
    <div
      {...part('root', config.className)}
      {...config.scope}
      ref={root}
      role="group"
      aria-labelledby={titleId}
      data-state={status}
    >
      <Heading config={config} id={titleId} tabIndex={-1}>
        {t('keysTitle')}
      </Heading>
      <p {...part('description')}>{t('keysDescription')}</p>
      {message && (
        <Notice config={config} tone="success" role="group" aria-label={message} tabIndex={-1}>
          {message}
        </Notice>
      )}
      {status === 'ready' && <ul {...part('key-list')}>{items}</ul>}
      {(status === 'loading' || isEmpty) && (
        <div {...part('key-row')}>
          <span role={isEmpty ? undefined : 'status'}>
            {t(!isEmpty ? 'keysLoading' : service.create || service.adopt ? 'keysEmpty' : 'keysElsewhere')}
          </span>
          {isEmpty && !service.create && !service.adopt && <GetKeyLink config={config} />}
        </div>
      )}
      {isEmpty && service.adopt && !isAsking && (
        <KeyForm config={config} accept={(text) => adoptPastedKey(config, text)} />
      )}
      {failure && (
        <Notice config={config} tone="warning" role="status">
          <span dir={failure.message && 'auto'}>
            {failure.message ?? t(status === 'signed_out' ? 'keysSignedOut' : 'keysError')}
          </span>
        </Notice>
      )}
      <div {...part('footer')}>
        <p {...part('warning')}>{t(isSending && !isAsking ? 'keysPending' : 'keysNote')}</p>
        {status !== 'loading' && (
          <Button
            config={config}
            part="reload"
            icon={failure && isFetching ? 'spinner' : undefined}
            onClick={reload}
          >
            {t('reload')}
          </Button>
        )}
        {service.create && (isEmpty || status === 'ready') && (
          <Button
            config={config}
            part="create"
            aria-haspopup="dialog"
            onClick={() => ask({ type: 'create' })}
          >
            {t('create')}
          </Button>
        )}
      </div>
      {children}
    </div>
  );
}
