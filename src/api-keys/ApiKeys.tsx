import { useState, type ReactElement, type ReactNode } from 'react';
import type { KeyField, KeyService, ServiceAuditEvent } from '../core/service/types.js';
import { useOutletOptions } from '../dialog/OutletDialog.js';
import { cardMessages } from '../locales/en/card.js';
import { listMessages } from '../locales/en/list.js';
import { ConfigProvider, toConfig } from '../ui/config.js';
import { useOptions } from '../ui/KeyturnProvider.js';
import type { KeyturnOptions } from '../ui/options.js';
import { AccountKeys, type DialogParts } from './AccountKeys.js';
import type { ServiceConfig } from './config.js';
import type { ApiKeysControls } from './controls.js';
import { mistakeInService } from './model/validateService.js';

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

/** `ApiKeysProps`, for a host that may not know its user yet. */
export interface Props extends Omit<ApiKeysProps, 'service'> {
  /** Your backend. It may be built inline. While it or its `id` is null or undefined, the card is loading. */
  service: (Omit<KeyService, 'id'> & { id: string | null | undefined }) | null | undefined;
}

/** Stands in while the host loads its user. It offers nothing. */
const NO_SERVICE: KeyService = { id: '', list: async () => [] };

const NO_FIELDS: KeyField[] = [];

const hasAccount = (service: Props['service']): service is KeyService => (service?.id ?? null) !== null;

const ENGLISH = { ...cardMessages, ...listMessages };

function useApiKeysConfig({ onEvent, ...props }: Omit<Props, 'children'>, Dialog: unknown): ServiceConfig {
  const { service, ...options } = useOptions(props);
  const outletOptions = useOutletOptions(Dialog);
  if (!('service' in props) || (service && typeof service.list !== 'function')) {
    throw new TypeError('ApiKeys needs a service with an id and list().');
  }
  const mistake = hasAccount(service) ? mistakeInService(service) : undefined;
  // While the host loads its user, the last account's dialog stays, since it may show a new key.
  const [lastSlot, setLastSlot] = useState('service:');
  const slot = hasAccount(service) ? `service:${service.id}` : lastSlot;
  if (slot !== lastSlot) setLastSlot(slot);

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
export function createApiKeys(parts: DialogParts) {
  return function ApiKeys({ children, ...props }: Props): ReactElement {
    const config = useApiKeysConfig(props, parts.Dialog);
    return (
      <ConfigProvider config={config}>
        {/* Keyed by the account: nothing of one person's list or dialog is there for the next. */}
        <AccountKeys key={config.slot} {...parts} children={children} />
      </ConfigProvider>
    );
  };
}
