import { wait } from '../core/async.js';
import { randomHex } from '../core/key.js';
import { KeyServiceError } from '../core/service/errors.js';
import type { IssuedKey, KeyInfo, KeyService } from '../core/service/types.js';
import { checkFaults, serviceFaults, type ServiceFault } from './faults.js';
import { KeyTable, type MockKey, type MockQuirks } from './keyTable.js';

export interface MockKeyServiceOptions extends MockQuirks, Pick<KeyService, 'graceHours' | 'lifetimeDays'> {
  /** Default: a new account. */
  id?: string;
  /** The keys to begin with. Each field is optional. */
  keys?: MockKey[];
  /** What it has besides `list`. Default `create`, `regenerate` and `revoke`. */
  methods?: ('create' | 'regenerate' | 'revoke' | 'rename' | 'adopt')[];
  /** How long each call takes. Default 0. */
  delayMs?: number;
}

export interface MockKeyService extends KeyService, MockQuirks {
  /** Whether the backend would accept `apiKey`. */
  works(apiKey: string): boolean;
  /** The keys that it really has, whatever its list shows. */
  all(): KeyInfo[];
  /** Makes a key as a colleague would, with no call. */
  add(key?: MockKey): IssuedKey;
  /** Removes one, with no call. */
  remove(id: string): void;
  /** Queues faults, one per call of `create`, `regenerate`, `revoke` or `rename`. Null lets a call through. */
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
  delayMs = 0,
  lagMs,
  ...rest
}: MockKeyServiceOptions = {}): MockKeyService {
  const table = new KeyTable(id, () => mock);
  const queue: (ServiceFault | null)[] = [];
  const hanging: (() => void)[] = [];
  const hang = (): Promise<void> => new Promise((resolve) => hanging.push(resolve));
  let failsNextList = false;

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
      case 'refused_name':
        throw new KeyServiceError('refused', { message: 'That name is not allowed.', field: 'name' });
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
    if (fault === 'ignored' && method === 'revoke') return undefined as T;
    const answer = change();
    if (fault === 'resend_refused') throw new KeyServiceError('refused');
    if (fault === 'drop_after') throw new TypeError('Failed to fetch');
    if (fault === 'slow') await wait(12_000);
    if (fault === 'hang') await hang();
    if (fault === 'empty_answer') return {} as T;
    return answer && fault === 'not_saved' ? { ...answer, saved: false } : answer;
  }

  const all: Required<Pick<KeyService, (typeof methods)[number]>> = {
    create: ({ name, lifetimeDays, values }) =>
      call('create', () => table.create(name, lifetimeDays, values)),
    rename: (key, name) => call('rename', () => table.rename(key.id, name)),
    regenerate: (key, { graceHours }) => call('regenerate', () => table.regenerate(key.id, graceHours)),
    revoke: (key) => call('revoke', () => table.remove(table.find(key.id).id)),
    async adopt(apiKey) {
      await enter('adopt');
      if (!/^sk_[a-z]+_\w{16,}$/.test(apiKey)) throw new KeyServiceError('refused');
      if (!mock.works(apiKey)) table.add({}, apiKey);
    },
  };

  const mock: MockKeyService = {
    id,
    ...rest,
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
      const list = table.list();
      if (mock.listing === 'hangs') await hang();
      return mock.listing === 'garbled' ? ('<!doctype html>' as never) : list;
    },
    works: (apiKey) => table.works(apiKey),
    all: () => table.all(),
    add: (key) => table.add(key),
    remove: (keyId) => table.remove(keyId),
    failNext: (...next) => void queue.push(...checkFaults(serviceFaults, next)),
    release: () => hanging.splice(0).forEach((resolve) => resolve()),
  };
  for (const key of keys) mock.add(key);
  mock.lagMs = lagMs; // Only now: the keys that it begins with are listed at once.
  return mock;
}
