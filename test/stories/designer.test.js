// What a designer or a reviewer does in an ordinary hour.
import { expect, test } from 'vitest';
import { part } from '../support/site.js';
import { box, click, edit, exported, frame, importText, sidesOf, useStudio, verdict } from './studio.js';

const { newTab, openStudio, server } = useStudio();
const SOON = { timeout: 3000 };
const valuesOf = async (page, token) => sidesOf(await exported(page), token);

async function openManager(path) {
  const page = await newTab({ viewport: { width: 1440, height: 900 } });
  await page.goto(`${server.url}/?path=${path}`);
  return { page, preview: page.frameLocator('#storybook-preview-iframe') };
}

test('a Google Fonts @import does not swallow the light scheme', async () => {
  const page = await openStudio();
  // The Studio never applies a pasted sheet, and this address is only a path.
  const report = await importText(
    page,
    `@import url('/css2?family=Inter:wght@400;500;700&display=swap');
    :root { --primary: #1d4ed8; --primary-foreground: #ffffff; --radius: 1rem }
    .dark { --primary: #93c5fd; --primary-foreground: #000000 }`,
  );
  expect(await valuesOf(page, 'accent'), report).toEqual(['#1d4ed8', '#93c5fd']);
});

test('a rule for one corner of the app does not replace :root', async () => {
  const page = await openStudio();
  const report = await importText(
    page,
    ':root { --primary: #1d4ed8 } .dark { --primary: #93c5fd } .theme-rose { --primary: #be123c }',
  );
  expect(await valuesOf(page, 'accent'), report).toEqual(['#1d4ed8', '#93c5fd']);
});

test('a colour that the Studio cannot resolve is not said to meet WCAG AA', async () => {
  const page = await openStudio();
  const report = await importText(
    page,
    ':root { --primary: var(--color-yellow-400); --primary-foreground: #ffffff }',
  );
  const said = `${report} ${await verdict(page)}`;
  expect(said.includes('--color-yellow-400') || !said.includes('Every pair meets'), said).toBe(true);
});

test('a font in Tailwind 4’s @theme is taken', async () => {
  const page = await openStudio();
  const report = await importText(
    page,
    '@theme { --font-sans: "Inter", sans-serif; } :root { --primary: #1d4ed8 }',
  );
  expect(report).toMatch(/^Imported: [^.]*font/);
});

test('a value that only the dark rule sets does not reach light unannounced', async () => {
  const page = await openStudio();
  const report = await importText(page, ':root { --keyturn-accent: navy } .dark { --keyturn-shadow: none }');
  expect(report).toContain('only colours can differ by scheme');
});

test('one token of ours in a shadcn file does not make --primary useless', async () => {
  const page = await openStudio();
  const report = await importText(page, ':root { --primary: #1d4ed8; --keyturn-z-index: 50 }');
  expect(report).toMatch(/^Imported: .*accent.*z-index/);
});

test('design tokens with one stranger among them are taken, and the stranger is left', async () => {
  const page = await openStudio();
  await page.getByLabel('Pill').check();
  const file = JSON.parse(await exported(page, 'Design tokens'));
  file.keyturn.shared.gutter = file.keyturn.shared.radius;
  expect(await importText(page, JSON.stringify(file))).toMatch(/^Imported: .*radius.*gutter/);
});

test('a brand colour keeps “Always dark”', async () => {
  const page = await openStudio();
  await page.getByLabel('Exported scheme').selectOption('dark');
  await box(page, 'Brand colour').fill('#635bff');
  expect(await page.getByLabel('Exported scheme').inputValue()).toBe('dark');
});

test('Undo goes back to the brand colour tried before', async () => {
  const page = await openStudio();
  for (const colour of ['#635bff', '#0a2540']) {
    await box(page, 'Brand colour').fill(colour);
    await click(page, 'Contrast');
    await click(page, 'Brand');
  }
  await click(page, 'Undo');
  expect(await box(page, 'Brand colour').inputValue()).toBe('#635bff');
});

test('Ctrl+Z in the colour picker takes the colour out of the field too', async () => {
  const page = await openStudio();
  const picker = box(page, 'Pick the brand’s colour');
  await picker.fill('#635bff');
  await picker.press('ControlOrMeta+Z');
  expect(await exported(page)).toBe(':root {\n}\n');
  expect(await box(page, 'Brand colour').inputValue()).not.toBe('#635bff');
});

test('a brand colour that was changed is said to be', async () => {
  const page = await openStudio();
  const help = () => page.locator('fieldset.brand p').textContent();
  const usual = await help();
  await box(page, 'Brand colour').fill('#fffc00');
  await box(page, 'Brand colour').blur();
  const shown = await box(page, 'Brand colour').inputValue();
  expect(shown === '#fffc00' || (await help()) !== usual, shown).toBe(true);
});

test('a failure that surface causes does not show beside a token that nobody set', async () => {
  const page = await openStudio();
  await edit(page, { 'surface, light': '#222222' });
  const blamed = await page
    .locator('.token:has(.failure)')
    .evaluateAll((all) => all.map((row) => row.dataset.token));
  expect(blamed).toEqual(['surface']);
});

test('after a brand, a yellow accent is blamed on accent', async () => {
  const page = await openStudio();
  await box(page, 'Brand colour').fill('#635bff');
  await edit(page, { 'accent, light': '#ffd400' });
  await page.locator('[data-token=accent] .failure button').last().click();
  expect(await page.locator('[data-token^=surface] .failure').allTextContents()).toEqual([]);
});

test('a preview under a moving pointer does not take the focus', async () => {
  const page = await openStudio(await newTab({ viewport: { width: 1440, height: 900 } }));
  const state = page.getByLabel('State', { exact: true });
  const { x, y } = await page.locator('iframe').boundingBox();
  await state.selectOption('confirmregeneratedialog--reveal');
  await state.focus();
  // The list of states opens over the preview, so that is where the pointer is.
  for (let step = 0; !(await part(frame(page), 'new-key').count()) && step < 400; step++)
    await page.mouse.move(x + 60 + (step % 9), y + 100);
  await page.waitForTimeout(300);
  expect(await page.evaluate(() => document.activeElement.tagName)).toBe('SELECT');
});

test('a dialog story that was closed shows its dialog on the next visit', async () => {
  const { page, preview } = await openManager('/story/confirmregeneratedialog--confirm');
  await part(preview, 'cancel').click();
  await page.locator('#confirmregeneratedialog--closed').click();
  await preview.getByText('The app has its own button').waitFor();
  await page.locator('#confirmregeneratedialog--confirm').click();
  await preview.getByText('The question. Focus is on Cancel').waitFor();
  await expect.poll(() => part(preview, 'dialog').count(), SOON).toBe(1);
});

test('the dialog on its docs page follows the toolbar', async () => {
  const { preview } = await openManager('/docs/confirmregeneratedialog--docs&globals=theme:dark;locale:de');
  const cancel = part(preview.frameLocator('iframe[title=Confirm]'), 'cancel');
  expect(await cancel.textContent()).toBe('Abbrechen');
});
