import { randomHex } from '../core/key.js';
import type { CurrentKey, IssuedKey, SingleKeyService } from '../core/service/types.js';
import { KeyTable, type MockQuirks } from './keyTable.js';
import { checkAdopted, createMockCalls, type MockControls } from './mockCalls.js';

export interface MockSingleKeyOptions extends Pick<MockQuirks, 'lagMs' | 'hintOf' | 'extrasOf'> {
  /** Default: a new account. */
  id?: string;
  /** The key to begin with, each field being optional, or null for none. Default: one made just now. */
  key?: CurrentKey | null;
  /** What it has besides `regenerate`. Default `current`. */
  methods?: ('current' | 'adopt' | 'revoke')[];
  /** Whether `current` gives the key itself. */
  readable?: boolean;
  /** How long each call takes. Default 0. */
  delayMs?: number;
}

export interface MockSingleKey
  extends SingleKeyService, MockControls, Pick<MockQuirks, 'lagMs' | 'hintOf' | 'extrasOf'> {
  id: string;
  readable?: boolean;
  revoke?(key: CurrentKey): Promise<void>;
  /** The key that works now, whatever `current` gives. */
  keyOf(): string | null;
  works(apiKey: string): boolean;
  /** Makes a new key as another tab would, with no call. */
  replace(key?: CurrentKey): string;
}

/** An in-memory backend that gives its person one key: regenerating really stops the old one. */
export function createMockSingleKey({
  id = `account_${randomHex(8)}`,
  key = {},
  methods = ['current'],
  delayMs = 0,
  lagMs,
  hintOf,
  extrasOf,
  readable,
}: MockSingleKeyOptions = {}): MockSingleKey {
  const table = new KeyTable(id, () => mock);
  const { controls, enter, call, read } = createMockCalls(() => mock, delayMs, 'regenerate');
  let liveKey: string | null = null;

  function replace(info?: CurrentKey, apiKey = `sk_test_${randomHex(20)}`): IssuedKey {
    const issued = table.add({ ...info, id: 'only', ...(readable && { apiKey }) }, apiKey);
    liveKey = issued.apiKey;
    return issued;
  }

  const optional: Required<Pick<MockSingleKey, (typeof methods)[number]>> = {
    current: () => read('current', () => table.list()[0] ?? null),
    revoke: () =>
      call('revoke', () => {
        table.remove('only');
        liveKey = null;
      }),
    async adopt(apiKey) {
      await enter('adopt');
      checkAdopted(apiKey);
      if (apiKey !== liveKey) replace({}, apiKey);
    },
  };

  const mock: MockSingleKey = {
    id,
    hintOf,
    ...(extrasOf && { extrasOf }),
    ...(readable && { readable }),
    ...controls,
    ...Object.fromEntries(methods.map((method) => [method, optional[method]])),
    regenerate: () => call('regenerate', () => replace()),
    keyOf: () => liveKey,
    works: (apiKey) => apiKey === liveKey,
    replace: (info) => replace(info).apiKey,
  };
  if (key) replace(key);
  mock.lagMs = lagMs; // Only now: the key that it begins with shows at once.
  return mock;
}
