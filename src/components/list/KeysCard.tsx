import { useId, type MutableRefObject, type ReactElement, type ReactNode } from 'react';
import type { Act } from '../../core/service/acts/act.js';
import { createKey } from '../../core/service/acts/create.js';
import { adoptPastedKey } from '../../core/service/adopt.js';
import type { KeyListResult } from '../../hooks/useKeyList.js';
import { Button } from '../parts/Button.js';
import { Card } from '../parts/Card.js';
import { GetKeyLink } from '../parts/GetKeyLink.js';
import { Heading } from '../parts/Heading.js';
import { KeyForm } from '../parts/KeyForm.js';
import { Notice } from '../parts/Notice.js';
import { labelOf, type ServiceConfig } from './serviceConfig.js';

interface KeysCardProps {
  config: ServiceConfig;
  root: MutableRefObject<HTMLElement | null>;
  list: KeyListResult;
  dialog: { isOpen: boolean; isSending: boolean };
  ask: (act: Act) => void;
  items: ReactNode;
  children: ReactNode;
}

export function KeysCard({ config, root, list, dialog, ask, items, children }: KeysCardProps): ReactElement {
  const { status, refusal, notices, isFetching, reload } = list;
  const hasFailed = status === 'error' || status === 'signed_out';
  const { t, part, service } = config;
  const titleId = useId();
  const isEmpty = status === 'empty';

  return (
    <Card config={config} cardRef={root} dialog={children} aria-labelledby={titleId} data-state={status}>
      <Heading config={config} id={titleId} tabIndex={-1}>
        {t('keysTitle')}
      </Heading>
      <p {...part('description')}>{t('keysDescription')}</p>
      {notices.map(({ text, tone, row }) => {
        const sentence = t(text, { name: labelOf(config, row) });
        // A success takes the focus from the row that has gone, and is read out that way.
        const role =
          tone === 'success' ? { role: 'group', 'aria-label': sentence, tabIndex: -1 } : { role: 'alert' };
        return (
          <Notice key={`${text} ${row.id}`} config={config} tone={tone} {...role}>
            {sentence}
          </Notice>
        );
      })}
      {status === 'ready' && <ul {...part('key-list')}>{items}</ul>}
      {(status === 'loading' || isEmpty) && (
        <div {...part('key-row')}>
          <span role={isEmpty ? undefined : 'status'}>
            {t(!isEmpty ? 'keysLoading' : service.create || service.adopt ? 'keysEmpty' : 'keysElsewhere')}
          </span>
          {isEmpty && !service.create && !service.adopt && <GetKeyLink config={config} />}
        </div>
      )}
      {isEmpty && service.adopt && !dialog.isOpen && (
        <KeyForm config={config} accept={(text, isWanted) => adoptPastedKey(config, text, isWanted)} />
      )}
      {hasFailed && (
        <Notice config={config} tone="warning" role="status">
          <span dir={refusal?.message && 'auto'}>
            {refusal?.message ?? t(status === 'signed_out' ? 'keysSignedOut' : 'keysError')}
          </span>
        </Notice>
      )}
      <div {...part('footer')}>
        <p {...part('warning')}>{t(dialog.isSending && !dialog.isOpen ? 'keysPending' : 'keysNote')}</p>
        {status !== 'loading' && (
          <Button
            config={config}
            part="reload"
            variant={hasFailed ? 'secondary' : 'quiet'}
            busy={hasFailed && isFetching}
            inactive={false}
            onClick={reload}
          >
            {t('reload')}
          </Button>
        )}
        {service.create && (isEmpty || status === 'ready') && (
          <Button
            config={config}
            part="create"
            variant="primary"
            aria-haspopup="dialog"
            onClick={() => ask(createKey(service))}
          >
            {t('create')}
          </Button>
        )}
      </div>
    </Card>
  );
}
