// pages/router.jsx, on the real React Router and react-query.
import { expect, test } from 'vitest';
import { closed, outcome, part, press, useChromium } from '../support/site.js';
import { serveHost } from './serveHost.js';

const newTab = useChromium();

async function open(settings = {}, fault) {
  const site = await serveHost('router');
  const page = await newTab({ url: site.url, key: site.syncline.keyOf() });
  await page.addInitScript((name) => (window.name = name), JSON.stringify(settings));
  await page.goto(site.url);
  if (fault) site.syncline.failNext(fault);
  const oldKey = site.syncline.keyOf();
  await press(page, 'trigger', 'confirm');
  return { page, site, syncline: site.syncline, oldKey };
}

const isAtRest = (page) =>
  page.waitForFunction(
    () =>
      !location.search && window.router.state.navigation.state === 'idle' && !window.queryClient.isFetching(),
  );
const mutations = (page) =>
  page.evaluate(() =>
    window.queryClient
      .getMutationCache()
      .getAll()
      .map(({ state }) => state.error?.code ?? state.status),
  );

test.each([
  ['Done behind a slow loader', { loaderMs: 1200 }, true],
  ['a short spinner under the key', { queryMs: 400 }, true],
  ['Done during a long spinner', { queryMs: 3000 }, false],
  ['a spinner that ends between Done and its slow loader', { queryMs: 2000, loaderMs: 3000 }, false],
])(
  '%s brings no second dialog, and no question that nobody asked for',
  async (_name, settings, waitsForPage) => {
    const { page, site, syncline } = await open(settings);
    expect(await part(page, 'new-key').textContent()).toBe(syncline.keyOf());
    await page.waitForFunction(() => window.profileStatuses.length > 1);
    if (waitsForPage) await part(page, 'trigger').waitFor({ state: 'attached' });
    await press(page, 'acknowledge', 'done');
    await isAtRest(page);
    await part(page, 'trigger').waitFor();

    const dialogs = await page.evaluate(() => window.dialogs);
    expect(dialogs.filter((steps) => steps.includes(','))).toEqual([]);
    expect(dialogs.lastIndexOf('confirm')).toBe(1);
    expect(dialogs.at(-1)).toBe('');
    expect(site.posts()).toBe(1);
    await press(page, 'trigger');
    await part(page, 'confirm').waitFor();
    expect(page.problems).toEqual([]);
  },
);

test('Done on another route leaves the person there', async () => {
  const { page, syncline } = await open({}, 'hang');
  await page.evaluate(() => window.router.navigate('/home'));
  await page.getByText('Home').waitFor();
  syncline.release();
  await press(page, 'acknowledge', 'done');
  await closed(page);
  await isAtRest(page);
  expect(new URL(page.url()).pathname).toBe('/home');
});

test('the host counts the mutation, refetches with the new key, and persists no key', async () => {
  const { page, site, syncline, oldKey } = await open({}, 'hang');
  await expect.poll(() => page.locator('output').textContent()).toBe('1');
  await expect.poll(site.posts).toBe(1);
  const persisted = () => page.evaluate(() => sessionStorage.REACT_QUERY_OFFLINE_CACHE ?? '');
  await expect.poll(persisted).toContain('"keyturn"');
  const whilePending = await persisted();
  syncline.release();
  await expect.poll(() => page.evaluate(() => window.profileStatuses)).toEqual([200, 200]);
  await expect.poll(() => page.locator('output').textContent()).toBe('0');
  expect(await mutations(page)).toEqual(['success']);
  const cache = await page.evaluate(() =>
    JSON.stringify(
      window.queryClient
        .getMutationCache()
        .getAll()
        .map(({ state, options }) => [state, options]),
    ),
  );
  for (const key of [oldKey, syncline.keyOf()])
    expect(whilePending + (await persisted()) + cache).not.toContain(key);
  expect(site.posts()).toBe(1);
});

test.each([false, true])(
  'a failure is not retried or thrown (a client from react-query 5.0.0: %s)',
  async (isOtherCopy) => {
    const { page, site } = await open({ isOtherCopy }, 'server_error');
    expect(await outcome(page)).toBe('failed');
    await expect.poll(() => mutations(page)).toEqual(['failed']);
    await press(page, 'retry', 'confirm');
    await expect.poll(() => mutations(page)).toEqual(['failed', 'success']);
    expect(site.posts()).toBe(2);
  },
);
