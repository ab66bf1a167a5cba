import { useId, type MutableRefObject, type ReactElement, type ReactNode } from 'react';
import { Button } from '../../ui/Button.js';
import { Card, Heading } from '../../ui/Card.js';
import { GetKeyLink } from '../../ui/GetKeyLink.js';
import { Icon } from '../../ui/Icon.js';
import { Notice } from '../../ui/Notice.js';
import { useServiceConfig } from '../config.js';
import type { Action } from '../model/actions/action.js';
import { createKey } from '../model/actions/create.js';
import type { KeyListResult } from '../model/keyList.js';
import type { KeyItemProps } from './KeyItem.js';
import { KeyRows } from './KeyRows.js';
import { ListNotice } from './ListNotice.js';
import { Toolbar } from './Toolbar.js';
import { useArrivedKey } from './useArrivedKey.js';
import { useRowOrder } from './useRowOrder.js';
import { useSearch } from './useSearch.js';

interface KeysCardProps extends Pick<KeyItemProps, 'now' | 'askAbout'> {
  root: MutableRefObject<HTMLElement | null>;
  list: KeyListResult;
  dialog: { isOpen: boolean; isSending: boolean; isOpening: boolean };
  ask: (action: Action) => void;
  banner: ReactNode;
  pasteForm: ReactNode;
  /** The dialog. */
  children: ReactNode;
}

function NoRows({ status }: { status: 'loading' | 'empty' }): ReactElement {
  const { t, part, service } = useServiceConfig();
  const mayAdd = service.create || service.adopt;
  const whenEmpty = mayAdd ? 'keysEmpty' : 'keysElsewhere';
  const isLoading = status === 'loading';
  return (
    <div {...part('key-row')} data-placeholder={status}>
      {!isLoading && <Icon name="key" />}
      <span role={isLoading ? 'status' : undefined}>{t(isLoading ? 'keysLoading' : whenEmpty)}</span>
      {!isLoading && !mayAdd && <GetKeyLink />}
    </div>
  );
}

export function KeysCard({
  root,
  list,
  dialog,
  ask,
  banner,
  pasteForm,
  children,
  ...rowProps
}: KeysCardProps): ReactElement {
  const { status, refusal, notices, rows, isFetching, reload } = list;
  const { t, part, service } = useServiceConfig();
  const titleId = useId();
  const hasFailed = status === 'error' || status === 'signed_out';
  const signedOutText = refusal?.mustReload ? 'signedOutElsewhere' : 'keysSignedOut';
  const arrived = useArrivedKey(root, list, dialog.isOpen);
  const { query, setQuery, found, renamedOut } = useSearch(list, rowProps.now, arrived);
  const order = useRowOrder(list);
  const revoked = status === 'ready' ? notices.find(({ text }) => text === 'revoked') : undefined;
  const removalNotice = revoked ?? renamedOut;

  return (
    <Card
      cardRef={root}
      dialog={children}
      aria-labelledby={titleId}
      data-state={status}
      aria-busy={dialog.isOpening || undefined}
    >
      <Heading id={titleId} tabIndex={-1}>
        {t('keysTitle')}
      </Heading>
      <p {...part('description')}>{t('keysDescription')}</p>
      {(status === 'ready' || (status === 'empty' && service.create)) && (
        <Toolbar
          count={rows.length}
          foundCount={found === rows ? undefined : found.length}
          query={query}
          onSearch={setQuery}
          onCreate={service.create && (() => ask(createKey(service)))}
        />
      )}
      {banner}
      {notices.map(
        (notice) =>
          notice !== revoked &&
          notice.text !== 'renamedOut' && (
            <ListNotice key={`${notice.text} ${notice.row.id}`} notice={notice} rows={rows} />
          ),
      )}
      {(found.length > 0 || removalNotice) && (
        <KeyRows {...rowProps} list={list} rows={found} order={order} removalNotice={removalNotice} />
      )}
      {status === 'ready' && !found.length && <p {...part('no-match')}>{t('noMatch')}</p>}
      {(status === 'loading' || status === 'empty') && <NoRows status={status} />}
      {pasteForm}
      {hasFailed && (
        <Notice tone="warning" role="status">
          <span dir={refusal?.message && 'auto'}>
            {refusal?.message ?? t(status === 'signed_out' ? signedOutText : 'keysError')}
          </span>
        </Notice>
      )}
      <div {...part('footer')}>
        <p {...part('warning')}>{t(dialog.isSending && !dialog.isOpen ? 'keysPending' : 'keysNote')}</p>
        {status !== 'loading' && (
          <Button
            part="reload"
            variant={hasFailed ? 'secondary' : 'quiet'}
            busy={hasFailed && isFetching}
            inactive={false}
            onClick={reload}
          >
            {t('reload')}
          </Button>
        )}
      </div>
    </Card>
  );
}
