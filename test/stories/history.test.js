// A field saves a whole value, and no saved theme is lost.
import { expect, test } from 'vitest';
import { lookOf } from '../support/site.js';
import { setGlobals } from '../support/stories.js';
import { box, click, edit, enter, exported, frame, sidesOf, useStudio, verdict } from './studio.js';

const { newTab, openStudio } = useStudio();
const EMPTY = ':root {\n}\n';
const accentOf = async (page) => sidesOf(await exported(page), 'accent')[0];

async function type(page, name, text) {
  await box(page, name).click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type(text);
}

test.each([
  ['Brand', 'Brand colour', '#635bf'],
  ['Tokens', 'accent, dark', '#635bf'],
  ['Tokens', 'dialog-width', '100%'],
  ['Tokens', 'line-height', '24px'],
])('%s: in “%s”, %s and Tab saves nothing, and its error stays in sight', async (step, name, text) => {
  const page = await openStudio();
  await click(page, step);
  await type(page, name, text);
  await page.keyboard.press('Tab');
  expect(await exported(page)).toBe(EMPTY);
  expect(await box(page, name).inputValue()).toBe(text);
  expect(await page.locator('.problem:visible').allTextContents()).toEqual([
    expect.stringMatching(/^Enter a/),
  ]);
  expect(await exported(await openStudio(page))).toBe(EMPTY);
});

test.each([
  ['font', 'Source Sans 3, sans-serif', '"Source Sans 3", sans-serif'],
  ['accent, light', 'var(--brand)', 'var(--brand)'],
  ['radius', '12.5', '12.5px'],
])('in “%s”, %s is taken whole and shown, and one Undo takes it back', async (name, text, value) => {
  const page = await openStudio();
  await click(page, 'Tokens');
  await type(page, name, text);
  await page.keyboard.press('Tab');
  expect(await box(page, name).inputValue()).toBe(value);
  expect(await exported(await openStudio(page))).toContain(`: ${value};`);
  await click(page, 'Undo');
  expect(await exported(page)).toBe(EMPTY);
});

test('typing previews and saves nothing; Ctrl+Z takes back the whole visit, before Enter and after', async () => {
  const page = await openStudio();
  await type(page, 'Brand colour', '#635bff');
  await expect.poll(async () => (await lookOf(frame(page))).copy?.backgroundColor).toBe('rgb(99, 91, 255)');
  expect(await page.evaluate(() => localStorage.getItem('keyturn:studio'))).toBe(null);
  await page.keyboard.press('ControlOrMeta+Z');
  expect(await exported(page)).toBe(EMPTY);

  for (const colour of ['#0f766e', '#635bff']) {
    await type(page, 'Brand colour', colour);
    await page.keyboard.press('Enter');
  }
  await page.keyboard.press('ControlOrMeta+Z');
  expect(await box(page, 'Brand colour').inputValue()).toBe('#0f766e');
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  expect(await accentOf(page)).toBe('#635bff');
});

test('the arrow keys on a slider make one step', async () => {
  const page = await openStudio();
  await click(page, 'Tokens');
  for (let step = 0; step < 3; step++) await box(page, 'Slide radius').press('ArrowRight');
  await page.keyboard.press('Tab');
  expect(await exported(page)).toContain('radius: 11px');
  await click(page, 'Undo');
  expect(await exported(page)).toBe(EMPTY);
});

test('two tabs follow each other, and share one history', async () => {
  const first = await openStudio();
  const second = await openStudio(await first.context().newPage());
  await enter(first, 'Brand colour', '#0f766e');
  await expect.poll(() => accentOf(second)).toBe('#0f766e');
  await edit(second, { radius: '3' });
  await expect.poll(() => exported(first)).toMatch(/accent: #0f766e.*radius: 3px/s);
  await click(first, 'Undo');
  await expect.poll(() => exported(second)).not.toContain('radius');
  expect(await accentOf(second)).toBe('#0f766e');
});

test('a colleague’s link, opened and edited, leaves one’s own theme two Undos away, after a reload too', async () => {
  const colleague = await openStudio(await newTab());
  await enter(colleague, 'Brand colour', '#9c1458');
  const link = await exported(colleague, 'Link');
  const page = await openStudio();
  await enter(page, 'Brand colour', '#0f766e');
  const own = await exported(page);

  await page.goto(link);
  expect(await accentOf(page)).toBe('#9c1458');
  expect(await exported(await openStudio(await page.context().newPage()))).toBe(own);
  await edit(page, { radius: '3' });
  await page.reload();
  await click(page, 'Undo');
  await click(page, 'Undo');
  expect(await exported(page)).toBe(own);
  // Only the fragment differs now, so the page does not load again.
  await page.goto(link);
  await expect.poll(() => accentOf(page)).toBe('#9c1458');
});

test('the toolbar’s preset changes the preview alone, until the next edit', async () => {
  const page = await openStudio();
  await enter(page, 'Brand colour', '#0f766e');
  const own = await exported(page);
  const card = async () => (await lookOf(frame(page))).root?.backgroundColor;
  for (const [preset, colour] of [
    ['midnight', 'rgb(16, 17, 19)'],
    ['default', 'rgb(255, 255, 255)'],
    ['paper', 'rgb(255, 250, 240)'],
  ]) {
    await setGlobals(page, { preset });
    await expect.poll(card).toBe(colour);
    expect(await exported(page)).toBe(own);
  }
  await edit(page, { radius: '3' });
  await expect.poll(card).toBe('rgb(255, 255, 255)');
});

test('a draft of format 3 opens whole, with its steps', async () => {
  const page = await openStudio();
  const stored =
    '{"v":3,"light":{},"dark":{"accent":"gold"},"shared":{},"followsSystem":true,"past":[{"light":{},"dark":{},"shared":{"radius":"3px"}}],"future":[]}';
  await page.evaluate((json) => localStorage.setItem('keyturn:studio', json), stored);
  expect(sidesOf(await exported(await openStudio(page)), 'accent')).toEqual(['initial', 'gold']);
  expect(await page.getByLabel('Exported scheme').inputValue()).toBe('system');
  await click(page, 'Undo');
  expect(await exported(page)).toBe(':root {\n  --keyturn-radius: 3px;\n}\n');
});

test.each([[undefined], ['#635bff']])(
  'a fix keeps the accent just entered, after the brand %s',
  async (brand) => {
    const page = await openStudio();
    if (brand) await enter(page, 'Brand colour', brand);
    await edit(page, { 'accent, light': '#ff9900' });
    await click(page, 'See Fixes');
    await click(page, 'Fix All');
    expect([await accentOf(page), await verdict(page)]).toEqual(['#ff9900', 'Every pair meets WCAG AA']);
  },
);
