import { describe, expect, test } from 'vitest';
import { closed, focusIs, part, press, type } from '../support/site.js';
import { cutOff, inDialog } from '../support/sight.js';
import { tokens } from '../../src/ui/theme.js';
import { useHost } from './host.js';
import { refuseSaves, useSharedPage } from './sharedPage.js';

const open = useHost();
const openShared = useSharedPage();
const SCREENS = {
  '667 × 320': { viewport: { width: 667, height: 320 }, hasTouch: true },
  '320 × 568': { viewport: { width: 320, height: 568 }, hasTouch: true },
  '200% zoom': { viewport: { width: 640, height: 360 }, deviceScaleFactor: 2 },
  '400% zoom': { viewport: { width: 320, height: 256 }, deviceScaleFactor: 4 },
};
const css = (locator, property) =>
  locator.evaluate((element, property) => getComputedStyle(element)[property], property);

const showKeys = (page) =>
  page.evaluate(() => {
    const options = { keys: [{ name: 'CI' }], lifetimeDays: [30, null], graceHours: [0, 24] };
    window.show({ component: 'ApiKeys', service: window.createMockKeyService(options) });
  });

describe.each(Object.entries(SCREENS))('at %s', (_name, context) => {
  test('the question opens whole, and a copy that fails is in sight, with the key, and moves no button', async () => {
    const { page } = await openShared({ context });
    await page.evaluate(() => {
      window.stub(document, 'execCommand', () => false);
      window.stub(navigator.clipboard, 'writeText', () => Promise.reject(new Error('Refused')));
    });
    await press(page, 'trigger');
    expect(await cutOff(page, 'title', 'description')).toEqual([]);
    await press(page, 'confirm');
    await focusIs(page, 'copy');
    expect(await cutOff(page, 'title', 'new-key')).toEqual([]);
    const boxes = () => Promise.all(['copy', 'done'].map((name) => inDialog(page, name).boundingBox()));
    const before = await boxes();
    await press(page, 'copy');
    await page.locator('[data-state=failed]').waitFor();
    expect(await cutOff(page, 'title', 'status', 'new-key')).toEqual([]);
    expect(await boxes()).toEqual(before);
    expect(await page.locator('[data-icon=check]').count()).toBe(0);
    await press(page, 'acknowledge');
    await part(page, 'done').focus();
    expect(await cutOff(page, 'title', 'status', 'done')).toEqual([]);
    await page.keyboard.press('Enter');
    await closed(page);
  });

  test('a key that was not saved, and a mistake in a field, are brought into sight', async () => {
    const { page } = await openShared({ context });
    await refuseSaves(page);
    await press(page, 'trigger', 'confirm');
    await part(page, 'not-saved').waitFor();
    expect(await cutOff(page, 'title', 'not-saved] [role=alert')).toEqual([]);
    await press(page, 'acknowledge', 'done');
    await showKeys(page);
    await press(page, 'create', 'confirm');
    expect(await cutOff(page, 'title', 'name-input', 'key-problem')).toEqual([]);
  });
});

test('text that scrolls is a stop for the keyboard, and only then', async () => {
  const { page } = await openShared({ context: SCREENS['667 × 320'] });
  await showKeys(page);
  await press(page, 'create');
  await page.locator('[data-keyturn=body][tabindex]').waitFor();
  await type(page, ['Shift+Tab', 'body']);
  await page.setViewportSize({ width: 667, height: 800 });
  await page.locator('[data-keyturn=body]:not([tabindex])').waitFor();
});

test('on a touch screen every target is 44 px, and field text is 16 px', async () => {
  const { page } = await openShared({ context: SCREENS['320 × 568'] });
  const tooSmall = () =>
    page
      .locator('[data-keyturn]:is(button,select,[type=text],[data-keyturn=acknowledge-label])')
      .evaluateAll((all) => all.filter((one) => one.offsetHeight < 44).map(({ dataset }) => dataset.keyturn));
  await showKeys(page);
  await press(page, 'create');
  expect(await tooSmall()).toEqual([]);
  for (const name of ['name-input', 'lifetime']) expect(await css(part(page, name), 'fontSize')).toBe('16px');
  await part(page, 'name-input').fill('Deploy');
  await press(page, 'confirm');
  await focusIs(page, 'copy');
  expect(await tooSmall()).toEqual([]);
});

test('tokens set to a bare 0 leave a field its border and its one focus ring', async () => {
  const { page } = await openShared();
  await page.addStyleTag({ content: ':root { --keyturn-border-width: 0; --keyturn-space: 0 }' });
  await showKeys(page);
  await press(page, 'create');
  const styles = ['borderTopWidth', 'outlineWidth', 'outlineOffset'];
  expect(await Promise.all(styles.map((name) => css(part(page, 'name-input'), name)))).toEqual([
    '1px',
    '2px',
    '-1px',
  ]);
  expect(await css(part(page, 'step'), 'maxHeight')).toMatch(/px$/);
});

test.each([
  ['no-preference', 'keyturn-fade'],
  ['reduce', 'none'],
])(
  'with the motion setting %s, the question’s animation is %s, and a key has none',
  async (reducedMotion, name) => {
    const { page } = await openShared({ context: { reducedMotion } });
    await press(page, 'trigger');
    expect(await css(part(page, 'overlay'), 'animationName')).toBe(name);
    await press(page, 'confirm');
    await focusIs(page, 'copy');
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  },
);

test.each(['SecuritySettings', 'RegenerateKeyButton'])(
  '%s and its dialog are dark on a dark page that declares no color-scheme, unless a token says otherwise',
  async (component) => {
    const { page } = await openShared({ props: { component } });
    const schemes = () =>
      Promise.all(['trigger', 'dialog'].map((name) => css(part(page, name), 'colorScheme')));
    await press(page, 'trigger');
    await page.addStyleTag({ content: 'body { color: oklch(0.98 0 0); background: #121212 }' });
    await expect.poll(schemes).toEqual(['dark', 'dark']);
    await page.addStyleTag({ content: ':root { --keyturn-surface: white }' });
    await expect.poll(schemes).toEqual(['normal', 'normal']);
  },
);

test('each surface or text token keeps the card light on a dark page that declares no color-scheme', async () => {
  const { page } = await openShared();
  await page.addStyleTag({ content: 'body { color: #eee; background: #121212 }' });
  const scheme = () => css(part(page, 'root'), 'colorScheme');
  const setStyle = (style) => page.evaluate((style) => document.body.setAttribute('style', style), style);
  expect(await scheme()).toBe('dark');
  for (const token of tokens.filter((name) => /surface|text/.test(name))) {
    await setStyle(`--keyturn-${token}: #063`);
    expect.soft(await scheme(), token).toBe('normal');
  }
});

test.each([
  ['a token', ':root { --keyturn-dialog-surface: white }'],
  ['a class', '.keyturn-root, .keyturn-dialog { background: white }'],
  ['a class on it alone', '.keyturn-dialog { background: white }'],
])('a dialog that %s makes white keeps its dark text on a dark page', async (_name, rule) => {
  const { page } = await openShared();
  await page.addStyleTag({ content: `body { color: #eee; background: #121212 } ${rule}` });
  await press(page, 'trigger');
  expect(await css(part(page, 'dialog'), 'backgroundColor')).toBe('rgb(255, 255, 255)');
  expect(await css(inDialog(page, 'title'), 'color')).toMatch(/srgb 0\.[01]/);
});

describe('with a host’s components', () => {
  test('a panel with much padding leaves the status in sight at 400% zoom', async () => {
    const { page } = await openShared({ context: SCREENS['400% zoom'] });
    await page.evaluate(() => {
      const DialogPanel = (props) => window.createElement('div', { ...props, style: { padding: 40 } });
      window.show({ components: { DialogPanel } });
    });
    await press(page, 'trigger', 'confirm', 'copy');
    await page.locator('[data-state=copied]').waitFor();
    expect(await cutOff(page, 'title', 'status')).toEqual([]);
  });

  test('a double click on a Done that passes no event on presses nothing behind the dialog', async () => {
    const { page } = await open();
    await page.evaluate(() => {
      const Button = ({ children, onClick, 'data-keyturn': name }) =>
        window.createElement('button', { 'data-keyturn': name, onClick: () => onClick() }, children);
      window.show({ components: { Button } });
    });
    await press(page, 'trigger', 'confirm', 'acknowledge');
    await page.evaluate(() => document.addEventListener('click', () => (window.wasPressed = true)));
    await part(page, 'done').dblclick({ delay: 50 });
    await closed(page);
    expect(await page.evaluate(() => window.wasPressed)).toBeUndefined();
  });

  test('Escape closes a popup that is a native popover, and leaves the dialog', async () => {
    const { page } = await openShared();
    await page.evaluate(() => {
      const h = window.createElement;
      const Select = ({ label, controlProps }) => [
        h('button', { ...controlProps, key: 1, popoverTarget: 'list', 'aria-expanded': true }, label),
        h('ul', { key: 2, id: 'list', popover: 'auto' }, 'Options'),
      ];
      const service = window.createMockKeyService({ lifetimeDays: [30, null] });
      window.show({ component: 'ApiKeys', service, components: { Select } });
    });
    await press(page, 'create', 'lifetime');
    await page.locator('#list').waitFor();
    await page.keyboard.press('Escape');
    await page.locator('#list').waitFor({ state: 'hidden' });
    expect(await part(page, 'dialog').count()).toBe(1);
  });
});
