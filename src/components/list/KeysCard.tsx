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
import type { ServiceKit } from './serviceKit.js';

interface KeysCardProps extends Omit<KeyListResult, 'list'> {
  kit: ServiceKit;
  root: Ref<HTMLDivElement>;
  status: KeyListStatus;
  /** What came of the last act, where the list alone does not show it. */
  news: string | undefined;
  /** The dialog is open, and may have a paste form of its own. */
  isAsking: boolean;
  isSending: boolean;
  ask: (action: Action) => void;
  items: ReactNode;
  children: ReactNode;
}

export function KeysCard({
  kit,
  root,
  status,
  failure,
  isFetching,
  reload,
  news,
  isAsking,
  isSending,
  ask,
  items,
  children,
}: KeysCardProps): ReactElement {
  const { t, part, service } = kit;
  const titleId = useId();
  const isEmpty = status === 'empty';

  return (
    <div
      {...part('root', kit.className)}
      {...kit.scope}
      ref={root}
      role="group"
      aria-labelledby={titleId}
      data-state={status}
    >
      <Heading kit={kit} id={titleId} tabIndex={-1}>
        {t('keysTitle')}
      </Heading>
      <p {...part('description')}>{t('keysDescription')}</p>
      {news && (
        <Notice kit={kit} tone="success" role="group" aria-label={news} tabIndex={-1}>
          {news}
        </Notice>
      )}
      {status === 'ready' && <ul {...part('key-list')}>{items}</ul>}
      {(status === 'loading' || isEmpty) && (
        <div {...part('key-row')}>
          <span role={isEmpty ? undefined : 'status'}>
            {t(!isEmpty ? 'keysLoading' : service.create || service.adopt ? 'keysEmpty' : 'keysElsewhere')}
          </span>
          {isEmpty && !service.create && !service.adopt && <GetKeyLink kit={kit} />}
        </div>
      )}
      {isEmpty && service.adopt && !isAsking && (
        <KeyForm kit={kit} accept={(text) => adoptPastedKey(kit, text)} />
      )}
      {failure && (
        <Notice kit={kit} tone="warning" role="status">
          <span dir={failure.message && 'auto'}>
            {failure.message ?? t(status === 'signed_out' ? 'keysSignedOut' : 'keysError')}
          </span>
        </Notice>
      )}
      <div {...part('footer')}>
        <p {...part('warning')}>{t(isSending && !isAsking ? 'keysPending' : 'keysNote')}</p>
        {status !== 'loading' && (
          <Button
            kit={kit}
            part="reload"
            icon={failure && isFetching ? 'spinner' : undefined}
            onClick={reload}
          >
            {t('reload')}
          </Button>
        )}
        {service.create && (isEmpty || status === 'ready') && (
          <Button kit={kit} part="create" aria-haspopup="dialog" onClick={() => ask({ type: 'create' })}>
            {t('create')}
          </Button>
        )}
      </div>
      {children}
    </div>
  );
}
