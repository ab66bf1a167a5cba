// The list as a table, and its colours on a card of the host's.
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { closed, lookOf, part, press } from '../support/site.js';
import { useSharedPage } from './sharedPage.js';

const openShared = useSharedPage();

/** Four keys with two fields, in a card that is `width` wide. */
async function showTable(width, { methods, hasOwnCard } = {}) {
  const { page } = await openShared();
  await page.evaluate(
    ({ width, methods, hasOwnCard }) => {
      const inDays = (days) => new Date(Date.now() + days * 86_400_000);
      const options = ['read', 'write', 'admin'].map((value) => ({ value, label: value }));
      const fields = [
        { name: 'place', label: 'Environment', type: 'text' },
        { name: 'scopes', label: 'Scopes', type: 'checkboxes', options },
      ];
      const keys = [
        {
          name: 'Production',
          lastUsedAt: inDays(-2),
          expiresAt: inDays(60),
          place: 'Live',
          scopes: ['read', 'write', 'admin'],
        },
        { name: 'CI', createdAt: inDays(-104), place: 'Test', scopes: ['read'] },
        { name: 'Staging', expiresAt: inDays(-3), scopes: [] },
        { name: 'Laptop' },
      ];
      const style = { background: '#12263a', color: '#ffe', padding: 24, '--keyturn-success-text': '#9f9' };
      const Card = (props) => window.createElement('div', { ...props, style });
      window.show({
        component: 'ApiKeys',
        service: window.createMockKeyService({ keys, fields, methods }),
        components: hasOwnCard ? { Card } : undefined,
        wrapper: { style: { width, fontFamily: 'Arial' } },
      });
    },
    { width, methods, hasOwnCard },
  );
  await part(page, 'key-item').nth(3).waitFor();
  return page;
}

const boxes = (page, name) =>
  part(page, name).evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
const ALL = ['create', 'regenerate', 'revoke', 'rename'];

test.each([[640], [640, ALL], [780], [780, ALL]])(
  'in a card of %i px the four columns line up (methods: %s)',
  async (width, methods) => {
    const page = await showTable(width, { methods });
    let edge = 0;
    for (const name of ['key-title', 'key-values', 'key-dates', 'row-actions']) {
      const cells = await boxes(page, name);
      expect(new Set(cells.map(({ left }) => left)).size, name).toBe(1);
      expect(cells[0].left, name).toBeGreaterThanOrEqual(edge);
      edge = cells[0].right;
    }
    for (const { height } of await boxes(page, 'key-hint')) expect(height).toBeLessThan(20);
    if (width === 780)
      for (const { height } of await boxes(page, 'key-item')) expect(height).toBeLessThanOrEqual(80);
  },
);

test('a reset that comes later, and names each element, changes no part of the list', async () => {
  const page = await showTable(780);
  const look = async () => ({ parts: await lookOf(page), rows: await boxes(page, 'key-item') });
  const before = await look();
  await page.addStyleTag({
    content: 'div, span, h2, p, ul, li, code, time, button { margin: 0; padding: 0; border: 0 }',
  });
  expect(await look()).toEqual(before);
  expect(before.parts['key-item'].border).toMatch(/^1px solid/);
});

test('on a dark card of the host’s, in a light page, every text can be read', async () => {
  const page = await showTable(780, { hasOwnCard: true });
  await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() =>
    window.axe.run('[data-keyturn=root]', { runOnly: ['color-contrast'] }),
  );
  expect(violations.flatMap(({ nodes }) => nodes.map(({ html }) => html))).toEqual([]);
  expect(passes[0].nodes.map(({ html }) => html).join()).toContain('data-keyturn="key-value"');
  expect((await lookOf(page))['key-value'].color).toBe('rgb(255, 255, 238)');
});

test('on a dark panel of the host’s, the main button and the focus ring are light', async () => {
  const { page } = await openShared();
  await page.evaluate(() => {
    const style = { background: '#111', color: '#eee', padding: 24 };
    window.show({ components: { DialogPanel: (props) => window.createElement('div', { ...props, style }) } });
  });
  await press(page, 'trigger', 'confirm', 'acknowledge');
  expect((await lookOf(page)).done.backgroundColor).toBe('rgb(255, 255, 255)');
});

test('a row’s dates keep a gap before its buttons', async () => {
  const page = await showTable(780, { methods: ALL });
  const [[dates], [rename]] = [await boxes(page, 'key-dates'), await boxes(page, 'rename')];
  expect(rename.left - dates.right).toBeGreaterThanOrEqual(8);
});

async function showKeys(count, context) {
  const { page } = await openShared({ context });
  await page.evaluate((count) => {
    const keys = Array.from({ length: count }, (_, index) => ({
      name: `Worker ${index}`,
      expiresAt: '2099-03-04T12:00:00Z',
    }));
    window.service = window.createMockKeyService({ keys });
    window.show({ component: 'ApiKeys', service: window.service });
  }, count);
  await part(page, 'key-item').first().waitFor();
  return page;
}

const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

test.each([
  ['a phone', PHONE],
  ['a tablet', { ...PHONE, viewport: { width: 1024, height: 740 } }],
])('on %s, the exact expiry can be read', async (_, context) => {
  const page = await showKeys(1, context);
  expect(await part(page, 'key-item').innerText()).toContain('Mar 4, 2099');
});

test.each([
  ['a new key on a phone', 8, PHONE, undefined, ['acknowledge', 'done']],
  ['a lost key among 40', 40, undefined, 'drop_after', ['cancel']],
])('%s is brought into sight', async (_, count, context, fault, closing) => {
  const page = await showKeys(count, context);
  if (fault) await page.evaluate((fault) => window.service.failNext(fault), fault);
  await press(page, 'create');
  await part(page, 'name-input').fill('Deploy');
  await press(page, 'confirm');
  await page.locator('[data-step=reveal],[data-step=error]').waitFor();
  await press(page, ...closing);
  await closed(page);
  await page.waitForTimeout(200); // The focus goes back to Create, which must not undo it.
  const { y, height } = await part(page, 'key-item').filter({ hasText: 'Deploy' }).boundingBox();
  expect(y).toBeGreaterThanOrEqual(0);
  expect((await page.locator(':focus').boundingBox()).y).toBeGreaterThanOrEqual(0);
  expect(Math.floor(y + height)).toBeLessThanOrEqual(page.viewportSize().height);
});
