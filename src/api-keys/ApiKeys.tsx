import {
  useCallback,
  useEffect,
  useInsertionEffect,
  useMemo,
  useRef,
  type ComponentType,
  type ReactElement,
  type ReactNode,
} from 'react';
import { MINUTE_MS } from '../core/age.js';
import type { KeyServiceLike, WithService } from '../core/service/accepted.js';
import type { KeyField, KeyService, KeyState, ServiceAuditEvent } from '../core/service/types.js';
import { useOutletOptions } from '../dialog/OutletDialog.js';
import { useAccountSlot } from '../dialog/useAccountSlot.js';
import { useDialog } from '../dialog/useDialog.js';
import { useStoreInSight } from '../dialog/useStoreInSight.js';
import { cardMessages } from '../locales/en/card.js';
import { listMessages } from '../locales/en/list.js';
import { toConfig } from '../ui/config.js';
import { useOptions } from '../ui/KeyturnProvider.js';
import type { KeyturnOptions } from '../ui/options.js';
import { useNow } from '../ui/time.js';
import { ServiceConfigProvider, useServiceConfig, type ServiceConfig } from './config.js';
import { toControls, type ApiKeysControls } from './controls.js';
import type { ServiceDialogProps } from './dialog/ServiceDialog.js';
import { statusOf } from './list/badges.js';
import { KeysCard } from './list/KeysCard.js';
import { useFocusKeeper } from './list/useFocusKeeper.js';
import type { ServiceOptions } from './model/account.js';
import { actionOn, isSameAction, questionFor, type Action, type RowAction } from './model/actions/action.js';
import type { ServiceDriver } from './model/driver.js';
import { KeyList, LOADING_LIST, type KeyListResult } from './model/keyList.js';
import type { Row } from './model/rows.js';
import { validateService } from './model/validateService.js';

export interface ApiKeysProps extends Omit<
  KeyturnOptions,
  'baseUrl' | 'client' | 'storage' | 'onRegenerated' | 'checkOnMount' | 'maskKey' | 'onEvent'
> {
  /** Your backend. It may be built inline on every render. */
  service: KeyService;
  /** Receives the audit trail. It may throw, reject or hang without effect. */
  onEvent?: (event: ServiceAuditEvent) => unknown;
  /** Draws your own table in place of the card. The dialogs stay ours. */
  children?: (controls: ApiKeysControls) => ReactNode;
}

type Props = WithService<ApiKeysProps, KeyServiceLike>;

/** `ComponentProps` gives the last signature. That one keeps the narrow `service`, which a host's wrapper may call. */
export interface ApiKeysComponent {
  (props: Props): ReactElement;
  (
    props: WithService<ApiKeysProps, Omit<KeyService, 'id'> & { id: string | null | undefined }>,
  ): ReactElement;
}

/** Stands in while the host loads its user. It offers nothing. */
const NO_SERVICE: KeyService = { id: '', list: async () => [] };

const NO_FIELDS: KeyField[] = [];

const hasAccount = (service: Props['service']): service is KeyServiceLike => (service?.id ?? null) !== null;

const ENGLISH = { ...cardMessages, ...listMessages };

function useApiKeysConfig(
  { onEvent, ...props }: Omit<Props, 'children'>,
  Dialog: ComponentType<ServiceDialogProps>,
): ServiceConfig {
  const { service, ...options } = useOptions(props);
  const outletOptions = useOutletOptions(Dialog);
  if (!('service' in props) || (service && typeof service.list !== 'function')) {
    throw new TypeError('ApiKeys needs a service with an id and list().');
  }
  const mistake = hasAccount(service) ? validateService(service) : undefined;
  const slot = useAccountSlot('service:', service?.id);

  return {
    ...toConfig(options, ENGLISH),
    // A provider's `onEvent` hears both kinds of key.
    onEvent: onEvent ?? (options.onEvent as ApiKeysProps['onEvent']),
    service: hasAccount(service) ? service : NO_SERVICE,
    mistake,
    fields: (!mistake && service?.fields) || NO_FIELDS,
    isAccountLoading: !hasAccount(service),
    keyKind: 'service',
    slot,
    ...outletOptions,
  };
}

/** The keys that a backend keeps for the signed-in person: list, create, regenerate and revoke. */
export function createApiKeys(components: DialogComponents): ApiKeysComponent {
  return function ApiKeys({ children, ...props }: Props): ReactElement {
    const config = useApiKeysConfig(props, components.Dialog);
    return (
      <ServiceConfigProvider config={config}>
        {/* Keyed by the account: nothing of one person's list or dialog is there for the next. */}
        <AccountKeys key={config.slot} {...components} children={children} />
      </ServiceConfigProvider>
    );
  };
}

interface DialogComponents {
  Dialog: ComponentType<ServiceDialogProps>;
  AdoptForm: ComponentType<object>;
  Doubt: ComponentType<ServiceDialogProps>;
  /** Stands above the list while those three are missing. */
  Fallback?: ComponentType<ServiceDialogProps & { needsKey: boolean }>;
}

interface AccountKeysProps extends DialogComponents {
  children?: (controls: ApiKeysControls) => ReactNode;
}

/** One account's keys and their dialog. */
function AccountKeys({ Dialog, AdoptForm, Doubt, Fallback, children }: AccountKeysProps): ReactElement {
  const config = useServiceConfig();
  const root = useRef<HTMLElement>(null);
  const list = useKeyList(config);
  const dialog = useDialog<ServiceConfig, ServiceDriver>(config);
  const now = useNow(MINUTE_MS, list.rows);
  const refocus = useFocusKeeper(root, list.newestKeyId, dialog.isOpen);
  // Not while there is a request or a dialog: the error would take a new key off the screen.
  if (config.mistake && !dialog.isOpen && !dialog.isSending)
    throw new TypeError(`ApiKeys: ${config.mistake}`);

  const { store } = dialog;
  const { reload } = list;
  const ask = useCallback(
    (action: Action) => {
      store.ask(questionFor(action), (other) => isSameAction(other.action, action));
      reload();
    },
    [store, reload],
  );
  // Through a ref, so that the function stays the same and no row is drawn again for it.
  const latest = useRef({ service: config.service, rows: list.rows });
  useEffect(() => void (latest.current = { service: config.service, rows: list.rows }));
  const askAbout = useCallback(
    (row: Row, rowAction: RowAction) =>
      ask(actionOn(rowAction, row, latest.current.service, latest.current.rows)),
    [ask],
  );
  const stateOfRow = (row: Row): KeyState => statusOf(row, list, now, config.maxAgeDays).state;
  const needsKey = !children && list.status === 'empty' && !!config.service.adopt && !dialog.isOpen;
  const dialogElement = <Dialog dialog={dialog} rows={list.rows} onFocusLost={refocus} />;
  const fallback = Fallback && <Fallback dialog={dialog} needsKey={needsKey} onFocusLost={refocus} />;

  if (children) {
    return (
      <>
        {children(toControls({ ...config, list, stateOf: stateOfRow, ask }))}
        {fallback}
        {dialogElement}
      </>
    );
  }
  return (
    <KeysCard
      root={root}
      list={list}
      dialog={dialog}
      ask={ask}
      now={now}
      askAbout={askAbout}
      banner={
        <>
          {fallback}
          <Doubt dialog={dialog} onFocusLost={refocus} />
        </>
      }
      pasteForm={needsKey && <AdoptForm />}
    >
      {dialogElement}
    </KeysCard>
  );
}

/** One account's keys as React state. */
function useKeyList(options: ServiceOptions): KeyListResult {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a new list for each sign-in; the effect below updates it
  const list = useMemo(() => new KeyList(options), [options.slot, options.isAccountLoading]);
  useInsertionEffect(() => list.setOptions(options));
  return {
    ...useStoreInSight(list, LOADING_LIST),
    reload: list.reload,
  };
}
