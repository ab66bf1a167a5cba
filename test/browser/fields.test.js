import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { clipboard, closed, focusIs, part, press, type } from '../support/site.js';
import { useSharedPage } from './sharedPage.js';

const openShared = useSharedPage();
const NARROW = { viewport: { width: 320, height: 568 } };
const range = (count) => Array.from({ length: count }, (_, index) => index);
const manyKeys = (count) => range(count).map((index) => ({ name: `Key ${'x'.repeat(index % 7)}${index}` }));

const showKeys = (page, options) =>
  page.evaluate((options) => {
    window.service = window.createMockKeyService({ ...options, extrasOf: () => options.extras });
    window.show({ component: 'ApiKeys', service: window.service });
  }, options);
const scopesOfNewest = (page) => page.evaluate(() => window.service.all().at(-1).scopes);

test('60 scopes at 320 px: the buttons stay in sight, and the keyboard needs no 60 tabs', async () => {
  const { page } = await openShared({ context: NARROW });
  const options = range(60).map((index) => ({
    value: `s${index}`,
    label: `organization.${'members'.repeat(6)}.${index}`,
  }));
  await showKeys(page, {
    fields: [{ name: 'scopes', label: 'Scopes', type: 'checkboxes', required: true, options }],
  });
  await press(page, 'create');
  await page.keyboard.type('Deploy');
  await type(page, ['Enter', 'option'], ['Space', 'option'], ['Tab', 'option'], ['Space', 'option']);
  await page.getByText('2 chosen').waitFor();
  const { y, height } = await part(page, 'confirm').boundingBox();
  expect(y + height).toBeLessThan(568);
  expect(await part(page, 'body').evaluate((body) => body.scrollWidth - body.clientWidth)).toBe(0);
  await type(page, ['Enter', 'copy']);
  expect(await scopesOfNewest(page)).toEqual(['s0', 's1']);
});

test('each group of levels is one stop, and the arrows choose within it', async () => {
  const { page } = await openShared();
  const groups = ['code', 'issues'].map((label) => ({
    label,
    options: ['read', 'write'].map((name) => ({ value: `${name}:${label}`, label: name })),
  }));
  await showKeys(page, {
    names: 'optional',
    fields: [{ name: 'scopes', label: 'Access', type: 'levels', groups }],
  });
  await press(page, 'create');
  await type(page, ['Tab', 'option'], ['ArrowRight', 'option'], ['Tab', 'option'], ['ArrowLeft', 'option']);
  await type(page, ['Tab', 'cancel'], ['Tab', 'confirm'], ['Enter', 'copy']);
  expect(await scopesOfNewest(page)).toEqual(['read:code', 'write:issues']);
});

test('an extra is copied by its button or by hand, and is in the download', async () => {
  const { page } = await openShared();
  await showKeys(page, { names: 'none', extras: [{ label: 'Key ID', value: 'KT123' }] });
  await press(page, 'create', 'confirm', 'copy-extra');
  expect(await clipboard(page)).toBe('KT123');
  await page.keyboard.press('ControlOrMeta+A');
  expect(await page.evaluate(() => String(getSelection()))).toBe('KT123');
  const started = page.waitForEvent('download');
  await press(page, 'download');
  const key = await part(page, 'new-key').textContent();
  expect(readFileSync(await (await started).path(), 'utf8')).toBe(`Key ID\nKT123\n\nNew API key\n${key}\n`);
});

test.each(['revoke', 'trigger'])('%s on row 31 of 40 does not move the page', async (opener) => {
  const { page } = await openShared();
  await showKeys(page, { keys: manyKeys(40) });
  await part(page, opener).nth(30).click();
  const above = () => part(page, 'key-item').nth(29).boundingBox();
  const before = await above();
  await press(page, 'confirm', ...(opener === 'trigger' ? ['acknowledge', 'done'] : []));
  await closed(page);
  await focusIs(page, opener === 'revoke' ? 'notice' : 'trigger');
  expect(await above()).toEqual(before);
});

test('columns line up where there is room, and stack where there is not', async () => {
  const { page } = await openShared();
  await showKeys(page, { keys: manyKeys(12) });
  const lefts = async (name) =>
    new Set(await part(page, name).evaluateAll((all) => all.map((one) => one.getBoundingClientRect().left)));
  await part(page, 'search').waitFor();
  const [titles, dates, revokes] = await Promise.all(['key-title', 'key-dates', 'revoke'].map(lefts));
  expect(titles.size).toBe(1);
  expect(dates.size).toBe(1);
  expect(revokes.size).toBe(1);
  expect(dates).not.toEqual(titles);
  await page.setViewportSize(NARROW.viewport);
  expect(await lefts('key-dates')).toEqual(await lefts('key-title'));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test('the last of 300 keys is in the page, and can be revoked', async () => {
  const { page } = await openShared();
  await showKeys(page, { keys: manyKeys(300) });
  await part(page, 'revoke').nth(299).focus();
  await type(
    page,
    ['Enter', 'cancel'],
    ['Escape', 'revoke'],
    ['Enter', 'cancel'],
    ['Tab', 'confirm'],
    ['Enter', 'notice'],
  );
  expect(await part(page, 'key-item').count()).toBe(299);
});

test('after regenerating row 3 of 40, what has the focus is in sight', async () => {
  const { page } = await openShared();
  await showKeys(page, { keys: manyKeys(40) });
  await part(page, 'trigger').nth(2).click();
  await press(page, 'confirm', 'acknowledge', 'done');
  await closed(page);
  await focusIs(page, 'trigger');
  const top = await page.evaluate(() => document.activeElement.getBoundingClientRect().top);
  expect(top).toBeLessThan(page.viewportSize().height);
});

test('a second revoke does not move the page either', async () => {
  const { page } = await openShared();
  await showKeys(page, { keys: range(40).map((index) => ({ name: `Key ${index}` })) });
  const row = (name) => part(page, 'key-item').filter({ has: page.getByText(name, { exact: true }) });
  async function revoke(name) {
    await row(name).locator('[data-keyturn=revoke]').click();
    await press(page, 'confirm');
    await closed(page);
    await focusIs(page, 'notice');
  }
  await revoke('Key 1');
  const before = await row('Key 2').boundingBox();
  await revoke('Key 3');
  expect((await row('Key 2').boundingBox()).y).toBe(before.y);
});
