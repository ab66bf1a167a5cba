// Files, pages and habits as they are found in real work.
import { describe, expect, test } from 'vitest';
import { useHost } from '../browser/host.js';
import { part } from '../support/site.js';
import { box, click, edit, enter, exported, importText, sidesOf, useStudio } from './studio.js';

const { openStudio } = useStudio();
const openHost = useHost();
const colour = ($value) => ({ $type: 'color', $value });

async function imported(source, token) {
  const page = await openStudio();
  const report = await importText(page, typeof source === 'string' ? source : JSON.stringify(source));
  return { report, sides: sidesOf(await exported(page), token) };
}

describe('an import never takes the wrong value', () => {
  const brand = { 500: colour('#635bff') };
  test.each([
    [
      'an error’s background is not the card',
      { color: { brand, error: { background: colour('#fee2e2') } } },
      'surface',
      '#fee2e2',
    ],
    [
      'disabled text is not the text',
      { color: { brand, disabled: { text: colour('#cccccc') } } },
      'text',
      '#cccccc',
    ],
    [
      'a heading’s size is not the text size',
      { typography: { heading: { fontSize: { $type: 'dimension', $value: '32px' } } } },
      'font-size',
      '32px',
    ],
    [
      'a line height in px, as Figma has it, is not a factor',
      { typography: { lineHeight: { $type: 'number', $value: 24 } } },
      'line-height',
      '24',
    ],
    [
      'a radius loses no 2px because a colour is named primary',
      { color: { primary: colour('#635bff') }, radius: { $type: 'dimension', $value: '8px' } },
      'radius',
      'calc(8px - 2px)',
    ],
    [
      'a rule for one part is not the theme',
      `:root { --keyturn-radius: 8px } [data-keyturn='dialog'] { --keyturn-radius: 0px }`,
      'radius',
      '0px',
    ],
    [
      'another theme is not the dark scheme',
      `:root { --primary: #111111 } [data-theme='dark'] { --primary: #eeeeee } [data-theme='ocean-dark'] { --primary: #00ffff }`,
      'accent',
      '#00ffff',
    ],
  ])('%s', async (_name, source, token, wrong) => {
    const { report, sides } = await imported(source, token);
    expect(sides, report).not.toContain(wrong);
  });
});

describe('an import takes a value or names it', () => {
  test.each([
    [
      'Tailwind 4’s @theme',
      '@theme { --color-primary: #635bff; --font-sans: Inter, sans-serif }',
      '#635bff',
      /color-primary/,
    ],
    ['a hand-written --accent', ':root { --background: #ffffff; --accent: #635bff }', '#635bff', /--accent/],
    [
      'a dark value one group deeper',
      { color: { accent: colour('#111111') }, themes: { dark: { color: { accent: colour('#eeeeee') } } } },
      '#eeeeee',
      /themes\.dark/,
    ],
    [
      'a dark mode under $extensions',
      { color: { accent: { ...colour('#111111'), $extensions: { mode: { dark: '#eeeeee' } } } } },
      '#eeeeee',
      /Left out/,
    ],
  ])('%s', async (_name, source, value, named) => {
    const { report, sides } = await imported(source, 'accent');
    expect(sides.includes(value) || named.test(report), `${sides} ${report}`).toBe(true);
  });

  test('our line height in the group font', async () => {
    const source = { accent: colour('#635bff'), font: { lineHeight: { $type: 'number', $value: 1.4 } } };
    const { report, sides } = await imported(source, 'line-height');
    expect(sides.includes('1.4') || /lineHeight/.test(report), report).toBe(true);
  });
});

describe('an export in a page', () => {
  const background = (page) =>
    part(page, 'root')
      .first()
      .evaluate((element) => getComputedStyle(element).backgroundColor);
  const WHITE = 'rgb(255, 255, 255)';
  async function host(css, props) {
    const studio = await openStudio();
    await enter(studio, 'Brand colour', '#0f766e');
    const { page } = await openHost({ props });
    await page.addStyleTag({ content: `${await exported(studio)} ${css}` });
    await part(page, 'root').first().waitFor();
    return page;
  }

  test('is dark on a page that declares color-scheme: dark, and has grey text', async () => {
    const page = await host(':root { color-scheme: dark } body { background: #0d1117; color: #8b949e }');
    expect(await background(page)).not.toBe(WHITE);
  });

  test('is light in a light section of a dark page', async () => {
    const page = await host('[data-theme=light] { color-scheme: light; background: #fff; color: #111 }');
    await page.evaluate(() => {
      document.documentElement.dataset.theme = 'dark';
      document.body.dataset.theme = 'light';
    });
    expect(await background(page)).toBe(WHITE);
  });

  test.each([
    ['on a dark page', ':root { color-scheme: dark }', {}],
    ['with theme="light"', '', { theme: 'light' }],
  ])('gives way to the manual’s rule for a section, %s', async (_name, css, props) => {
    const page = await host(`${css} .billing [data-keyturn] { --keyturn-surface: #808080 }`, props);
    await page.evaluate(() => document.body.classList.add('billing'));
    expect(await background(page)).toBe('rgb(128, 128, 128)');
  });
});

describe('a designer never loses a theme', () => {
  test('after Undo to one’s own theme, a colleague’s link does not empty Redo', async () => {
    const page = await openStudio();
    await enter(page, 'Brand colour', '#9c1458');
    const link = await exported(page, 'Link');
    await click(page, 'Undo');
    await enter(page, 'Brand colour', '#0f766e');
    await click(page, 'Undo');
    await page.goto(link);
    await page.getByRole('alert').waitFor();
    await click(page, 'Undo');
    expect(await page.evaluate(() => localStorage.getItem('keyturn:studio'))).toContain('#0f766e');
  });

  test('typing in Brand colour and taking it back leaves the other colours', async () => {
    const page = await openStudio();
    await edit(page, { 'accent, light': '#0f766e', 'surface, light': '#fffaf0' });
    const css = await exported(page);
    await click(page, 'Brand');
    await box(page, 'Brand colour').click();
    for (const key of ['End', 'Backspace', 'e', 'Tab']) await page.keyboard.press(key);
    expect(await exported(page)).toBe(css);
  });
});

test('a half-typed value is not saved when the window loses focus', async () => {
  const page = await openStudio();
  await box(page, 'Brand colour').click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type('#635');
  // As at Alt+Tab: the field gets these events, and stays the active element.
  await page.evaluate(() => (document.hasFocus = () => false));
  await box(page, 'Brand colour').dispatchEvent('focusout');
  expect(await page.evaluate(() => localStorage.getItem('keyturn:studio'))).toBe(null);
});
