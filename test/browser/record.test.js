// What a page knows of its key, across windows, a Suspense fallback and a lost network.
import { describe, expect, test } from 'vitest';
import { maskKey } from '../../src/core/index.js';
import en from '../../src/locales/en.js';
import { createMockSingleKey } from '../../src/testing/index.js';
import { closed, focusIs, outcome, part, press } from '../support/site.js';
import { useHost } from './host.js';

const open = useHost();
const hintOf = (key) => `****-****-${key.slice(-4)}`;
const hintIs = (page, hint) => expect.poll(() => part(page, 'current-key').textContent()).toBe(hint);

async function showService(page, props) {
  await page.evaluate((props) => {
    const current = () => fetch('/api/key', { cache: 'no-store' });
    const regenerate = () => fetch('/api/key', { method: 'POST' });
    window.show({ service: { id: 'me', current, regenerate }, ...props });
  }, props);
}

/** A card for one key on the test's server. `site.account` is whoever is signed in. */
async function openService(props, options) {
  const { page, site, secondTab } = await open({ props: { component: null }, ...options });
  Object.assign(site, { account: createMockSingleKey(), methods: [] });
  site.handle = async ({ method }) => {
    site.methods.push(method);
    if (method === 'GET') return Response.json({ hint: hintOf(site.account.keyOf()) });
    const apiKey = site.account.replace();
    await site.beforeAnswer?.();
    return Response.json({ apiKey });
  };
  async function show(tab) {
    await tab.locator('#after').waitFor();
    await showService(tab, props);
    await hintIs(tab, hintOf(site.account.keyOf()));
    return tab;
  }
  return { page: await show(page), site, secondTab: async () => show(await secondTab()) };
}

test('of two windows in sight, one follows the other’s regenerate, and can then make its own', async () => {
  const { page, site, secondTab } = await openService();
  const tab = await secondTab();
  await tab.evaluate(() => document.addEventListener('visibilitychange', () => (window.wasHidden = true)));
  await press(page, 'trigger', 'confirm');
  const first = await part(page, 'new-key').textContent();
  await hintIs(tab, hintOf(first));
  expect(await tab.evaluate(() => [document.visibilityState, !!window.wasHidden])).toEqual([
    'visible',
    false,
  ]);
  expect(await tab.content()).not.toContain(first);

  await press(page, 'acknowledge', 'done');
  await press(tab, 'trigger', 'confirm');
  expect(await part(tab, 'new-key').textContent()).toBe(site.account.keyOf());
  await hintIs(page, hintOf(site.account.keyOf()));
});

test('after a sign-out in another tab, an idle one says to reload, and leaves the next person’s key alone', async () => {
  const { page, site, secondTab } = await openService();
  const idle = await secondTab();
  await page.evaluate(() => window.keyturn.clearApiKeys());
  site.account = createMockSingleKey();
  const notice = part(idle, 'notice').filter({ hasText: en.messages.signedOutElsewhere });
  await notice.waitFor();

  // A read now gives the next person's key.
  await Promise.all([idle.waitForResponse('**/api/key'), press(idle, 'retry')]);
  await notice.waitFor();
  expect(await part(idle, 'current-key').count()).toBe(0);
  await part(idle, 'trigger').click({ force: true });
  expect(await part(idle, 'dialog').count()).toBe(0);
  expect(site.methods).not.toContain('POST');
});

describe.each([
  ['a service’s key', (props) => openService(props), showService],
  [
    'a key in the browser',
    (props) => open({ props }),
    (page, props) => page.evaluate((props) => window.show(props), props),
  ],
])('a Suspense fallback over %s that is new', (_kind, openCard, show) => {
  async function suspend(outlet) {
    const { page } = await openCard({ outlet });
    await page.evaluate(() => (document.body.style.height = '300vh'));
    await press(page, 'trigger', 'confirm');
    const key = await part(page, 'new-key').textContent();
    await show(page, { outlet, suspended: true });
    await page.locator('#fallback').waitFor();
    return { page, key };
  }
  const keysInSight = (page) => part(page, 'new-key').filter({ visible: true }).allTextContents();

  async function expectUsable(page) {
    await page.getByRole('button', { name: 'After' }).click();
    await focusIs(page, 'after');
    await page.mouse.wheel(0, 200);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  }

  test('leaves it in sight in the outlet, and the page usable after Done', async () => {
    const { page, key } = await suspend(true);
    expect(await keysInSight(page)).toEqual([key]);
    for (const name of ['acknowledge', 'done']) await part(page, name).filter({ visible: true }).click();
    await expectUsable(page);
    await show(page, { outlet: true });
    await part(page, 'trigger').waitFor();
    expect(await page.content()).not.toContain(key);
    expect(page.problems).toEqual([]);
  });

  test('with no outlet leaves the page usable, and the key comes back with its card', async () => {
    const { page, key } = await suspend(false);
    expect(await keysInSight(page)).toEqual([]);
    await expectUsable(page);
    await show(page, {});
    await expect.poll(() => keysInSight(page)).toEqual([key]);
    await press(page, 'acknowledge', 'done');
    await closed(page);
    expect(page.problems).toEqual([expect.stringContaining('Render <KeyturnOutlet />')]);
  });
});

describe('the network goes after the request, and Result Not Known is closed', () => {
  const doubt = (page) => page.locator('[data-keyturn=notice][data-state=unknown]');
  async function cut(page) {
    await page.context().setOffline(true);
    throw new Error('The connection drops');
  }
  async function closeOnDoubt(page) {
    await press(page, 'trigger', 'confirm');
    expect(await outcome(page)).toBe('unknown');
    await press(page, 'cancel');
    expect(await doubt(page).textContent()).toContain(en.messages.keyInDoubt);
    await press(page, 'check-again');
    await doubt(page).getByText(en.messages.stillUnknown).waitFor();
  }

  test('back online, a service’s key is found to be lost, and the card says that it was never shown', async () => {
    const { page, site } = await openService({}, { ownProfile: true });
    site.beforeAnswer = () => cut(page);
    await closeOnDoubt(page);
    await page.context().setOffline(false);
    expect(await outcome(page)).toBe('key_lost');
    await press(page, 'cancel');
    await page.getByText(en.messages.keyNeverShown).waitFor();
    await hintIs(page, hintOf(site.account.keyOf()));
    expect(await part(page, 'notice').count()).toBe(1);
  });

  test('while it is gone, a service’s card has one notice, and its trigger still asks', async () => {
    const { page, site } = await openService({}, { ownProfile: true });
    site.beforeAnswer = () => cut(page);
    await closeOnDoubt(page);
    expect.soft(await part(page, 'notice').count()).toBe(1);
    await part(page, 'trigger').click({ force: true });
    await expect.poll(() => part(page, 'confirm').count(), { timeout: 3000 }).toBe(1);
  });

  test.each([
    ['dead', true],
    ['ready', false],
  ])('back online, a key in the browser is found to be %s', async (state, isReplaced) => {
    const { page, site, syncline, oldKey } = await open({ ownProfile: true });
    site.onPost(async (request) => {
      if (isReplaced) await syncline.handle(request);
      await cut(page);
    });
    await closeOnDoubt(page);
    await page.context().setOffline(false);
    await doubt(page).waitFor({ state: 'detached' });
    await expect.poll(() => part(page, 'root').getAttribute('data-state')).toBe(state);
    expect(await part(page, 'dialog').count()).toBe(isReplaced ? 1 : 0);
    await hintIs(page, maskKey(oldKey));
  });
});
