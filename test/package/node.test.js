import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createSynclineClient, memoryKeyStorage, rotateKey, securityAlertEmail } from 'keyturn/core';
import { expect, test } from 'vitest';
import { ROOT, run } from '../support/shell.js';
import { serveSite } from '../support/site.js';
import { found } from './manual.js';

async function server(fault) {
  const site = await serveSite();
  const events = [];
  const oldKey = site.syncline.keyOf();
  if (fault) site.syncline.failNext(fault);
  const options = {
    client: createSynclineClient({ baseUrl: site.url }),
    storage: memoryKeyStorage(oldKey),
    onProblem() {},
    reason: 'suspicious_activity',
    onEvent: (event) => events.push(event),
  };
  return { ...site, events, oldKey, options };
}

test('a plain Node process rotates a key and exits', async () => {
  const { url, oldKey, syncline } = await server();
  const script = `
    import { createSynclineClient, memoryKeyStorage, rotateKey } from 'keyturn/core';
    const [baseUrl, key] = process.argv.slice(1);
    const result = await rotateKey({ client: createSynclineClient({ baseUrl }), storage: memoryKeyStorage(key) });
    console.log(JSON.stringify([result, process.getActiveResourcesInfo().includes('Timeout')]));`;
  const output = await run(ROOT, 'node', '--input-type=module', '--eval', script, url, oldKey);
  expect(JSON.parse(output)).toEqual([{ apiKey: syncline.keyOf(), saved: true }, false]);
});

test('twenty calls at once send one request, and the alert holds no key', async () => {
  const { options, syncline, posts, events, oldKey } = await server();
  const results = await Promise.allSettled(Array.from({ length: 20 }, () => rotateKey(options)));
  expect(results.map(({ value, reason }) => value?.apiKey ?? reason.code)).toEqual([
    syncline.keyOf(),
    ...Array(19).fill('busy'),
  ]);
  expect(posts()).toBe(1);
  expect(options.storage.load()).toEqual(syncline.keyOf());
  const event = events.find(({ event }) => event === 'api_key_auto_regenerated');
  expect(event).not.toHaveProperty('user_agent');
  const { text } = securityAlertEmail(event);
  expect(text).toContain('suspicious activity');
  for (const key of [oldKey, syncline.keyOf()]) expect(text + JSON.stringify(events)).not.toContain(key);
});

test('a failed save still hands the key back', async () => {
  const { options, syncline } = await server();
  const storage = { ...options.storage, save: () => Promise.reject(new Error('The database is down')) };
  expect(await rotateKey({ ...options, storage })).toEqual({ apiKey: syncline.keyOf(), saved: false });
});

test.each([
  ['rate_limited', 'rate_limited'],
  ['forbidden', 'forbidden'],
  ['revoked', 'unauthorized'],
  ['redirect', 'failed'],
  ['html', 'failed'],
  ['drop_before', 'failed'],
  ['drop_after', 'key_lost'],
  ['timeout_after', 'key_lost'],
  ['outage', 'unknown'],
])('%s over real HTTP is %s, after one request', async (fault, code) => {
  const { options, posts, oldKey, urls } = await server(fault);
  await expect(rotateKey(options)).rejects.toMatchObject({ name: 'KeyRotationError', code });
  expect(posts()).toBe(1);
  expect(options.storage.load()).toEqual(oldKey);
  expect(urls.includes('/sign-in')).toBe(false);
});

test('an answer that the handler remembers keeps no process alive', async () => {
  const { url, oldKey, syncline } = await server();
  const script = `
    import { createSynclineClient, httpKeyService, memoryKeyStorage } from 'keyturn/core';
    import { createKeyHandler } from 'keyturn/server';
    const slot = { client: createSynclineClient({ baseUrl: process.argv[1] }), storage: memoryKeyStorage(process.argv[2]) };
    const handler = createKeyHandler(() => slot);
    const service = httpKeyService('http://localhost', { fetch: (url, init) => handler(new Request(url, init)) });
    await service.regenerate((await service.list())[0], { requestId: 'first' });
    const { apiKey } = await service.recover('first');
    console.log(JSON.stringify([apiKey, process.getActiveResourcesInfo().includes('Timeout')]));`;
  const output = await run(ROOT, 'node', '--input-type=module', '--eval', script, url, oldKey);
  expect(JSON.parse(output)).toEqual([syncline.keyOf(), false]);
});

test('Node finds each module that keyturn/lazy fetches later', async () => {
  const folder = join(ROOT, 'dist/lazy');
  const fetched = readdirSync(folder)
    .filter((name) => name.endsWith('.js'))
    .flatMap((name) => found(readFileSync(join(folder, name), 'utf8'), /\bimport\("(.*?)"\)/g));
  expect(fetched).not.toEqual([]);
  const script = ['keyturn/lazy', ...fetched].map((path) => `await import('${path}');`).join('');
  expect(await run(folder, 'node', '--input-type=module', '--eval', script)).toBe('');
});
