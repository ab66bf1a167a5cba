import { clampRgb, wcagContrast } from 'culori';
import { expect, test } from 'vitest';
import { closed, part, press, wholeFlow } from '../support/site.js';
import { useHost } from './host.js';
import { useSharedPage } from './sharedPage.js';

const open = useHost();
const openShared = useSharedPage();
const css = (page, name, property) =>
  part(page, name).evaluate((element, property) => getComputedStyle(element)[property], property);
const isDark = async (page, name) => parseInt((await css(page, name, 'backgroundColor')).slice(4)) < 128;

test('tokens reach the dialog from :root and from a wrapper, and follow a change', async () => {
  const wrapper = { style: { '--keyturn-surface': 'rgb(1, 2, 3)', fontFamily: 'cursive' } };
  const { page } = await openShared({ props: { wrapper } });
  await page.addStyleTag({ content: ':root { --keyturn-danger: rgb(4, 5, 6); --keyturn-surface: red }' });
  await press(page, 'trigger');
  expect(await css(page, 'dialog', 'backgroundColor')).toBe('rgb(1, 2, 3)');
  expect(await css(page, 'confirm', 'backgroundColor')).toBe('rgb(4, 5, 6)');
  expect(await css(page, 'confirm', 'fontFamily')).toBe('cursive');
  await page.evaluate(() => window.show());
  await expect.poll(() => css(page, 'dialog', 'backgroundColor')).toBe('rgb(255, 0, 0)');
});

test('an open dialog follows a stylesheet that is swapped under it', async () => {
  const { page } = await openShared();
  const sheet = await page.addStyleTag({ content: ':root { --keyturn-danger: rgb(4, 5, 6) }' });
  await press(page, 'trigger');
  await sheet.evaluate((style) => {
    style.textContent = ':root { --keyturn-danger: rgb(7, 8, 9); color-scheme: dark }';
  });
  expect(await css(page, 'confirm', 'backgroundColor')).toBe('rgb(7, 8, 9)');
  expect(await isDark(page, 'dialog')).toBe(true);
});

test('the card and the dialog are dark by `theme`, or else by the page’s colour scheme', async () => {
  const { page } = await openShared();
  for (const [theme, pageScheme, system, dark] of [
    [undefined, 'normal', 'dark', false],
    [undefined, 'dark', 'light', true],
    [undefined, 'light dark', 'dark', true],
    ['dark', 'light', 'light', true],
    ['light', 'dark', 'dark', false],
    ['system', 'light', 'dark', true],
    ['system', 'dark', 'light', false],
  ]) {
    // Each row is about a card's first mount.
    await page.evaluate(() => window.show({ component: null }));
    await part(page, 'root').waitFor({ state: 'detached' });
    await page.emulateMedia({ colorScheme: system });
    await page.evaluate((props) => window.show(props), {
      theme,
      wrapper: { style: { colorScheme: pageScheme } },
    });
    await press(page, 'trigger');
    const where = `theme ${theme} in a "${pageScheme}" page on a ${system} system`;
    expect.soft([await isDark(page, 'root'), await isDark(page, 'dialog')], where).toEqual([dark, dark]);
    await press(page, 'cancel');
  }
});

test.each([
  ['the locale', { arabic: true }, 'ar'],
  ['a wrapper', { wrapper: { dir: 'rtl', lang: 'he' } }, 'he'],
])(
  'right-to-left from %s reaches the dialog, and the key stays left-to-right',
  async (_from, props, lang) => {
    const { page } = await openShared({ props });
    await press(page, 'trigger', 'confirm');
    expect(await css(page, 'new-key', 'direction')).toBe('ltr');
    expect(await css(page, 'dialog', 'direction')).toBe('rtl');
    expect(await part(page, 'dialog').getAttribute('lang')).toBe(lang);
  },
);

test.each([
  ['320 px', { viewport: { width: 320, height: 568 } }],
  ['200% zoom', { viewport: { width: 640, height: 360 }, deviceScaleFactor: 2 }],
  ['400% zoom', { viewport: { width: 320, height: 180 }, deviceScaleFactor: 4 }],
])('a 200-character key at %s needs no sideways scrolling, and Done is reachable', async (_name, context) => {
  const { page, site } = await openShared({ context });
  const longKey = `sk_user_${'W'.repeat(192)}`;
  site.handle = async () => Response.json({ success: true, api_key: longKey });
  await press(page, 'trigger', 'confirm');
  expect(await part(page, 'new-key').textContent()).toBe(longKey);
  const tooWide = await page.evaluate(() =>
    [...document.querySelectorAll('html, [data-keyturn]')]
      .filter((box) => {
        // These two hold what scrolls, which is a little wider than they are.
        const isFrame = ['content', 'step'].includes(box.dataset.keyturn);
        const isOverfull = box.scrollWidth > box.clientWidth + (isFrame ? 6 : 1);
        return isOverfull || box.getBoundingClientRect().right > innerWidth;
      })
      .map((box) => box.dataset.keyturn),
  );
  expect(tooWide).toEqual([]);
  await press(page, 'acknowledge', 'done');
  await closed(page);
});

test('the spinner stands still under reduced motion', async () => {
  const { page } = await open({ fault: 'hang' });
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  const moving = () => page.evaluate(() => document.getAnimations().length);
  await press(page, 'trigger', 'confirm');
  await expect.poll(moving).toBe(1);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(moving).toBe(0);
});

test('in forced colours, edges and focus stay visible and a waiting button looks inactive', async () => {
  const { page } = await open({ fault: 'hang', context: { forcedColors: 'active' } });
  await press(page, 'trigger');
  for (const name of ['dialog', 'cancel', 'confirm']) {
    expect(await css(page, name, 'borderTopWidth')).toBe('1px');
    expect(await css(page, name, 'borderTopColor')).not.toBe(await css(page, 'dialog', 'backgroundColor'));
  }
  await page.keyboard.press('Tab');
  expect(await css(page, 'confirm', 'outlineStyle')).toBe('solid');
  const active = await css(page, 'confirm', 'color');
  await page.keyboard.press('Enter');
  await expect.poll(() => css(page, 'confirm', 'color')).not.toBe(active);
});

test('the page does not scroll behind the dialog, and does afterwards', async () => {
  const { page } = await openShared({ props: { wrapper: { style: { height: 3000 } } } });
  async function wheel() {
    await page.mouse.move(5, 5);
    await page.mouse.wheel(0, 200);
    await page.waitForTimeout(300);
    return page.evaluate(() => scrollY);
  }
  await press(page, 'trigger');
  expect(await wheel()).toBe(0);
  await press(page, 'cancel');
  await expect.poll(wheel).toBeGreaterThan(0);
});

test.each([
  ['oklch(0.396 0.141 25.723)', 'oklch(0.145 0 0)', 'oklch(0.985 0 0)'],
  ['oklch(0.704 0.191 22.216)', 'oklch(0.205 0 0)', 'oklch(0.985 0 0)'],
  ['oklch(0.577 0.245 27.325)', 'oklch(1 0 0)', 'oklch(0.145 0 0)'],
])('the shadcn preset is readable over --destructive: %s', async (destructive, card, text) => {
  const { page } = await openShared({ fault: 'revoked' });
  await page.addStyleTag({ path: 'src/ui/presets/shadcn.css' });
  await page.addStyleTag({
    content: `:root { --destructive: ${destructive}; --background: ${card}; --card: ${card}; --card-foreground: ${text} }`,
  });
  const contrast = async (front, back) =>
    wcagContrast(
      ...[await css(page, front, 'color'), await css(page, back, 'backgroundColor')].map(clampRgb),
    );
  await press(page, 'trigger');
  expect(await contrast('confirm', 'confirm')).toBeGreaterThan(4.5);
  await press(page, 'confirm', 'key-submit');
  expect(await contrast('key-problem', 'dialog')).toBeGreaterThan(4.5);
});

test('with no top layer, the whole flow still works', async () => {
  const before = (page) => page.addInitScript(() => delete HTMLElement.prototype.showPopover);
  const { page, site } = await open({ before });
  await wholeFlow(page, site);
  expect(page.problems).toEqual([]);
});

test('in forced colours every button has a label that can be seen', async () => {
  const { page } = await openShared({ props: { maxAgeDays: -9 }, context: { forcedColors: 'active' } });
  await press(page, 'trigger', 'confirm', 'acknowledge');
  for (const name of ['copy', 'done', 'rotate-now', 'download']) {
    expect(
      wcagContrast(await css(page, name, 'color'), await css(page, name, 'backgroundColor')),
    ).toBeGreaterThan(4.5);
  }
});

test.each([1280, 320])('at %i px nothing moves while pending or on Copy', async (width) => {
  const { page, site, syncline } = await open({
    fault: 'hang',
    context: { viewport: { width, height: 720 } },
  });
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  const boxes = (...names) => Promise.all(names.map((name) => part(page, name).boundingBox()));
  await press(page, 'trigger');
  const asked = await boxes('cancel', 'confirm');
  await press(page, 'confirm');
  await expect.poll(site.posts).toBe(1);
  expect(await boxes('cancel', 'confirm')).toEqual(asked);
  syncline.release();
  const shown = await boxes('copy', 'download', 'acknowledge', 'done');
  await press(page, 'copy');
  await page.locator('[data-state=copied]').waitFor();
  expect(await boxes('copy', 'download', 'acknowledge', 'done')).toEqual(shown);
});

test('a 48-character key is two lines beside Copy, and a field has a border at any border width', async () => {
  const wrapper = { style: { '--keyturn-font-mono': 'DejaVu Sans Mono', '--keyturn-border-width': '0px' } };
  const { page, syncline } = await openShared({ props: { wrapper } });
  await press(page, 'trigger', 'confirm');
  const lines = (key) => {
    const range = new Range();
    range.selectNodeContents(key);
    return [key.textContent.length, range.getClientRects().length];
  };
  expect(await part(page, 'new-key').evaluate(lines)).toEqual([48, 2]);
  syncline.failNext('revoked');
  await press(page, 'acknowledge', 'done', 'trigger', 'confirm');
  expect(await css(page, 'key-input', 'borderTopWidth')).toBe('1px');
});

test('a dead key, a passing failure, a reminder and a success differ in icon and in colour', async () => {
  const { page, syncline } = await openShared({ props: { maxAgeDays: -1 } });
  const looks = [];
  const note = async (name) =>
    looks.push([
      await part(page, name).locator('svg').first().getAttribute('data-icon'),
      await css(page, name, 'color'),
    ]);
  await note('reminder');
  await press(page, 'trigger', 'confirm', 'copy');
  await note('status');
  syncline.failNext('forbidden', 'revoked');
  await press(page, 'done', 'trigger', 'confirm');
  await note('error');
  await press(page, 'cancel', 'trigger', 'confirm');
  await note('error');
  expect([0, 1].map((index) => new Set(looks.map((look) => look[index])).size)).toEqual([4, 4]);
});
