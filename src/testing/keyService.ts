import { DAY_MS } from '../core/age.js';
import { wait } from '../core/hostCode.js';
import { maskKey, randomHex } from '../core/key.js';
import { KeyServiceError } from '../core/service/errors.js';
import type { IssuedKey, KeyInfo, KeyService } from '../core/service/types.js';
import { checkFaults, serviceFaults, type ServiceFault } from './faults.js';

export interface MockKeyServiceOptions extends Pick<KeyService, 'graceHours' | 'lifetimeDays'> {
  /** Default: a new account. */
  id?: string;
  /** The keys to begin with. Each field is optional. */
  keys?: Partial<KeyInfo>[];
  /** What it has besides `list`. Default `create`, `regenerate` and `revoke`. */
  methods?: ('create' | 'regenerate' | 'revoke' | 'adopt')[];
  /** Whether `regenerate` keeps a key's id. */
  keepsId?: boolean;
  /** How long each call takes. Default 0. */
  delayMs?: number;
}

export interface MockKeyService extends KeyService {
  /** Whether the backend would accept `apiKey`. */
  works(apiKey: string): boolean;
  /** Makes a key as a colleague would, with no call. */
  add(key?: Partial<KeyInfo>): IssuedKey;
  /** Removes one, with no call. */
  remove(id: string): void;
  /** Queues faults, one per call of `create`, `regenerate` or `revoke`. Null lets a call through. */
  failNext(...next: (ServiceFault | null)[]): void;
  /** Lets every hanging answer go. */
  release(): void;
  /** While false, every call is refused with `signed_out`. */
  signedIn: boolean;
  /** What `list` does. */
  listing: 'works' | 'fails' | 'hangs' | 'garbled';
  /** The name of each method called. */
  calls: string[];
}

/** An in-memory backend that knows its person by session: revoking really stops a key. */
export function createMockKeyService({
  id = `account_${randomHex(8)}`,
  keys = [],
  methods = ['create', 'regenerate', 'revoke'],
  keepsId = false,
  delayMs = 0,
  ...choices
}: MockKeyServiceOptions = {}): MockKeyService {
  const stored = new Map<string, { apiKey: string; info: KeyInfo }>();
  const queue: (ServiceFault | null)[] = [];
  const hanging: (() => void)[] = [];
  const hang = (): Promise<void> => new Promise((resolve) => hanging.push(resolve));
  const inHours = (hours: number): Date => new Date(Date.now() + (hours * DAY_MS) / 24);
  let made = 0;
  let failsNextList = false;

  function store(apiKey: string, key?: Partial<KeyInfo>): IssuedKey {
    const info = { id: `${id.slice(-6)}-${++made}`, hint: maskKey(apiKey), createdAt: new Date(), ...key };
    stored.set(info.id, { apiKey, info });
    return { apiKey, id: info.id };
  }

  async function enter(method: string): Promise<void> {
    mock.calls.push(method);
    if (delayMs) await wait(delayMs);
    if (!mock.signedIn) throw new KeyServiceError('signed_out');
  }

  async function call<T extends IssuedKey | void>(method: string, change: () => T): Promise<T> {
    await enter(method);
    const fault = queue.shift();
    switch (fault) {
      case 'signed_out':
        mock.signedIn = false;
        throw new KeyServiceError(fault);
      case 'forbidden':
      case 'cancelled':
        throw new KeyServiceError(fault);
      case 'rate_limited':
        throw new KeyServiceError(fault, { retryAfter: 30 });
      case 'refused':
        throw new KeyServiceError(fault, { message: 'Your plan does not allow this.' });
      case 'late':
        void wait(2000)
          .then(change)
          .catch(() => undefined);
        throw new Error('Gateway Timeout');
      case 'outage':
        failsNextList = true;
        throw new Error('Service Unavailable');
      case 'drop_before':
        throw new TypeError('Failed to fetch');
    }
    if (fault === 'resent' && method === 'create') change();
    const answer = change();
    if (fault === 'drop_after') throw new TypeError('Failed to fetch');
    if (fault === 'slow') await wait(12_000);
    if (fault === 'hang') await hang();
    if (fault === 'empty_answer') return {} as T;
    return answer && fault === 'not_saved' ? { ...answer, saved: false } : answer;
  }

  function find(key: KeyInfo): KeyInfo {
    const found = stored.get(key.id);
    if (!found) throw new KeyServiceError('refused', { message: 'There is no such key.' });
    return found.info;
  }

  const all: Required<Pick<KeyService, (typeof methods)[number]>> = {
    create: ({ name, lifetimeDays }) =>
      call('create', () => mock.add({ name, expiresAt: lifetimeDays ? inHours(lifetimeDays * 24) : null })),
    regenerate: (key, { graceHours }) =>
      call('regenerate', () => {
        const old = find(key);
        if (graceHours) old.expiresAt = inHours(graceHours);
        else stored.delete(old.id);
        return mock.add({ name: old.name, ...(keepsId && { id: old.id }) });
      }),
    revoke: (key) => call('revoke', () => mock.remove(find(key).id)),
    async adopt(apiKey) {
      await enter('adopt');
      if (!/^sk_[a-z]+_\w{16,}$/.test(apiKey)) throw new KeyServiceError('refused');
      if (!mock.works(apiKey)) store(apiKey);
    },
  };

  const mock: MockKeyService = {
    id,
    ...choices,
    ...Object.fromEntries(methods.map((method) => [method, all[method]])),
    signedIn: true,
    listing: 'works',
    calls: [],
    async list() {
      await enter('list');
      const fails = failsNextList || mock.listing === 'fails';
      failsNextList = false;
      if (fails) throw new Error('Service Unavailable');
      // Taken before it hangs, as a slow answer is old when it lands.
      const list = [...stored.values()].map(({ info }) => ({ ...info }));
      if (mock.listing === 'hangs') await hang();
      return mock.listing === 'garbled' ? ('<!doctype html>' as never) : list;
    },
    works: (apiKey) =>
      [...stored.values()].some(
        ({ info, ...key }) =>
          key.apiKey === apiKey && !(info.expiresAt && new Date(info.expiresAt) <= new Date()),
      ),
    add: (key) => store(`sk_test_${randomHex(20)}`, key),
    remove: (keyId) => void stored.delete(keyId),
    failNext: (...next) => void queue.push(...checkFaults(serviceFaults, next)),
    release: () => hanging.splice(0).forEach((resolve) => resolve()),
  };
  for (const key of keys) mock.add(key);
  return mock;
}
