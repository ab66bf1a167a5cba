import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { RECHECK_MS } from '../../src/core/attempt.js';
import { listen } from '../support/serve.js';
import { closed, outcome, part, press, serveSite, stored, wholeFlow } from '../support/site.js';
import { useHost } from './host.js';

const open = useHost();

test('two rotations in a row, with neither key in a URL, a log or an event', async () => {
  const logged = [];
  const { page, site, oldKey } = await open({
    before: (page) => page.on('console', (message) => logged.push(message.text())),
  });
  const keys = [oldKey, await wholeFlow(page, site), await wholeFlow(page, site)];
  const events = await page.evaluate(() => window.events);
  expect(events).toMatchObject(
    Array(2).fill({ event: 'api_key_regenerated', user_agent: expect.stringContaining('Chrome') }),
  );
  for (const key of keys) expect(JSON.stringify([logged, site.urls, events])).not.toContain(key);
  expect(page.problems).toEqual([]);
});

// On a reused connection Chromium sends the POST again by itself, and script sees only the 401.
test.each(['drop_after', 'timeout_after'])('%s never reads as "nothing changed"', async (fault) => {
  const { page, syncline, oldKey } = await open({ fault });
  await press(page, 'trigger', 'confirm');
  expect(['unauthorized', 'key_lost']).toContain(await outcome(page));
  expect(await stored(page)).toBe(oldKey);

  await part(page, 'key-input').fill(`X-API-Key: "${syncline.keyOf()}"`);
  await page.keyboard.press('Enter');
  await closed(page);
  expect(await stored(page)).toBe(syncline.keyOf());
});

test.each([
  ['before', 'failed', async () => {}],
  ['after', 'key_lost', (syncline, request) => syncline.handle(request)],
])('a connection that always drops %s the rotation is %s', async (_when, code, reach) => {
  const { page, site, syncline, oldKey } = await open();
  site.onPost(async (request) => {
    await reach(syncline, request);
    throw new Error('Dropped');
  });
  await press(page, 'trigger', 'confirm');
  expect(await outcome(page)).toEqual(code);
  expect(await stored(page)).toEqual(oldKey);
});

test('a dead network is unknown, until Check Again gets through', async () => {
  const { page, syncline } = await open();
  await press(page, 'trigger');
  syncline.down = true;
  await press(page, 'confirm');
  expect(await outcome(page)).toBe('unknown');
  syncline.down = false;
  await press(page, 'check-again');
  await expect.poll(() => outcome(page)).toBe('failed');
});

test('a gateway that gives up early is found out by the second check', async () => {
  const { page, syncline, oldKey } = await open({ fault: 'late_rotation', ownProfile: true });
  await page.clock.install();
  await press(page, 'trigger', 'confirm');
  await expect.poll(() => syncline.keyOf()).not.toBe(oldKey);
  await page.clock.fastForward(RECHECK_MS);
  await expect.poll(() => outcome(page)).toBe('key_lost');
});

test.each([302, 307])('a %i to another origin is not followed', async (status) => {
  const reached = [];
  const elsewhere = await listen((incoming, outgoing) => {
    reached.push(incoming.method);
    outgoing.writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Headers': '*' });
    outgoing.end('{"success":true,"api_key":"sk_user_from_elsewhere"}');
  });
  onTestFinished(elsewhere.close);
  const { page, site, oldKey } = await open();
  site.onPost(async () => Response.redirect(elsewhere.url, status));
  await press(page, 'trigger', 'confirm');
  expect(await outcome(page)).toBe('failed');
  expect(await stored(page)).toEqual(oldKey);
  expect(reached).toEqual([]);
});

test('a cacheable profile cannot vouch for a dead key', async () => {
  const { page } = await open({
    fault: 'empty_answer',
    before(_page, site) {
      site.handle = async (request) => {
        const response = await site.syncline.handle(request);
        response.headers.set('Cache-Control', 'max-age=3600');
        return response;
      };
    },
  });
  await press(page, 'trigger', 'confirm');
  expect(await outcome(page)).toBe('key_lost');
});

test('offline sends nothing, then or on reconnect', async () => {
  const { page, site } = await open({ ownProfile: true });
  await page.context().setOffline(true);
  await press(page, 'trigger', 'confirm');
  expect(await outcome(page)).toBe('offline');
  await page.context().setOffline(false);
  await press(page, 'cancel');
  await wholeFlow(page, site);
  expect(site.posts()).toBe(1);
});

test('the rate limit counts down, and reads well across origins where Retry-After is hidden', async () => {
  const { page } = await open({ fault: 'rate_limited' });
  await press(page, 'trigger', 'confirm');
  await expect.poll(() => page.getByRole('timer').textContent()).toMatch(/in 2\d seconds/);
  await press(page, 'cancel');

  const remote = await serveSite();
  const headers = { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Headers': 'X-API-Key' };
  remote.handle = async ({ method }) =>
    Response.json(
      {},
      { status: method === 'POST' ? 429 : 200, headers: { ...headers, 'Retry-After': '30' } },
    );
  await page.evaluate((baseUrl) => window.show({ baseUrl }), remote.url);
  await press(page, 'trigger', 'confirm');
  expect(await outcome(page)).toBe('rate_limited');
  expect(await page.getByRole('timer').count()).toBe(0);
  expect(await part(page, 'retry').isEnabled()).toBe(true);
});

test.each([false, true])(
  'a service worker’s cache vouches for no key (ignoreSearch: %s)',
  async (ignoreSearch) => {
    const { page, site, syncline } = await open();
    // Network first, as common PWA presets have it.
    writeFileSync(
      join(site.folder, 'worker.js'),
      `onactivate = () => clients.claim();
    async function answer(request) {
      const cache = await caches.open('api');
      try {
        const response = await fetch(request);
        await cache.put(request, response.clone());
        return response;
      } catch {
        return (await cache.match(request, { ignoreSearch: ${ignoreSearch} })) ?? Response.error();
      }
    }
    onfetch = (event) => {
      if (event.request.method === 'GET') event.respondWith(answer(event.request));
    };`,
    );
    await page.evaluate(() => navigator.serviceWorker.register('/worker.js').then(() => {}));
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await page.reload();
    const cached = async () => (await (await caches.open('api')).keys()).map(({ url }) => url).join();
    await expect.poll(() => page.evaluate(cached)).toContain('/v1/user/info');

    site.onPost(async (request) => {
      await syncline.handle(request);
      syncline.down = true;
      throw new Error('Dropped');
    });
    await press(page, 'trigger', 'confirm');
    expect(await outcome(page)).toBe('unknown');
    syncline.down = false;
    await press(page, 'check-again');
    await expect.poll(() => outcome(page)).toBe('key_lost');
  },
);
