// A host written against 0.2.0. Never edit this to make a test pass.
import {
  ApiKeys,
  KeyServiceError,
  KeyturnOutlet,
  KeyturnProvider,
  SecuritySettings,
  waitForRotation,
  type AllMessages,
  type ApiKeysControls,
  type ApiKeysProps,
  type AuditEvent,
  type IssuedKey,
  type KeyClient,
  type KeyInfo,
  type KeyListStatus,
  type KeyService,
  type KeyServiceErrorCode,
  type KeyState,
  type KeyStorage,
  type KeyturnOptions,
  type Locale,
  type Messages,
  type OutcomeCode,
  type Problem,
  type RotateKeyOptions,
  type ServiceAuditEvent,
  type ServiceOutcomeCode,
} from 'keyturn';
import { rotateKey } from 'keyturn/core';
import { createKeyHandler, type KeyHandlerOptions, type KeySlot } from 'keyturn/server';
import { createMockKeyService, type MockKeyService, type MockKeyServiceOptions } from 'keyturn/testing';
import { messages, parts } from './names.js';

const all: AllMessages = messages;
const required: Messages = all;
export const lengths: number[] = (Object.keys(all) as (keyof AllMessages)[]).map((name) => all[name].length);
const locale: Locale = { lang: 'nl', dir: 'ltr', messages: { ...required, ...all } };

export const HELD_ADVICE: Record<OutcomeCode, number> = {
  no_key: 0,
  offline: 1,
  busy: 2,
  rate_limited: 3,
  forbidden: 4,
  changed_elsewhere: 5,
  unauthorized: 6,
  failed: 7,
  key_lost: 8,
  unknown: 9,
};
const ADVICE: Record<ServiceOutcomeCode, string> = {
  signed_out: 'sign in',
  forbidden: 'ask',
  rate_limited: 'wait',
  refused: 'read',
  busy: 'wait',
  changed_elsewhere: 'reload',
  failed: 'retry',
  key_lost: 'revoke',
  unknown: 'check',
};
export const STATUS_OF: Record<KeyServiceErrorCode, number> = {
  signed_out: 401,
  forbidden: 403,
  rate_limited: 429,
  refused: 400,
  cancelled: 0,
};
const COLOURS: Record<KeyState, string> = {
  active: 'green',
  due: 'yellow',
  expiring: 'orange',
  expired: 'grey',
  unseen: 'red',
};
const CAPTIONS: Record<KeyListStatus, string> = {
  loading: 'Wait',
  ready: 'Keys',
  empty: 'None',
  signed_out: 'Sign in',
  error: 'Sorry',
};
const HELD_LOG: Record<AuditEvent['event'], string> = {
  api_key_regenerated: 'rolled',
  api_key_auto_regenerated: 'rolled by a job',
  api_key_regeneration_failed: 'not rolled',
  api_key_save_failed: 'not saved',
};
const LOG: Record<ServiceAuditEvent['event'], string> = {
  api_key_created: 'made',
  api_key_creation_failed: 'not made',
  api_key_regenerated: 'rolled',
  api_key_regeneration_failed: 'not rolled',
  api_key_revoked: 'stopped',
  api_key_revocation_failed: 'not stopped',
};

/** Further fields of any type, under names that the kit could want for itself. */
interface OwnRow extends KeyInfo {
  scopes: Record<string, { write: boolean }>;
  enabled: 'yes' | 'no';
  values: number;
  status: symbol;
  owner: () => string;
}

/** The host's own service, with every member, and every option of `ApiKeys`. */
export function createHost(container: Element) {
  const state = {
    rows: [] as OwnRow[],
    refusal: undefined as KeyServiceErrorCode | undefined,
    requests: [] as unknown[],
    log: [] as string[],
    made: 0,
  };
  function add(name: string | null | undefined, more?: Partial<KeyInfo>): IssuedKey {
    const id = `row${++state.made}`;
    state.rows.push({
      id,
      name,
      hint: `host_…${state.made}`,
      createdAt: new Date().toISOString(),
      lastUsedAt: null,
      scopes: { billing: { write: true } },
      enabled: 'no',
      values: 7,
      status: Symbol('own'),
      owner: () => 'me',
      ...more,
    });
    return { apiKey: `host_key_000000000000000${state.made}`, id, saved: true };
  }
  function check(): void {
    if (state.refusal) throw new KeyServiceError(state.refusal, { retryAfter: 1, message: 'Own words' });
  }
  const remove = (key: KeyInfo) => (state.rows = state.rows.filter(({ id }) => id !== key.id));
  const service: KeyService = {
    id: `host:${Math.random()}`,
    list: async () => [...state.rows],
    async create({ name, lifetimeDays, replaces, requestId }) {
      check();
      state.requests.push({ name: name.trim(), lifetimeDays, replaces: replaces?.id, isNamed: !!requestId });
      return add(name);
    },
    async regenerate(key, { graceHours, requestId }) {
      check();
      state.requests.push({ owner: (key as OwnRow).owner(), graceHours, isNamed: !!requestId });
      remove(key);
      return add(key.name);
    },
    async revoke(key) {
      check();
      remove(key);
    },
    adopt: async (apiKey) => void add(apiKey.slice(0, 4)),
    recover: async () => undefined,
    graceHours: [0, 24],
    lifetimeDays: [30, null],
  };
  const props: ApiKeysProps = {
    service,
    onEvent: ({ event, code, key_id }) => state.log.push(`${LOG[event]} ${code ? ADVICE[code] : key_id}`),
    onProblem: ({ during, message, status }: Problem) => state.log.push(`${during} ${message} ${status}`),
    audit: { user_id: 7 },
    maxAgeDays: 30,
    getKeyUrl: '/account',
    headingLevel: 3,
    locale,
    messages: { done: 'KLAAR' },
    theme: 'dark',
    className: 'outer',
    classNames: Object.fromEntries(parts.map((part) => [part, `host-${part}`])),
    unstyled: false,
    container,
  };
  return { state, props, add };
}

/** Code that reads what it gave to the kit. */
export async function describeProps(props: ApiKeysProps): Promise<string> {
  const id: string = props.service.id;
  const keys: KeyInfo[] = await props.service.list();
  return `${id.slice(0, 4)} ${keys.map((key) => key.id.toUpperCase()).join()}`;
}

export function storagesOf(options: KeyturnOptions, job: RotateKeyOptions, slot: KeySlot): KeyStorage[] {
  return [options.storage ?? job.storage, job.storage, slot.storage];
}

export const storedIn = async ({ storage }: RotateKeyOptions): Promise<string | null> => storage.load();

function OwnTable({ status, keys, stateOf, create, regenerate, revoke, reload }: ApiKeysControls) {
  return (
    <section aria-label={CAPTIONS[status]}>
      <button onClick={create}>New</button>
      <button onClick={reload}>Refresh</button>
      {keys.map((key) => (
        <p key={key.id} title={`${COLOURS[stateOf(key)]} ${(key as OwnRow).enabled}`}>
          <button onClick={() => regenerate(key)}>Roll</button>
          <button onClick={() => revoke(key)}>Stop</button>
        </p>
      ))}
    </section>
  );
}

export function Host({ page, props }: { page: 'card' | 'table' | 'away'; props: ApiKeysProps }) {
  return (
    <KeyturnProvider locale={locale}>
      {page === 'card' && <ApiKeys {...props} />}
      {page === 'table' && <ApiKeys {...props}>{(controls) => <OwnTable {...controls} />}</ApiKeys>}
      <KeyturnOutlet />
    </KeyturnProvider>
  );
}

/** The host's own client and storage, for a card, a job and a route. */
export function createHeldHost() {
  const state = {
    live: 'held_key_0000000000000000',
    stored: 'held_key_0000000000000000',
    log: [] as string[],
  };
  const client: KeyClient = {
    regenerate: async (key) => (state.live = `${key}1`),
    verify: async (key) => key === state.live,
  };
  const storage: KeyStorage = {
    id: `held:${Math.random()}`,
    load: async () => state.stored,
    save: async (key) => void (state.stored = key),
  };
  const slot: KeySlot = { client, storage, onEvent: ({ event }) => state.log.push(HELD_LOG[event]) };
  const options: KeyHandlerOptions = { origins: ['https://app.example.com'], onProblem() {} };
  const handler: (request: Request) => Promise<Response> = createKeyHandler(() => slot, options);
  return {
    state,
    slot,
    handler,
    card: <SecuritySettings {...slot} getKeyUrl="/account" headingLevel={3} />,
    job: () => rotateKey({ ...slot, reason: 'scheduled', recheck: true }),
    current: (): Promise<string | null> => waitForRotation(storage),
  };
}

/** The host's own tests, on the simulator. */
export function createTestService(): MockKeyService {
  const options: MockKeyServiceOptions = {
    id: 'test',
    keys: [{ name: 'CI' }],
    methods: ['create', 'regenerate', 'revoke', 'adopt'],
    keepsId: true,
    delayMs: 0,
    graceHours: [0],
    lifetimeDays: [null],
  };
  const mock = createMockKeyService(options);
  mock.remove(mock.add({ name: 'Gone' }).id);
  mock.failNext(null, 'drop_after');
  mock.release();
  mock.signedIn = true;
  mock.listing = 'works';
  return mock;
}
