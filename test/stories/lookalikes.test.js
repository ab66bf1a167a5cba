// Files with names that only look like ours. The Studio's readers run alone here, on a host's page.
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { useHost } from '../browser/host.js';

const open = useHost();
const contents = `export { fromCss } from './importCss.js'; export { toCss } from './css.js';
    export { fromDesignTokens } from './importTokens.js';`;
async function withStudio() {
  const stdin = { contents, resolveDir: join(import.meta.dirname, '../../stories/studio') };
  const options = { bundle: true, write: false, globalName: 'studio', loader: { '.css': 'text' } };
  const { page } = await open();
  await page.addScriptTag({ content: (await build({ stdin, ...options })).outputFiles[0].text });
  return page;
}
const read = async (source) =>
  (await withStudio()).evaluate(
    (source) =>
      typeof source === 'string'
        ? window.studio.fromCss(source)
        : window.studio.fromDesignTokens(JSON.stringify(source)),
    source,
  );
const colour = ($value) => ({ $type: 'color', $value });
const size = ($value) => ({ $type: 'dimension', $value });
const accent = colour('#635bff');

test.each([
  ['a footer’s background', { color: { accent, footer: { background: colour('#121212') } } }, '#121212'],
  ['errors, in the plural', { color: { accent, errors: { background: colour('#fee2e2') } } }, '#fee2e2'],
  ['heading-1', { accent, typography: { 'heading-1': { fontSize: size('32px') } } }, '32px'],
  ['an avatar’s radius', { accent, avatar: { radius: size('9999px') } }, '9999px'],
  ['a hand-written radius, less 2px', ':root { --primary: #635bff; --radius: 8px }', '8px - 2px'],
  ['a dark sidebar', ':root { --primary: #111 } [data-sidebar=dark] { --primary: #00ffff }', '#00ffff'],
])('does not take %s for the theme', async (_, source, wrong) => {
  expect(JSON.stringify((await read(source)).draft)).not.toContain(wrong);
});

test.each([
  ['--accent beside --primary', ':root { --primary: #635bff; --accent: #ff5500 }', /accent|ff5500/],
  ['Style Dictionary’s darkValue', { accent: { value: '#111111', darkValue: '#eeeeee' } }, /dark|eeeeee/i],
])('takes or names %s', async (_, source, named) => {
  const { draft, left, notes } = await read(source);
  expect(`${Object.values({ ...draft.light })} ${Object.values(draft.dark)} ${left}`, `${notes}`).toMatch(
    named,
  );
});

test('exports a theme that is dark in a dark section of a page with class="light"', async () => {
  const page = await withStudio();
  const css = await page.evaluate(() => {
    const source = `:root { --primary: #0f766e; --background: #fff }
        [data-theme=dark] { --primary: #5eead4; --background: #000 }`;
    return window.studio.toCss(window.studio.fromCss(source).draft);
  });
  await page.addStyleTag({ content: css });
  const schemeUnder = (outer) =>
    page.evaluate(async (outer) => {
      document.documentElement.className = outer;
      document.body.dataset.theme = 'dark';
      await new Promise((resolve) => setTimeout(resolve, 500));
      const { color, backgroundColor } = getComputedStyle(document.querySelector('[data-keyturn=root]'));
      return { color, backgroundColor };
    }, outer);
  const right = await schemeUnder('');
  expect(await schemeUnder('light')).toEqual(right);
});

test.each([
  ['a company’s name', { acme: { color: { primary: accent } } }],
  ['Material’s md.sys', { md: { sys: { color: { primary: accent } } } }],
  ['Figma’s Mode 1', { 'Colors/Mode 1': { primary: accent } }],
])('takes the brand’s colour under %s', async (_, source) => {
  expect(JSON.stringify((await read(source)).draft ?? null)).toContain('#635bff');
});

test.each([
  [
    'a hand-written radius beside --foreground',
    ':root { --background: #fff; --foreground: #171717; --primary: #635bff; --radius: 8px }',
    '8px - 2px',
  ],
  ['a text colour', { font: { color: { primary: colour('#121212') } }, radius: size('4px') }, '#121212'],
])('does not take %s for the theme', async (_, source, wrong) => {
  expect(JSON.stringify((await read(source)).draft)).not.toContain(wrong);
});
