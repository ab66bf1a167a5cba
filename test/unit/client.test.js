import { describe, expect, test, vi } from 'vitest';
import { createSynclineClient } from '../../src/core/index.js';
import { createMockSyncline } from '../../src/testing/index.js';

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

test('the platform scope rotates platform keys and claims no check', async () => {
  const syncline = createMockSyncline({ apiKey: 'sk_live_first' });
  const client = createSynclineClient({ scope: 'platform', fetch: syncline.fetch });
  expect(await client.regenerate('sk_live_first')).toBe(syncline.keyOf());
  expect(syncline.keyOf()).toMatch(/^sk_live_(?!first)/);
  expect(client.verify).toBeUndefined();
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
  [{ 'Retry-After': 'soon' }, undefined],
  [{}, undefined],
])('%j means a wait of %s', async (headers, seconds) => {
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

  test('refuses a key that no header can carry, without asking', async () => {
    const fetch = vi.fn();
    expect(await createSynclineClient({ fetch }).verify('ключ')).toBe(false);
    expect(fetch).not.toHaveBeenCalled();
  });
});
