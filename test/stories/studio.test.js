import { defineConfig, parse } from '@terrazzo/parser';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { tokens } from '../../src/theme.js';
import { useDemo } from '../support/demo.js';
import { files, listen } from '../support/serve.js';
import { lookOf, part, press, useChromium } from '../support/site.js';
import { openStory, STATIC } from '../support/stories.js';

const newTab = useChromium();
const demo = useDemo();
let server;

beforeAll(async () => void (server = await listen(files(STATIC))));
afterAll(() => server?.close());

async function openStudio(page, globals) {
  page ??= await newTab();
  await openStory(page, server.url, 'theme-studio--theme-studio', globals);
  return page;
}
const field = (page, token) => page.locator(`input[name="${token}"]`);
const exported = (page, name) => page.getByRole('textbox', { name, exact: true }).inputValue();

test('an edit changes the preview and the contrast, and survives a reload', async () => {
  const page = await openStudio();
  const row = page.getByRole('row', { name: /on-danger on danger/ });
  await field(page, 'danger').fill('777777');
  // White on #777 is the well-known near miss.
  expect(await row.textContent()).toContain('4.47Needs 4.5');
  await field(page, 'danger').fill('#767676');
  expect(await row.textContent()).toContain('4.54Passes');

  await field(page, 'danger').fill('not a colour');
  await page.getByText('Enter a colour').waitFor();
  await openStudio(page);
  expect((await lookOf(page, '.preview')).confirm.backgroundColor).toBe('rgb(118, 118, 118)');
});

test.each(['default', 'shadcn', 'terminal', 'paper'])('%s exports valid design tokens', async (preset) => {
  const page = await openStudio();
  await page.getByLabel('Start from').selectOption(preset);
  await field(page, 'accent').fill('#ff0000');
  const src = await exported(page, 'Design tokens');
  const read = (src) =>
    parse([{ filename: new URL('file:///keyturn.tokens.json'), src }], {
      config: defineConfig({}, { cwd: new URL('file:///') }),
    });
  const parsed = (await read(src)).tokens;
  expect(Object.keys(parsed).sort()).toEqual(tokens.map((token) => `keyturn.${token}`).sort());
  expect(parsed['keyturn.accent'].$value).toMatchObject({ colorSpace: 'srgb', components: [1, 0, 0] });
  // The parser does check values.
  await expect(read(src.replace(/"unit": "\w+"/, '"unit": "furlong"'))).rejects.toThrow();
});

test.each([
  ['default', 'dark'],
  ['paper', 'light'],
  ['shadcn', 'light'],
])('a theme begun from %s in %s looks the same when pasted into the demo', async (preset, theme) => {
  const studio = await openStudio(undefined, `theme:${theme}`);
  await studio.getByLabel('Start from').selectOption(preset);
  const edits = { danger: 'hsl(330 80% 35%)', radius: '3', space: '0.6rem', font: 'Georgia, serif' };
  for (const [token, value] of Object.entries(edits)) await field(studio, token).fill(value);
  await studio.mouse.move(0, 0);

  const page = await newTab();
  await demo.visit(page);
  await page.getByRole('button', { name: 'Age the key' }).click();
  await part(page, 'reminder').waitFor();
  const plain = await lookOf(page, 'main');
  await page.getByLabel('CSS from the Theme Studio').fill(await exported(studio, 'CSS'));

  const card = await lookOf(page, 'main');
  expect(card).not.toEqual(plain);
  expect(await lookOf(studio, '.preview > [data-keyturn=root]')).toEqual({ ...card, root: undefined });
  expect((await lookOf(studio, '.preview')).root).toEqual(card.root);

  await press(page, 'trigger');
  const dialog = '[data-keyturn=overlay]';
  expect(await lookOf(page, dialog)).toEqual(await lookOf(studio, '[data-preview=confirm]'));
  await press(page, 'confirm');
  await part(page, 'new-key').waitFor();
  expect(await lookOf(studio, '[data-preview=reveal]')).toMatchObject(await lookOf(page, dialog));
});
