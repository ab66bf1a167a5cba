import { randomHex } from '../core/key.js';
import type { IssuedKey, KeyInfo, KeyService } from '../core/service/types.js';
import { KeyTable, type MockKey, type MockQuirks } from './keyTable.js';
import { checkAdopted, createMockCalls, type MockControls } from './mockCalls.js';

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

export interface MockKeyService extends KeyService, MockQuirks, MockControls {
  /** Whether the backend would accept `apiKey`. */
  works(apiKey: string): boolean;
  /** The keys that it really has, whatever its list shows. */
  all(): KeyInfo[];
  /** Makes a key as a colleague would, with no call. */
  add(key?: MockKey): IssuedKey;
  /** Removes one, with no call. */
  remove(id: string): void;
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
  const { controls, enter, call, read } = createMockCalls(() => mock, delayMs, 'create');

  const all: Required<Pick<KeyService, (typeof methods)[number]>> = {
    create: ({ name, lifetimeDays, values }) =>
      call('create', () => table.create(name, lifetimeDays, values)),
    rename: (key, name) => call('rename', () => table.rename(key.id, name)),
    regenerate: (key, { graceHours }) => call('regenerate', () => table.regenerate(key.id, graceHours)),
    revoke: (key) => call('revoke', () => table.remove(table.find(key.id).id)),
    async adopt(apiKey) {
      await enter('adopt');
      checkAdopted(apiKey);
      if (!mock.works(apiKey)) table.add({}, apiKey);
    },
  };

  const mock: MockKeyService = {
    id,
    ...rest,
    ...Object.fromEntries(methods.map((method) => [method, all[method]])),
    ...controls,
    list: () => read('list', () => table.list()),
    works: (apiKey) => table.works(apiKey),
    all: () => table.all(),
    add: (key) => table.add(key),
    remove: (keyId) => table.remove(keyId),
  };
  for (const key of keys) mock.add(key);
  mock.lagMs = lagMs; // Only now: the keys that it begins with are listed at once.
  return mock;
}
