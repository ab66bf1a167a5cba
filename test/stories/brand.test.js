import axe from 'axe-core';
import { formatHex, wcagContrast } from 'culori';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useHost } from '../browser/host.js';
import { lookOf, part, press } from '../support/site.js';
import { box, click, edit, exported, frame, importText, startFrom, useStudio, verdict } from './studio.js';

const { newTab, openStudio, server } = useStudio();
const openHost = useHost();
const PASSES = 'Every pair meets WCAG AA';
const SCHEMES = ['light', 'dark'];

const sidesOf = (css, token) => {
  const value = new RegExp(`--keyturn-${token}: (.*);`).exec(css)[1];
  return /^light-dark\((.*), (.*)\)$/.exec(value)?.slice(1) ?? [value, value];
};

test('200 brand colours each give a pair of themes in which everything passes', async () => {
  const page = await openStudio();
  const random = fc.sample(fc.noBias(fc.nat(0xffffff)), { seed: 22, numRuns: 194 });
  const hard = ['#ffff00', '#ffffff', '#000000', '#777777', '#000080', '#00ffff'];
  const brands = [...hard, ...random.map((number) => `#${number.toString(16).padStart(6, '0')}`)];
  expect(new Set(brands).size).toBe(200);
  const boards = await Promise.all(
    SCHEMES.map((scheme) => part(frame(page, scheme), 'key-list').elementHandle()),
  );
  for (const board of boards) await (await board.ownerFrame()).evaluate(axe.source);

  for (const [index, brand] of brands.entries()) {
    await box(page, 'Brand colour').fill(brand);
    expect(brand).toEqual(brand);
    expect(await verdict(page)).toEqual(PASSES);
    const css = await exported(page);
    const [fills, labels] = [sidesOf(css, 'accent'), sidesOf(css, 'on-accent')];
    for (const side of [0, 1]) expect(wcagContrast(fills[side], labels[side])).toBeGreaterThanOrEqual(4.5);
    // The Studio's table could lack a pair, so axe judges what the board really draws.
    for (const board of index < hard.length ? boards : []) {
      const found = await board.evaluate(() => {
        document.body.inert = false; // Axe skips what is inert.
        return window.axe.run('body', { runOnly: ['color-contrast'] });
      });
      expect(brand).toEqual(brand);
      expect(found.violations).toEqual([]);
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
    await expect.poll(() => lookOf(frame(studio, scheme), '[data-keyturn=overlay]')).toEqual(look);
  }
});

test('a failure shows beside the token that causes it, and one click fixes it', async () => {
  const page = await openStudio();
  await edit(page, { 'accent, light': 'yellow' });
  const row = page.locator('[data-token=accent]');
  expect(await row.textContent()).toContain('In light, on-accent on accent is 1.07:1, and needs 4.5.');
  await row.getByRole('button', { name: 'Fix on-accent, focus' }).click();
  expect(await verdict(page)).toBe(PASSES);
  await edit(page, { 'surface, light': '#777', 'text, dark': '#333' });
  expect(await verdict(page)).toMatch(/^\d+ pairs fail/);
  await click(page, 'Fix All');
  expect(await verdict(page)).toBe(PASSES);
});

test('at 1440 × 900 both schemes, Export and Link are in sight, and no preview takes the focus', async () => {
  const page = await newTab({ viewport: { width: 1440, height: 900 } });
  await page.goto(`${server.url}/?path=/story/theme-studio--theme-studio`);
  const studio = page.frameLocator('#storybook-preview-iframe');
  const frames = SCHEMES.map((scheme) => studio.locator(`iframe[title="Preview, ${scheme}"]`));
  await part(frames[1].contentFrame(), 'key-list').waitFor();
  expect(await part(frames[0].contentFrame(), 'dialog').count()).toBe(3);
  for (const shown of [
    ...frames,
    ...['Export', 'Copy Link'].map((name) => studio.getByRole('button', { name })),
  ]) {
    const { x, y, width, height } = await shown.boundingBox();
    expect(x + width <= 1441).toBe(true);
    expect(y + height <= 901).toBe(true);
  }

  await studio.getByLabel('State', { exact: true }).selectOption('apikeys-new-key--created');
  await box(studio, 'Brand colour').clear();
  for (const one of frames) await part(one.contentFrame(), 'new-key').waitFor();
  const copy = part(frames[0].contentFrame(), 'copy');
  await expect
    .poll(async () => {
      await page.mouse.move(0, 0);
      await frames[0].hover();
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
  expect(sidesOf(await exported(page), 'accent')).toEqual(['red', 'pink']);
});

test('import says what it left, and takes the rest', async () => {
  const page = await openStudio();
  const css =
    ':root { --keyturn-radius: 2px; --keyturn-acent: red; --gap: 1px } .dark { --keyturn-radius: 9px }';
  expect(await importText(page, css)).toMatch(
    /^Imported: radius\. Left out: .*dark value of “radius”.*“acent”.*--gap/,
  );
  expect(await exported(page)).toBe(':root {\n  --keyturn-radius: 2px;\n}\n');
});

test.each([
  [
    'Tailwind 4',
    `@import 'tailwindcss'; @theme inline { --color-primary: var(--primary) }
    :root { --radius: 0.5rem; --card: oklch(1 0 0); --primary: oklch(0.5 0.2 260); --input: oklch(0.92 0 0); --chart-1: red }
    .dark { --card: oklch(0.2 0 0); --primary: oklch(0.8 0.1 260); --input: oklch(1 0 0 / 15%) }`,
    /Adjusted for contrast: input-border \(light\).*Left out: .*--chart-1/,
    'oklch(0.5 0.2 260)',
  ],
  [
    'Tailwind 3, with no dark scheme',
    '@layer base { :root { --background: 0 0% 100%; --primary: 48 96% 53%; --primary-foreground: 0 0% 100% } }',
    /Made a dark scheme from --primary\. Adjusted for contrast: on-accent \(light\)/,
    'hsl(48 96% 53%)',
  ],
])('shadcn/ui’s variables for %s give a whole theme that passes', async (_name, css, report, accent) => {
  const page = await openStudio();
  expect(await importText(page, css)).toMatch(report);
  expect(sidesOf(await exported(page), 'accent')[0]).toEqual(accent);
  expect(await verdict(page)).toEqual(PASSES);
});
