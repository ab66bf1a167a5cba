import axe from 'axe-core';
import { blend, formatHex, wcagContrast } from 'culori';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { useHost } from '../browser/host.js';
import { lookOf, part, press } from '../support/site.js';
import {
  box,
  click,
  edit,
  exported,
  frame,
  importText,
  showScheme,
  sidesOf,
  startFrom,
  useStudio,
  verdict,
} from './studio.js';

const { newTab, openStudio, server } = useStudio();
const openHost = useHost();
const PASSES = 'Every pair meets WCAG AA';
const SCHEMES = ['light', 'dark'];

test('200 brand colours each give a pair of themes in which everything passes', async () => {
  const page = await openStudio();
  const random = fc.sample(fc.noBias(fc.nat(0xffffff)), { seed: 22, numRuns: 194 });
  const hard = ['#ffff00', '#ffffff', '#000000', '#777777', '#000080', '#00ffff'];
  const brands = [...hard, ...random.map((number) => `#${number.toString(16).padStart(6, '0')}`)];
  expect(new Set(brands).size).toBe(200);
  const board = await part(frame(page), 'key-list').elementHandle();
  await (await board.ownerFrame()).evaluate(axe.source);

  for (const [index, brand] of brands.entries()) {
    await box(page, 'Brand colour').fill(brand);
    expect(await verdict(page), brand).toEqual(PASSES);
    const css = await exported(page);
    const [fills, labels] = [sidesOf(css, 'accent'), sidesOf(css, 'on-accent')];
    for (const side of [0, 1]) expect(wcagContrast(fills[side], labels[side])).toBeGreaterThanOrEqual(4.5);
    // The Studio's table could lack a pair, so axe judges what the board really draws.
    for (const scheme of index < hard.length ? SCHEMES : []) {
      await showScheme(page, scheme);
      const found = await board.evaluate(() => {
        document.body.inert = false; // Axe skips what is inert.
        return window.axe.run('body', { runOnly: ['color-contrast'] });
      });
      expect(found.violations, brand).toEqual([]);
      expect(found.passes.length).toBe(1);
    }
  }
});

test.each([
  ['a yellow taxi firm', '#ffd400', ['Square', 'Compact', 'Mono']],
  ['a navy bank', '0a2540', ['Slight', 'Regular', 'Serif']],
  ['a pink social app', 'rgb(255, 56, 140)', ['Pill', 'Roomy', 'System']],
])('%s is themed with no token list, and looks the same in a host page', async (_name, colour, choices) => {
  const studio = await openStudio();
  await box(studio, 'Brand colour').fill(colour);
  for (const choice of choices) await studio.getByLabel(choice, { exact: true }).check();
  const css = await exported(studio);
  expect(sidesOf(css, 'accent')[0]).toBe(formatHex(colour));
  await studio.getByLabel('State', { exact: true }).selectOption('regeneratekeybutton--reveal');
  for (const scheme of SCHEMES) {
    const { page } = await openHost();
    await page.addStyleTag({ content: `:root { color-scheme: ${scheme} } ${css}` });
    await press(page, 'trigger', 'confirm');
    await part(page, 'new-key').waitFor();
    await page.mouse.move(0, 0);
    const look = await lookOf(page, '[data-keyturn=overlay]');
    await showScheme(studio, scheme);
    await expect.poll(() => lookOf(frame(studio), '[data-keyturn=overlay]')).toEqual(look);
  }
});

test('a failure shows beside the token that causes it, and one click fixes it', async () => {
  const page = await openStudio();
  await edit(page, { 'accent, light': 'yellow' });
  const row = page.locator('[data-token=accent]');
  expect(await row.textContent()).toContain('In light, on-accent on accent is 1.07:1, and needs 4.5.');
  await row.getByRole('button', { name: 'Fix All' }).click();
  expect(await verdict(page)).toBe(PASSES);
  await edit(page, { 'surface, light': '#777', 'text, dark': '#333' });
  expect(await verdict(page)).toMatch(/^\d+ pairs fail/);
  await click(page, 'See Fixes');
  await click(page, 'Fix All');
  expect(await verdict(page)).toBe(PASSES);
});

test('at 1366 × 768 the preview has its real size, a form and scopes, and does not take the focus', async () => {
  const page = await newTab({ viewport: { width: 1366, height: 768 } });
  await page.goto(`${server.url}/?path=/story/theme-studio--theme-studio`);
  const studio = page.frameLocator('#storybook-preview-iframe');
  const preview = frame(studio);
  await part(preview, 'key-value').first().waitFor();
  expect(await part(preview, 'option').count()).toBe(9);
  const trigger = part(preview, 'trigger').first();
  expect((await trigger.boundingBox()).height).toBeCloseTo(
    await trigger.evaluate(({ offsetHeight }) => offsetHeight),
    0,
  );
  for (const name of ['Export', 'Copy Link']) {
    const { y, height } = await studio.getByRole('button', { name }).boundingBox();
    expect(y + height, name).toBeLessThanOrEqual(768);
  }

  await studio.getByLabel('State', { exact: true }).selectOption('apikeys-new-key--created');
  await box(studio, 'Brand colour').clear();
  await part(preview, 'new-key').waitFor();
  const copy = part(preview, 'copy');
  await expect
    .poll(async () => {
      await page.mouse.move(0, 0);
      await studio.locator('iframe').hover();
      return copy.evaluate(() => document.body.inert);
    })
    .toBe(false);
  // As the dialog does when a late answer draws it again, while the pointer rests on it.
  await copy.evaluate((button) => button.focus());
  await page.keyboard.type('#635bff', { delay: 100 });
  expect(await box(studio, 'Brand colour').inputValue()).toBe('#635bff');
});

test('Ctrl+Z undoes outside a text field, and leaves a field its own', async () => {
  const page = await openStudio();
  await page.getByLabel('Pill').check();
  const css = await exported(page);
  await page.keyboard.press('ControlOrMeta+Z');
  expect(await exported(page)).toBe(':root {\n}\n');
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await page.getByLabel('Or paste a theme').press('ControlOrMeta+Z');
  expect(await exported(page)).toBe(css);
});

test('a preset with one look exports its color-scheme', async () => {
  const page = await openStudio();
  await startFrom(page, 'midnight');
  expect(await exported(page)).toContain('color-scheme: dark');
});

test.each([
  ':root { --keyturn-accent: red } .dark { --keyturn-accent: pink }',
  '.dark { --keyturn-accent: pink } :root:not(.dark) { --keyturn-accent: red }',
  ':root { --keyturn-accent: red } @media (prefers-color-scheme: dark) { :root { --keyturn-accent: pink } }',
  '@layer base { html { --brand: red; --keyturn-accent: var(--brand) } [data-theme="dark"] { --brand: pink } }',
  '--keyturn-accent: light-dark(red, pink);',
])('import takes both schemes from %s', async (css) => {
  const page = await openStudio();
  expect(await importText(page, css)).toMatch(/^Imported: accent\. Undo/);
  await page.getByLabel('Exported scheme').selectOption('');
  expect(sidesOf(await exported(page), 'accent')).toEqual(['red', 'pink']);
});

test('import says what it left, and takes the rest', async () => {
  const page = await openStudio();
  const css =
    ':root { --keyturn-radius: 2px; --keyturn-acent: red; --gap: 1px } .dark { --keyturn-radius: 9px }';
  expect(await importText(page, css)).toMatch(
    /^Imported: radius\. Left out: .*dark value of “radius”.*“acent”.*--gap/,
  );
  expect((await exported(page)).match(/--keyturn.*/g)).toEqual(['--keyturn-radius: 2px;']);
});

test.each([
  [
    'Tailwind 4',
    `@import 'tailwindcss'; @theme inline { --color-primary: var(--primary) }
    :root { --radius: 0.5rem; --card: oklch(1 0 0); --primary: oklch(0.5 0.2 260); --input: oklch(0.92 0 0); --chart-1: red }
    .dark { --card: oklch(0.2 0 0); --primary: oklch(0.8 0.1 260); --input: oklch(1 0 0 / 15%) }`,
    /^Imported: [^.]*\. Undo/,
    'oklch(0.5 0.2 260)',
  ],
  [
    'Tailwind 3, with no dark scheme',
    '@layer base { :root { --background: 0 0% 100%; --primary: 48 96% 53%; --primary-foreground: 0 0% 100% } }',
    /Made a dark scheme from the primary colour\./,
    'hsl(48 96% 53%)',
  ],
])(
  'shadcn/ui’s variables for %s give a whole theme, which passes after its fixes',
  async (_name, css, report, accent) => {
    const page = await openStudio();
    expect(await importText(page, css)).toMatch(report);
    expect(await exported(page)).toContain(`--keyturn-accent: ${accent};`);
    await click(page, 'See Fixes');
    // Fix All, or the only fix.
    await page.locator('.fixes button:visible').last().click();
    expect(await verdict(page)).toEqual(PASSES);
  },
);

describe('a shadcn/ui theme', () => {
  const THEME = `:root { --card: oklch(1 0 0); --primary: #1d4ed8; --primary-foreground: #fff; --input: #767676 }
    .dark { --card: #18181b; --card-foreground: #fafafa; --primary: #93c5fd; --input: oklch(1 0 0 / 15%) }`;

  test('follows .dark in a host’s page, and its export is imported unchanged', async () => {
    const studio = await openStudio();
    await importText(studio, THEME.replace('--input: #767676', '--input: #767676; --muted: #f4f4f5'));
    const css = await exported(studio);
    const { page } = await openHost();
    await page.addStyleTag({ content: css });
    await press(page, 'trigger');
    const colours = async () => {
      const { root, dialog, title } = await lookOf(page);
      return {
        card: formatHex(root.backgroundColor),
        dialog: formatHex(dialog.backgroundColor),
        text: formatHex(title.color),
      };
    };
    expect(await colours()).toEqual({ card: '#ffffff', dialog: '#ffffff', text: '#1a1a1a' });
    await page.evaluate(() => document.documentElement.classList.add('dark'));
    await expect.poll(colours).toEqual({ card: '#18181b', dialog: '#18181b', text: '#fafafa' });
    expect(await exported(await openStudio(studio))).toBe(css);
    await startFrom(studio, 'paper');
    await importText(studio, css);
    expect(await exported(studio)).toBe(css);
  });

  test('gets a slightly darker fill for a light label, and not a black label', async () => {
    const page = await openStudio();
    await importText(
      page,
      ':root { --destructive: #ef4444; --destructive-foreground: #fafafa } .dark { --card: #111 }',
    );
    await click(page, 'See Fixes');
    expect(await page.getByRole('listitem').locator('code').allTextContents()).toEqual(['danger', 'danger']);
  });

  test('stays with .dark through design tokens and a preset, unless it turns dark in another way', async () => {
    const page = await openStudio();
    const scheme = () => page.getByLabel('Exported scheme').inputValue();
    await importText(page, THEME);
    await importText(page, await exported(page, 'Design tokens'));
    await startFrom(page, 'shadcn');
    expect(await scheme()).toBe('class');
    await showScheme(page, 'dark');
    await expect.poll(async () => (await lookOf(frame(page))).root?.backgroundColor).toBe('rgb(24, 24, 27)');
    await importText(page, THEME.replace('.dark', '[data-theme=dark]'));
    expect(await scheme()).toBe('');
  });

  test('keeps a faint border until its fix is chosen, which is the least opaque one that passes', async () => {
    const page = await openStudio();
    await importText(page, THEME);
    expect(await exported(page)).toContain('input-border: oklch(1 0 0 / 15%)');
    await click(page, 'See Fixes');
    const row = page.getByRole('listitem').filter({ hasText: 'input-border, dark' });
    const [, from, to] = /(#\w+) to +(#\w+?)Fix/.exec(await row.textContent());
    expect(from).toBe('#ffffff26');
    const ratio = (opacity) =>
      wcagContrast(blend(['#18181b', `rgb(255 255 255 / ${opacity / 255})`]), '#18181b');
    const opacity = parseInt(to.slice(7), 16);
    expect(ratio(opacity)).toBeGreaterThanOrEqual(3);
    expect(ratio(opacity - 1)).toBeLessThan(3);
    await row.getByRole('button').click();
    expect(await exported(page)).toContain(`input-border: ${to}`);
  });
});
