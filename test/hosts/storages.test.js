// The recipes of docs/examples/storage, on the real libraries and in StrictMode.
import { describe, expect, test } from 'vitest';
import { maskKey } from '../../src/core/index.js';
import { PLAIN_HOST } from '../support/browser.js';
import { closed, outcome, part, press, useChromium } from '../support/site.js';
import { serveHost } from './serveHost.js';

const newTab = useChromium();

async function open(recipe, { isPlainHttp } = {}) {
  const site = await serveHost('storages');
  const { syncline } = site;
  const backend = { key: syncline.keyOf(), isDown: false };
  site.handle = async (request) => {
    if (!request.url.endsWith('/api/key')) return syncline.handle(request);
    if (request.method === 'GET') return Response.json(backend.key);
    if (!backend.isDown) backend.key = await request.text();
    return new Response(null, { status: backend.isDown ? 503 : 204 });
  };
  const url = isPlainHttp ? site.url.replace('127.0.0.1', PLAIN_HOST) : site.url;
  const page = await newTab({ url, key: syncline.keyOf() });
  await page.goto(`${url}/#${recipe}`);
  await part(page, 'current-key').waitFor();

  const read = (name) => page.evaluate(async (name) => (await window.recipe[name]()) ?? null, name);
  async function confirmAndHang() {
    syncline.failNext('hang');
    await press(page, 'trigger', 'confirm');
    await expect.poll(site.posts).toBe(1);
  }
  async function expectSaved() {
    await expect.poll(() => read('use')).toBe(syncline.keyOf());
    await expect.poll(() => read('kept')).toBe(syncline.keyOf());
    await part(page, 'not-saved').waitFor({ state: 'detached' });
  }
  return { page, site, syncline, backend, read, confirmAndHang, expectSaved };
}

/** Makes the browser's storage refuse every write, as when it is full. */
const setFull = (page, isFull) =>
  page.evaluate((isFull) => {
    window.writers ??= [Storage.prototype.setItem, IDBObjectStore.prototype.put];
    function refuse() {
      throw new DOMException('Full', 'QuotaExceededError');
    }
    [Storage.prototype.setItem, IDBObjectStore.prototype.put] = isFull ? [refuse, refuse] : window.writers;
  }, isFull);

describe.each(['state', 'jotai', 'zustand', 'redux', 'query', 'idb', 'cookie'])('%s', (recipe) => {
  test('two rotations', async () => {
    const { page, site, syncline, expectSaved } = await open(recipe);
    for (const round of [1, 2]) {
      await press(page, 'trigger', 'confirm');
      expect(await part(page, 'new-key').textContent()).toBe(syncline.keyOf());
      await expectSaved();
      await press(page, 'acknowledge', 'done');
      expect(await part(page, 'current-key').textContent()).toBe(maskKey(syncline.keyOf()));
      expect(await part(page, 'root').getAttribute('data-state')).toBe('ready');
      expect(site.posts()).toBe(round);
    }
    expect(page.problems).toEqual([]);
  });

  test('a change of route during the request', async () => {
    const { page, syncline, confirmAndHang, expectSaved } = await open(recipe);
    await confirmAndHang();
    await page.evaluate(() => window.app.go(false));
    await page.locator('#elsewhere').waitFor();
    syncline.release();
    expect(await part(page, 'new-key').textContent()).toBe(syncline.keyOf());
    await expectSaved();
    expect(page.problems).toEqual([]);
  });

  test('the app’s own sign-out during the request is not undone', async () => {
    const { page, syncline, read, confirmAndHang } = await open(recipe);
    await confirmAndHang();
    await page.evaluate(() => window.app.signOut());
    await page.locator('#elsewhere').waitFor();
    syncline.release();
    await part(page, 'not-saved').waitFor();
    expect(await read('use')).toBeNull();
    expect(await read('kept')).not.toBe(syncline.keyOf());
  });

  test('clear() during the request also drops the key', async () => {
    const { page, syncline, read, confirmAndHang } = await open(recipe);
    await confirmAndHang();
    await page.evaluate(() => window.app.clear());
    await closed(page);
    syncline.release();
    // The lock is freed once the answer has been dealt with.
    await page.evaluate(() => navigator.locks.request('keyturn:ada', () => {}));
    expect(await read('use')).toBeNull();
    expect(await page.content()).not.toContain(syncline.keyOf());
  });

  // A cookie fails in a way of its own, below.
  if (recipe === 'cookie') return;
  test('a save that fails', async () => {
    const { page, syncline, backend, read, expectSaved } = await open(recipe);
    backend.isDown = true;
    await setFull(page, true);
    await press(page, 'trigger', 'confirm');
    await part(page, 'not-saved').waitFor();
    // Storage is read once a second, and may give the key from memory.
    await page.waitForTimeout(1200);
    expect(await read('kept')).not.toBe(syncline.keyOf());
    backend.isDown = false;
    await setFull(page, false);
    await press(page, 'save-again');
    await expectSaved();
  });
});

test('cookie: a Secure cookie on plain http is a save that fails', async () => {
  const { page, syncline } = await open('cookie', { isPlainHttp: true });
  await press(page, 'trigger', 'confirm');
  await part(page, 'not-saved').waitFor();
  expect(await part(page, 'new-key').textContent()).toBe(syncline.keyOf());
});

test('zustand: a second tab with its own copy is told to reload, and that works', async () => {
  const { page, syncline } = await open('zustand');
  const second = await page.context().newPage();
  await second.goto(page.url());
  await part(second, 'current-key').waitFor();
  await press(page, 'trigger', 'confirm', 'acknowledge', 'done');
  await page.close();

  await press(second, 'trigger', 'confirm');
  expect(await outcome(second)).toBe('changed_elsewhere');
  expect(await part(second, 'error').textContent()).toContain('Reload the page');
  await press(second, 'cancel');
  expect(await second.locator('body').textContent()).not.toMatch(/get a new key/i);
  await second.reload();
  expect(await part(second, 'current-key').textContent()).toBe(maskKey(syncline.keyOf()));
});
