import { useState, type ReactElement, type ReactNode } from 'react';
import type { KeyService, ServiceAuditEvent } from '../core/service/types.js';
import { useOptions } from '../hooks/useOptions.js';
import { dialogMessages } from '../locales/en/dialog.js';
import { serviceMessages } from '../locales/en/service.js';
import type { KeyturnOptions } from '../options.js';
import type { Placement } from './dialog/Modal.js';
import { Keys, type ApiKeysControls } from './list/Keys.js';
import { ServiceStandIn } from './list/ServiceDialog.js';
import type { ServiceConfig } from './list/serviceConfig.js';
import { toConfig } from './parts/config.js';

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

/** The keys that a backend keeps for the signed-in person: list, create, regenerate and revoke. */
export function ApiKeys({ service, onEvent, children, ...props }: ApiKeysProps): ReactElement {
  const options = useOptions(props);
  const [placement] = useState<Placement>({});
  if (typeof service?.list !== 'function' || service.id === undefined) {
    throw new TypeError('ApiKeys needs a service with an id and list().');
  }
  const config: ServiceConfig = {
    ...toConfig(options, { ...dialogMessages, ...serviceMessages }),
    // A provider's sink hears both kinds of key.
    onEvent: onEvent ?? (options.onEvent as ApiKeysProps['onEvent']),
    service,
    kind: 'service',
    slot: `service:${service.id}`,
    placement,
    Dialog: ServiceStandIn,
  };
  // Keyed by the account: nothing of one person's list or dialog is there for the next.
  return <Keys key={config.slot} config={config} children={children} />;
}
