// A host written against 0.4.0, with what that release added. Never edit this to make a test pass.
import {
  ApiKeys,
  ConfirmRegenerateDialog,
  httpKeyService,
  KeyServiceError,
  KeyturnOutlet,
  RegenerateKeyButton,
  RotationReminder,
  SecuritySettings,
  type ApiKeysProps,
  type AuditEvent,
  type ConfirmRegenerateDialogProps,
  type CurrentKey,
  type KeyInfo,
  type KeyService,
  type Locale,
  type RegenerateKeyButtonProps,
  type SecuritySettingsProps,
  type SingleKeyService,
} from 'keyturn';
import * as lazy from 'keyturn/lazy';
import { createMockSession, createMockSingleKey } from 'keyturn/testing';
import { createElement, useState, type ComponentProps, type ComponentType } from 'react';
import { messages, parts } from './names.js';

const locale: Locale = { lang: 'nl', dir: 'ltr', messages };

export interface OwnCardProps extends SecuritySettingsProps {
  team: string;
}

/** Further fields of any type, under names that the kit could want for itself. */
interface OwnKey extends CurrentKey {
  status: symbol;
  data: () => string;
  error: string;
}

export const FIRST_KEY = 'host_key_0000000000000000';

/** The backend and the adapter of a host that follows the manual of 0.4.0. */
export function createBackend() {
  const state = {
    live: FIRST_KEY,
    isLimited: false,
    given: [] as (CurrentKey | null)[],
    log: [] as AuditEvent['event'][],
  };
  const service: SingleKeyService = {
    id: `host:${Math.random()}`,
    current: async (): Promise<OwnKey> => ({
      hint: `host_…${state.live.slice(-4)}`,
      createdAt: '2020-01-01T00:00:00Z',
      lastUsedAt: null,
      status: Symbol(),
      data: () => '',
      error: 'The last call with this key failed.',
    }),
    async regenerate(key, { requestId }) {
      if (state.isLimited || !requestId) throw new KeyServiceError('rate_limited', { retryAfter: 30 });
      state.given.push(key);
      state.live += '1';
      return { apiKey: state.live, saved: true, status: 201, error: 'None' };
    },
    adopt: async (apiKey) => void (state.live = apiKey),
    recover: async () => undefined,
  };
  return { state, service };
}

export type Page = 'card' | 'lazy' | 'button' | 'reminder' | 'dialog' | 'loading' | 'away';

export function Host({ page, backend }: { page: Page; backend: ReturnType<typeof createBackend> }) {
  const [open, setOpen] = useState(true);
  const props: SecuritySettingsProps = {
    service: backend.service,
    locale,
    classNames: Object.fromEntries(parts.map((part) => [part, `host-${part}`])),
    onEvent: (event: AuditEvent) => backend.state.log.push(event.event),
  };
  return (
    <>
      {page === 'card' && <SecuritySettings {...props} />}
      {page === 'lazy' && <lazy.SecuritySettings {...props} />}
      {page === 'button' && <RegenerateKeyButton {...props} title="Roll" />}
      {page === 'reminder' && <RotationReminder {...props} />}
      {page === 'dialog' && <ConfirmRegenerateDialog {...props} open={open} onOpenChange={setOpen} />}
      {page === 'loading' && <SecuritySettings {...props} service={{ ...backend.service, id: undefined }} />}
      <KeyturnOutlet />
    </>
  );
}

/** Services built inline, whose parameters take their types from the component. */
export const inline = [
  <SecuritySettings
    service={{ id: 'a', regenerate: async (key, { requestId }) => `${key?.hint} ${requestId.length}` }}
    onEvent={({ event }) => event satisfies AuditEvent['event']}
  />,
  <ApiKeys
    service={{
      id: 'a',
      list: async () => [],
      create: async ({ name, requestId }) => ({ id: name, apiKey: requestId }),
      regenerate: async ({ id }, { graceHours }) => ({ id, apiKey: graceHours.toFixed() }),
      rename: async ({ id }, name) => void id.concat(name),
    }}
  />,
  <SecuritySettings service={httpKeyService('/api/key')} onEvent={(event: AuditEvent) => event} />,
  <SecuritySettings service={createMockSingleKey()} onEvent={(event: AuditEvent) => event} />,
  <SecuritySettings service={createMockSession(createMockSingleKey({ key: null })).service()} />,
  createElement(SecuritySettings, { service: null }),
];

/** Code that calls a service, and reads the props of a component. */
export async function callService({ service }: SecuritySettingsProps): Promise<string | undefined> {
  const id: string | null | undefined = service?.id;
  const key: CurrentKey | null | undefined = await service?.current?.();
  const answer = await service?.regenerate(key ?? null, { requestId: id ?? '' });
  return typeof answer === 'string' ? answer : answer?.apiKey;
}
export const callList = ({ service }: ApiKeysProps): Promise<KeyInfo[]> =>
  (service satisfies KeyService).list();

/** Wrappers that pass their props on, and components that are held in variables. */
export const OwnCard = (props: ComponentProps<typeof SecuritySettings>) => <SecuritySettings {...props} />;
export const OwnButton = (props: ComponentProps<typeof RegenerateKeyButton>) => (
  <RegenerateKeyButton {...props} />
);
export const OwnList = (props: ComponentProps<typeof ApiKeys>) => <ApiKeys {...props} />;
export const readOwnProps = (props: ComponentProps<typeof SecuritySettings>) => callService(props);
export const readOwnListProps = async ({ service }: ComponentProps<typeof ApiKeys>) =>
  (await service?.list())?.map(({ id }) => id);
export const held: [
  ComponentType<SecuritySettingsProps>,
  ComponentType<SecuritySettingsProps>,
  ComponentType<RegenerateKeyButtonProps>,
  ComponentType<ConfirmRegenerateDialogProps>,
  ComponentType<ApiKeysProps>,
] = [SecuritySettings, RotationReminder, RegenerateKeyButton, ConfirmRegenerateDialog, ApiKeys];
