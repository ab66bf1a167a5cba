// The one-key card with all that a service can give it, and with the least.
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { clipboard, focusIs, part, press, type } from '../support/site.js';
import { useHost } from './host.js';
import { useSharedPage } from './sharedPage.js';

const open = useHost();
const openShared = useSharedPage();

let cards = 0;

/** Shows a key of `length` characters that is due for its reminder. */
async function showCard(openPage, { length = 40, isReadOnly, props, ...options } = {}) {
  const { page, site } = await openPage({ ...options, props: { component: null } });
  // The clipboard outlives a test, so each card has a different key.
  const key = `sk_live_${++cards}`.padEnd(length, '9f3ac07be1d24685');
  await page.evaluate(
    ({ key, isReadOnly, props }) => {
      let row = {
        apiKey: key,
        hint: `sk_live_••••${key.slice(-4)}`,
        createdAt: new Date(Date.now() - 100 * 86_400_000),
      };
      const whole = {
        readable: true,
        regenerate: async () => 'unused',
        revoke: async () => void (row = null),
      };
      const service = { id: 'ada', current: async () => row, ...(!isReadOnly && whole) };
      window.show({ service, children: 'Send it with each request.', ...props });
    },
    { key, isReadOnly, props },
  );
  await part(page, 'reminder').waitFor();
  return { page, site, key };
}

async function violations(page) {
  if (!(await page.evaluate(() => !!window.axe))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    window.axe.run('[data-keyturn=root]', { rules: { 'target-size': { enabled: true } } }),
  );
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

const said = (page) => expect.poll(() => page.locator('[aria-live=polite], [role=status]').allTextContents());

test.each(['light', 'dark'])(
  'the whole card passes axe, masked and with a long key shown (%s)',
  async (theme) => {
    const { page } = await showCard(openShared, { length: 2000, props: { theme } });
    expect(await violations(page)).toEqual([]);
    await press(page, 'show-key');
    expect(await violations(page)).toEqual([]);
  },
);

test.each(['light', 'dark'])('the read-only card has no button, and passes axe (%s)', async (theme) => {
  const { page } = await showCard(openShared, { isReadOnly: true, props: { theme } });
  expect(await part(page, 'root').getByRole('button').count()).toBe(0);
  expect(await violations(page)).toEqual([]);
});

test('a readable key is not sent to `baseUrl`, as a key in the browser is', async () => {
  const { page, site } = await showCard(open);
  await press(page, 'show-key', 'copy-current');
  await said(page).toContain('The key is on your clipboard.');
  expect(site.syncline.requests).toEqual([]);
});

test('Show, Copy and Revoke work by keyboard, and say what they did', async () => {
  const { page, key } = await showCard(open);
  await type(page, ['Tab', 'show-key']);
  expect(await page.content()).not.toContain(key);
  await type(page, ['Enter', 'show-key']);
  await said(page).toContain('The key is shown.');
  expect(await part(page, 'current-key').textContent()).toBe(key);
  await type(page, ['Shift+Tab', 'current-key'], ['Tab', 'show-key'], ['Space', 'show-key']);
  await said(page).toContain('The key is hidden.');
  expect(await page.content()).not.toContain(key);
  await type(page, ['Tab', 'copy-current'], ['Enter', 'copy-current']);
  await said(page).toContain('The key is on your clipboard.');

  await part(page, 'trigger').focus();
  await type(page, ['Shift+Tab', 'revoke'], ['Enter', 'cancel'], ['Escape', 'revoke']);
  await type(page, ['Enter', 'cancel'], ['Tab', 'confirm'], ['Enter', 'trigger']);
  await said(page).toContainEqual(expect.stringContaining('Your key was revoked.'));
  expect(page.problems).toEqual([]);
});

test.each([
  ['with the clipboard API', { context: { permissions: ['clipboard-read', 'clipboard-write'] } }],
  ['on plain http', { plain: true }],
])('Copy puts a masked key on the clipboard, %s', async (_, options) => {
  const { page, key } = await showCard(open, options);
  expect(await page.evaluate(() => !navigator.clipboard)).toBe(!!options.plain);
  await press(page, 'copy-current');
  await said(page).toContain('The key is on your clipboard.');
  await focusIs(page, 'copy-current');
  expect(await page.content()).not.toContain(key);
  expect(await clipboard(page)).toBe(key);
});

test.each([{}, { arabic: true }])(
  'a long key moves neither Show nor Copy, and overflows nothing (%o)',
  async (props) => {
    const { page } = await showCard(openShared, { length: 2000, props });
    const boxes = () =>
      Promise.all(['show-key', 'copy-current'].map((name) => part(page, name).boundingBox()));
    for (const width of [1280, 480, 320]) {
      await page.setViewportSize({ width, height: 800 });
      const before = await boxes();
      expect(before[0].y).toBe(before[1].y);
      for (const name of ['show-key', 'copy-current', 'show-key']) {
        await press(page, name);
        expect(await boxes()).toEqual(before);
        expect(await page.locator('html').evaluate(({ scrollWidth }) => scrollWidth)).toBe(width);
      }
    }
  },
);
