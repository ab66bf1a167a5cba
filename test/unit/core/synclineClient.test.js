import { describe, expect, test, vi } from 'vitest';
import { createSynclineClient } from '../../../src/core/index.js';
import { createMockSyncline } from '../../../src/testing/index.js';

const answering = (body, status = 200, headers) =>
  createSynclineClient({
    fetch: async () =>
      new Response(typeof body === 'string' ? body : JSON.stringify(body), { status, headers }),
  });
const failure = (client) => client.regenerate('sk_user_old').catch((error) => error);

test.each([
  [undefined, 'https://api.syncline.run/v1/user/api-key/regenerate'],
  ['/proxy/', '/proxy/v1/user/api-key/regenerate'],
  ['', '/v1/user/api-key/regenerate'],
])('baseUrl %s gives %s, with the key in a header alone', async (baseUrl, url) => {
  const fetch = vi.fn(async () => Response.json({ success: true, api_key: 'sk_user_new' }));
  expect(await createSynclineClient({ baseUrl, fetch }).regenerate('sk_user_old')).toBe('sk_user_new');
  expect(fetch.mock.calls).toEqual([
    [url, { method: 'POST', headers: { 'X-API-Key': 'sk_user_old' }, redirect: 'manual', cache: 'no-store' }],
  ]);
});

test('the platform scope rotates platform keys and checks them', async () => {
  const syncline = createMockSyncline({ apiKey: 'sk_live_first' });
  const client = createSynclineClient({ scope: 'platform', fetch: syncline.fetch });
  expect(await client.regenerate('sk_live_first')).toBe(syncline.keyOf());
  expect(syncline.keyOf()).toMatch(/^sk_live_(?!first)/);
  expect(await client.verify('sk_live_first')).toBe(false);
  expect(await client.verify(syncline.keyOf())).toBe(true);
  expect(syncline.requests.at(-1).path).toBe('/v1/platform/settings');
});

test.each([
  ['', 401, 'unauthorized'],
  ['<html>', 403, 'forbidden'],
  ['null', 429, 'rate_limited'],
  [{ error: 'Unauthorized' }, 200, 'unauthorized'],
  [{ error: 'Unauthorized' }, 403, 'unauthorized'],
  [{ error: 'Too many regeneration attempts' }, 400, 'rate_limited'],
  [{ error: 401 }, 500, 'unknown'],
  [{ error: 'constructor' }, 500, 'unknown'],
  ['<html>', 200, 'unknown'],
  ['null', 200, 'unknown'],
  [{ api_key: 42 }, 200, 'unknown'],
  [{ api_key: 'undefined' }, 200, 'unknown'],
  [{ api_key: 'two words' }, 200, 'unknown'],
  [{ success: false, api_key: 'sk_user_new' }, 200, 'unknown'],
])('%j with status %i is %s', async (body, status, code) => {
  expect((await failure(answering(body, status))).code).toBe(code);
});

test('a key beside a stray error field is still a key', async () => {
  const client = answering({ success: true, api_key: 'sk_user_new', error: 'The email was not sent' });
  expect(await client.regenerate('sk_user_old')).toBe('sk_user_new');
});

test('a refusal whose body never ends is still a refusal', async () => {
  const client = createSynclineClient({
    fetch: async () => new Response(new ReadableStream(), { status: 401 }),
  });
  const error = failure(client);
  await vi.advanceTimersByTimeAsync(10_000);
  expect((await error).code).toBe('unauthorized');
});

test.each([
  [{ 'Retry-After': '30' }, 30],
  [{ 'Retry-After': 'Sat, 15 Jun 2030 12:01:00 GMT' }, 60],
  [{ 'Retry-After': 'Sat, 15 Jun 2030 15:00:20 GMT', Date: 'Sat, 15 Jun 2030 15:00:00 GMT' }, 20],
  [{ 'Retry-After': 'Sat, 15 Jun 2030 11:00:00 GMT' }, undefined],
  [{ 'Retry-After': 'Sat Jun 15 12:00:30 2030' }, 30],
  [{ 'Retry-After': 'Saturday, 15-Jun-30 12:00:30 GMT', Date: 'Sat Jun 15 12:00:10 2030' }, 20],
  [{ 'X-RateLimit-Reset': '1907755245' }, 45],
  [{ 'X-RateLimit-Reset': '1907755245', Date: 'Sat, 15 Jun 2030 12:00:40 GMT' }, 5],
  [{ 'X-RateLimit-Reset': '1907755245', 'Retry-After': '7' }, 7],
  [{ 'X-RateLimit-Reset': '1907755100' }, undefined],
  [{ 'Retry-After': 'soon' }, undefined],
  [{}, undefined],
])('%j means a wait of %s, also in Los Angeles', async (headers, seconds) => {
  vi.stubEnv('TZ', 'America/Los_Angeles');
  expect(new Date().getHours()).toBe(5);
  expect((await failure(answering('', 429, headers))).retryAfter).toBe(seconds);
});

describe('verify', () => {
  test('accepts a profile and refuses a 401', async () => {
    expect(await answering({ id: 1 }).verify('key')).toBe(true);
    expect(await answering('', 401).verify('key')).toBe(false);
  });

  test.each([
    ['<html>', 200],
    [{ error: 'Down' }, 200],
    [[], 200],
    ['', 403],
    ['', 429],
    ['', 500],
  ])('cannot tell from %j with status %i', (body, status) =>
    expect(answering(body, status).verify('key')).rejects.toThrow(),
  );

  test.each([
    ['<html>', { 'Content-Type': 'text/html', 'WWW-Authenticate': 'Basic realm="Staging"' }],
    ['<html>', { 'Content-Type': 'text/html' }], // Across origins the challenge is hidden.
    [{ error: 'Unauthorized' }, { 'WWW-Authenticate': 'Basic realm="Staging"' }],
    ['', { 'WWW-Authenticate': 'Negotiate' }],
  ])('takes a gateway’s 401 (%j, %j) for nobody’s word on the key', async (body, headers) => {
    const client = answering(body, 401, headers);
    await expect(client.verify('key')).rejects.toMatchObject({ code: 'unknown', status: 401 });
    expect((await failure(client)).code).toBe('unknown');
  });

  test('never asks for the same address twice', async () => {
    const fetch = vi.fn(async () => Response.json({}));
    for (let count = 0; count < 2; count++) await createSynclineClient({ fetch }).verify('key');
    expect(new Set(fetch.mock.calls.map(([url]) => url)).size).toBe(2);
  });

  test('refuses a key that no header can carry, without asking', async () => {
    const fetch = vi.fn();
    expect(await createSynclineClient({ fetch }).verify('ключ')).toBe(false);
    expect(fetch).not.toHaveBeenCalled();
  });
});

test('leaves out the cache option where the runtime throws on it', async () => {
  function strict(_url, init) {
    if ('cache' in init) throw new Error('The cache field is not implemented.');
  }
  vi.stubGlobal('Request', strict);
  vi.stubGlobal('document', undefined);
  const fetch = async (url, init) => strict(url, init) ?? Response.json({ api_key: 'sk_user_new' });
  expect(await createSynclineClient({ fetch }).regenerate('sk_user_old')).toBe('sk_user_new');
});
