// What the components accept as a `service`, and what they do not. It is compiled with the hosts of the releases.
import {
  ApiKeys,
  ConfirmRegenerateDialog,
  RegenerateKeyButton,
  RotationReminder,
  SecuritySettings,
  type AuditEvent,
  type KeyServiceLike,
  type SingleKeyServiceLike,
} from 'keyturn';
import * as lazy from 'keyturn/lazy';
import { createRef } from 'react';

const get = () => fetch('/key');
declare const action: () => Promise<{ apiKey: string } | { error: string; message?: string }>;
declare const axios: () => Promise<{ data: { apiKey: string }; status: number; headers: object }>;
declare const token: () => Promise<{ token: string }>;

const one: SingleKeyServiceLike = { id: 7, current: get, regenerate: get, adopt: get, recover: get };
const several: KeyServiceLike = { id: 7, list: get, create: get, revoke: get, rename: get };

export const accepted = [
  <SecuritySettings service={one} />,
  <SecuritySettings service={{ id: 7, current: get, regenerate: get }} />,
  <SecuritySettings service={{ id: 7, current: async () => '' as const, regenerate: action }} />,
  <SecuritySettings service={{ id: 'a', regenerate: async () => ({ success: true, api_key: 'a' }) }} />,
  <SecuritySettings
    service={{ id: 7, regenerate: (key, { requestId }) => fetch(`${key?.hint}${requestId.length}`) }}
  />,
  <SecuritySettings service={{ id: 7, current: get, initial: { hint: 'a' } }} onDone={() => {}}>
    Docs
  </SecuritySettings>,
  <SecuritySettings service={{ id: 7, readable: true, current: async () => ({ apiKey: 'a' }) }} />,
  <SecuritySettings
    service={{ id: 7, current: get, revoke: get }}
    onEvent={({ event }) => event === 'api_key_revoked'}
  />,
  <RegenerateKeyButton service={one} ref={createRef<HTMLButtonElement>()} title="Roll" />,
  <ConfirmRegenerateDialog service={one} open />,
  <RotationReminder service={one} />,
  <lazy.SecuritySettings service={one} />,
  <lazy.RegenerateKeyButton service={one} />,
  <ApiKeys service={several} />,
  <lazy.ApiKeys service={several} />,
  <ApiKeys service={{ id: 7, list: async () => [{ id: 1 }], revoke: ({ id }) => fetch(`/keys/${id}`) }} />,
];

export const rejected = [
  // @ts-expect-error This handler does not know the events of a revoke.
  <SecuritySettings service={{ id: 7, current: get, revoke: get }} onEvent={(event: AuditEvent) => event} />,
  // @ts-expect-error No name is guessed.
  <SecuritySettings service={{ id: 7, regenerate: token }} />,
  // @ts-expect-error No name is guessed.
  <SecuritySettings service={{ id: 7, current: token, regenerate: get }} />,
  // @ts-expect-error Nothing is unwrapped.
  <SecuritySettings service={{ id: 7, regenerate: axios }} />,
  // @ts-expect-error Nothing is unwrapped.
  <RegenerateKeyButton service={{ id: 7, current: axios, regenerate: get }} />,
  // @ts-expect-error Undefined is not "no key".
  <SecuritySettings service={{ id: 7, current: async () => undefined, regenerate: get }} />,
  // @ts-expect-error Nothing is unwrapped.
  <ApiKeys service={{ id: 7, list: axios }} />,
  // @ts-expect-error No name is guessed.
  <ApiKeys service={{ id: 7, list: get, create: token }} />,
];
