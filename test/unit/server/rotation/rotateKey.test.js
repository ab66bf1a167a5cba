import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import {
  createSynclineClient,
  KeyRotationError,
  rotateKey,
  waitForRotation,
} from '../../../../src/core/index.js';
import { after, crash, goOffline, never, refuse, world } from '../../support/world.js';

async function outcome(options, ms = 30_000) {
  const result = rotateKey(options).catch((error) => error);
  await vi.advanceTimersByTimeAsync(ms);
  return result;
}

test('replaces the stored key with one request', async () => {
  const { options, syncline, storage, client, oldKey, posts } = world();
  expect(await rotateKey(options)).toEqual({ apiKey: syncline.keyOf(), saved: true });
  expect(storage.load()).toEqual(syncline.keyOf());
  expect(posts()).toBe(1);
  expect(await client.verify(oldKey)).toBe(false);
});

test('names what is missing from its options', () =>
  expect(rotateKey({})).rejects.toThrow(/client and a storage/));

test.each([
  ['rate_limited', 'rate_limited'],
  ['forbidden', 'forbidden'],
  ['revoked', 'unauthorized'],
  ['server_error', 'failed'],
  ['html', 'failed'],
  ['redirect', 'failed'],
  ['drop_before', 'failed'],
  ['drop_after', 'key_lost'],
  ['timeout_after', 'key_lost'],
  ['empty_answer', 'key_lost'],
  ['outage', 'unknown'],
  ['gateway_401', 'unknown'],
  ['rate_limit_reset', 'rate_limited'],
])('the fault %s is %s, with storage untouched', async (fault, code) => {
  const { options, storage, oldKey, posts, events } = world({ fault });
  const error = await outcome(options);
  expect(error).toBeInstanceOf(KeyRotationError);
  expect(error.code).toEqual(code);
  expect(storage.load()).toEqual(oldKey);
  expect(posts()).toBe(1);
  expect(events).toMatchObject([{ event: 'api_key_regeneration_failed', code }]);
});

test.each([[() => null], [() => 'undefined'], [() => ({})], [crash], [refuse], [never]])(
  'storage that gives %s is no_key',
  async (load) => {
    const { options, storage, syncline } = world();
    storage.load = load;
    expect((await outcome(options)).code).toBe('no_key');
    expect(syncline.requests).toEqual([]);
  },
);

test.each(['revoked', 'drop_after'])('%s with another key in storage is changed_elsewhere', async (fault) => {
  const { options, storage } = world({ fault, delayMs: 100 });
  setTimeout(() => storage.save('sk_user_from_another_tab'), 50);
  expect((await outcome(options)).code).toBe('changed_elsewhere');
});

describe('when the browser says offline', () => {
  test('and the check fails too, nothing is sent then or later', async () => {
    const { options, syncline, posts } = world();
    goOffline();
    syncline.down = true;
    expect((await outcome(options)).code).toBe('offline');
    syncline.down = false;
    dispatchEvent(new Event('online'));
    await vi.advanceTimersByTimeAsync(60_000);
    expect(posts()).toBe(0);
  });

  test.each([true, false])('that alone refuses nothing (verify exists: %s)', async (exists) => {
    const { options, client } = world();
    goOffline();
    if (!exists) delete client.verify;
    expect((await outcome(options)).saved).toBe(true);
  });

  test('a sign-out during the check stops the request', async () => {
    const { options, storage, posts } = world({ delayMs: 100 });
    goOffline();
    setTimeout(storage.remove, 50);
    expect((await outcome(options)).code).toBe('no_key');
    expect(posts()).toBe(0);
  });
});

describe('a custom client', () => {
  test.each([[undefined], [never], [refuse], [crash], [async () => 'yes'], [after(10_001, () => true)]])(
    'whose verify is %s cannot tell',
    async (verify) => {
      expect((await outcome({ ...world().options, client: { regenerate: refuse, verify } })).code).toBe(
        'unknown',
      );
    },
  );

  test.each([
    [async () => ''],
    [async () => ({})],
    [async (key) => key],
    [crash],
    [() => Promise.reject(null)],
  ])('that answers with %s gave no clear answer', async (regenerate) => {
    const client = { regenerate, verify: async () => true };
    expect((await outcome({ ...world().options, client })).code).toBe('failed');
  });

  test.each([
    ['rate_limited', 'rate_limited'],
    ['failed', 'key_lost'],
    ['toString', 'key_lost'],
  ])('that throws %s gives %s, and its error is not passed on', async (thrown, code) => {
    const { options, oldKey } = world();
    const regenerate = (key) =>
      Promise.reject(Object.assign(new KeyRotationError(thrown), { message: key, key }));
    const error = await outcome({ ...options, client: { regenerate, verify: async () => false } });
    expect(error.code).toBe(code);
    expect(inspect(error, { showHidden: true })).not.toContain(oldKey);
  });
});

describe('the new key is handed back', () => {
  test.each([[crash], [refuse], [never]])('when save is %s', async (save) => {
    const { options, storage, syncline } = world();
    storage.save = save;
    expect(await outcome(options, 10_000)).toEqual({ apiKey: syncline.keyOf(), saved: false });
  });

  test.each([null, 'sk_user_someone_else'])('and not saved when storage has become %s', async (stored) => {
    const { options, storage, syncline } = world({ delayMs: 100 });
    setTimeout(() => storage.save(stored), 50);
    expect(await outcome(options)).toEqual({ apiKey: syncline.keyOf(), saved: false });
    expect(storage.load()).toBe(stored);
  });

  test('as saved when the host’s backend has already stored it', async () => {
    const { options, storage, syncline } = world();
    storage.load = () => syncline.keyOf();
    expect((await outcome(options)).saved).toBe(true);
  });

  test('however late it is', async () => {
    const { options, syncline } = world({ fault: 'hang' });
    setTimeout(syncline.release, 3_600_000);
    expect(await outcome(options, 3_600_000)).toEqual({ apiKey: syncline.keyOf(), saved: true });
  });
});

describe('the lock', () => {
  test('lets one of twenty calls through, and is free afterwards', async () => {
    const { options, posts } = world();
    const results = await Promise.allSettled(Array.from({ length: 20 }, () => rotateKey(options)));
    expect(results.filter(({ reason }) => reason?.code === 'busy').length).toBe(19);
    expect(posts()).toBe(1);
    expect((await rotateKey(options)).saved).toBe(true);
  });

  test.each([
    ['refused', refuse],
    ['granted', async (_name, _options, work) => work({})],
  ])('%s by the browser sends one request, even when that fails', async (_name, request) => {
    vi.stubGlobal('navigator', { locks: { request } });
    const { options, posts } = world({ fault: 'forbidden' });
    expect((await outcome(options)).code).toBe('forbidden');
    expect(posts()).toBe(1);
  });

  test('is released before the host hears of the outcome', async () => {
    const { options, posts } = world();
    let second;
    await rotateKey({ ...options, onEvent: () => (second = rotateKey(options)) });
    expect((await second).saved).toBe(true);
    expect(posts()).toBe(2);
  });
});

describe('storage that cannot be read', () => {
  test('before the request is no_key, and the message names storage', async () => {
    const { options, storage } = world();
    storage.load = crash;
    expect(await outcome(options)).toMatchObject({
      code: 'no_key',
      message: expect.stringMatching(/storage/),
    });
  });

  const failOnce = ({ storage, memory }) =>
    (storage.load = vi.fn(memory.load).mockImplementationOnce(memory.load).mockImplementationOnce(crash));

  test('once, just after the answer, is read again and takes the key', async () => {
    const w = world();
    failOnce(w);
    expect((await outcome(w.options)).saved).toBe(true);
    expect(w.memory.load()).toEqual(w.syncline.keyOf());
  });

  test('once, just after a 401, still shows the other tab’s key', async () => {
    const w = world({ fault: 'revoked', delayMs: 100 });
    failOnce(w);
    setTimeout(() => w.memory.save('sk_user_from_another_tab'), 50);
    expect((await outcome(w.options)).code).toBe('changed_elsewhere');
  });
});

test('a platform key whose answer is lost is key_lost', async () => {
  const { options, syncline } = world({ fault: 'drop_after', apiKey: 'sk_live_first' });
  const client = createSynclineClient({ scope: 'platform', fetch: syncline.fetch });
  expect((await outcome({ ...options, client })).code).toBe('key_lost');
});

describe('recheck', () => {
  test.each([
    ['late_rotation', false, ['failed']],
    ['late_rotation', true, ['failed', 'key_lost']],
    ['server_error', true, ['failed']],
    ['forbidden', true, ['forbidden']],
  ])('after %s, as %s, reports %j and rejects with the last', async (fault, recheck, codes) => {
    const { options, events, posts } = world({ fault });
    expect((await outcome({ ...options, recheck })).code).toBe(codes.at(-1));
    expect(events.map(({ code }) => code)).toEqual(codes);
    expect(posts()).toBe(1);
  });

  test('finds the dead key behind a 429', async () => {
    const { options, client } = world({ fault: 'rate_limited' });
    client.verify = async () => false;
    expect((await outcome({ ...options, recheck: true })).code).toBe('unauthorized');
  });

  test('holds no lock while it waits, and does not take a later rotation for its own', async () => {
    const { options, syncline } = world({ fault: 'server_error' });
    syncline.failNext('hang');
    setTimeout(() => rotateKey(options), 1000);
    expect((await outcome({ ...options, recheck: true })).code).toBe('failed');
    expect(syncline.requests.length).toBe(3);
  });
});

describe('waitForRotation', () => {
  test('gives the stored key, or null, at once when nothing is open', async () => {
    const { storage, oldKey } = world();
    expect(await waitForRotation(storage)).toEqual(oldKey);
    expect(await waitForRotation()).toBeNull();
    expect(await waitForRotation({ ...storage, load: crash })).toBeNull();
  });

  test('waits for the answer and for a slow save', async () => {
    const { options, storage, memory, syncline } = world({ fault: 'slow' });
    storage.save = after(3000, memory.save);
    const done = vi.fn();
    rotateKey(options);
    waitForRotation(storage).then(done);
    await vi.advanceTimersByTimeAsync(14_999);
    expect(done).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    expect(done.mock.calls).toEqual([[syncline.keyOf()]]);
  });

  test('waits for another tab’s write, which can come after its lock is free', async () => {
    const { storage } = world();
    const held = [{ name: `keyturn:${storage.id}` }];
    vi.stubGlobal('navigator', { locks: { query: async () => ({ held }) } });
    setTimeout(() => held.pop(), 2000);
    setTimeout(() => storage.save('sk_user_from_another_tab'), 2300);
    const key = waitForRotation(storage);
    await vi.advanceTimersByTimeAsync(5000);
    expect(await key).toBe('sk_user_from_another_tab');
  });
});
