import { expect, test, vi } from 'vitest';
import { createMockSyncline } from '../../../src/testing/index.js';

const call = (syncline, method, path, key) => syncline.fetch(path, { method, headers: { 'X-API-Key': key } });
const rotate = (syncline, account) =>
  call(syncline, 'POST', '/v1/user/api-key/regenerate', syncline.keyOf(account));

test('a rotation kills the old key, with the documented bodies', async () => {
  const syncline = createMockSyncline({ apiKey: 'sk_user_first' });
  expect(await (await rotate(syncline)).json()).toMatchObject({ success: true, api_key: syncline.keyOf() });
  const dead = await call(syncline, 'GET', '/v1/user/info', 'sk_user_first');
  expect(dead.status).toBe(401);
  expect(await dead.json()).toEqual({ error: 'Unauthorized', message: 'Invalid or missing API key' });
  expect((await call(syncline, 'GET', '/proxy/v1/user/info', syncline.keyOf())).status).toBe(200);
  expect((await call(syncline, 'POST', '/v1/platform/regenerate-key', syncline.keyOf())).status).toBe(401);
});

test('the rate limit is per account, and ends when it said', async () => {
  const syncline = createMockSyncline({ rateLimit: { max: 1, windowMs: 60_000 } });
  syncline.issue('other');
  await rotate(syncline);
  vi.advanceTimersByTime(20_000);
  const limited = await rotate(syncline);
  expect(limited.status).toBe(429);
  expect(limited.headers.get('Retry-After')).toBe('40');
  expect((await rotate(syncline, 'other')).status).toBe(200);
  vi.advanceTimersByTime(40_000);
  expect((await rotate(syncline)).status).toBe(200);
});

test('a slow answer comes after twelve seconds', async () => {
  const syncline = createMockSyncline();
  const answered = vi.fn();
  syncline.failNext('slow');
  rotate(syncline).then(answered);
  await vi.advanceTimersByTimeAsync(11_999);
  expect(answered).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(answered).toHaveBeenCalled();
});

test('a misspelt fault is refused with the right names', () => {
  expect(() => createMockSyncline().failNext('droped')).toThrow(/"droped".*drop_after/);
});
