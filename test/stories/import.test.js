// An import takes a value or names it, and never takes the wrong one.
import axe from 'axe-core';
import { wcagContrast } from 'culori';
import { expect, test } from 'vitest';
import { part } from '../support/site.js';
import {
  click,
  edit,
  enter,
  exported,
  frame,
  importText,
  openFile,
  sidesOf,
  startFrom,
  useStudio,
  verdict,
} from './studio.js';

const { newTab, openStudio, server } = useStudio();
const json = JSON.stringify;
const colour = ($value) => ({ $type: 'color', $value });
const both = (value) => [value, value];
const UNSET = both(undefined);

async function expectImports(cases) {
  const page = await openStudio();
  for (const [source, token, sides, report = /^Imported/] of cases) {
    await startFrom(page, 'default');
    const text = typeof source === 'string' ? source : json(source);
    const said = await importText(page, text);
    expect.soft(said, text).toMatch(report);
    expect.soft(sidesOf(await exported(page), token), `${text} ${said}`).toEqual(sides);
  }
}

test('a design token is taken by our name or shadcn’s, in any group and spelling', () =>
  expectImports([
    [{ color: { accent: colour('#635bff') } }, 'accent', both('#635bff'), /accent from color.accent/],
    [
      { Light: { accent: colour('#111111') }, 'Dark Mode': { accent: colour('#eeeeee') } },
      'accent',
      ['#111111', '#eeeeee'],
    ],
    [{ light: { accent: colour('#f4f4f5'), primary: colour('#1d4ed8') } }, 'accent', ['#1d4ed8', 'initial']],
    [{ colors: { onAccent: { value: '#ffffff', type: 'color' } } }, 'on-accent', both('#ffffff')],
    [{ keyturn: { accent: { value: '#635bff' } } }, 'accent', both('#635bff')],
    [{ accent: { $root: colour('#635bff'), hover: colour('#000000') } }, 'accent', both('#635bff')],
    [{ type: { 'font-weight': { $type: 'fontWeight', $value: 'bold' } } }, 'font-weight', both('700')],
    [{ font: { weight: { $value: 'Semi Bold' } } }, 'font-weight', both('600')],
    [{ button: { radius: { $value: { value: 2, unit: 'px' } } } }, 'button-radius', both('2px')],
    [{ font: { $value: ['Source Sans 3', 'serif'] } }, 'font', both('"Source Sans 3", serif')],
    [{ shadow: { $value: '0 1px 2px red' } }, 'shadow', both('0 1px 2px red')],
    [
      { shadow: { value: { x: 0, y: 1, blur: 2, spread: 0, color: '#000' } } },
      'shadow',
      both('0px 1px 2px 0px #000'),
    ],
  ]));

test('an alias resolves, or is named', () => {
  const brand = { purple: colour('#635bff') };
  return expectImports([
    [{ brand, accent: colour('{brand.purple}') }, 'accent', both('#635bff')],
    [{ brand, accent: { $ref: '#/brand/purple' } }, 'accent', both('#635bff')],
    [{ brand, accent: colour({ $ref: '#/brand/purple/$value' }) }, 'accent', both('#635bff')],
    [
      { brand: { purple: { value: '#635bff' } }, accent: { value: '{brand.purple.value}' } },
      'accent',
      both('#635bff'),
    ],
    [{ global: { brand }, theme: { accent: colour('{brand.purple}') } }, 'accent', both('#635bff')],
    [{ brand, accent: colour('{brand.pink}') }, 'accent', UNSET, /accent: The file has no “brand.pink”/],
    [{ a: colour('{accent}'), accent: colour('{a}') }, 'accent', UNSET, /circle/],
  ]);
});

test('a token that only looks like ours is not taken', () =>
  expectImports([
    [{ text: { primary: colour('#111111') } }, 'accent', UNSET, /^Found 1 colour/],
    [
      { base: { accent: colour('#111111') }, brand: { accent: colour('#222222') } },
      'accent',
      UNSET,
      /base.accent, brand.accent: They differ/,
    ],
    [{ accent: colour('#111111'), chip: { accent: colour('#222222') } }, 'accent', both('#111111')],
    [{ border: { $value: 100 } }, 'border', UNSET, /“border” cannot be used/],
    [
      { accent: colour({ colorSpace: 'srgb', components: [99, 91, 255] }) },
      'accent',
      UNSET,
      /“accent” cannot be used/,
    ],
  ]));

test('of CSS, only what is for the whole page is taken, and the rest is named', () => {
  const ROOT = ':root { --keyturn-radius: 8px }';
  return expectImports([
    [
      `${ROOT} @media (max-width: 600px) { :root { --keyturn-radius: 0 } }`,
      'radius',
      both('8px'),
      /max-width: 600px/,
    ],
    [
      `${ROOT} @container (width < 9em) { :root { --keyturn-radius: 0 } }`,
      'radius',
      both('8px'),
      /width < 9em/,
    ],
    ['@media print { :root { --keyturn-radius: 0 } }', 'radius', UNSET, /^Nothing.*print/],
    [
      ':root { --keyturn-text: red } .dark-sidebar { --keyturn-text: pink }',
      'text',
      both('red'),
      /dark-sidebar/,
    ],
    [
      '.a { --keyturn-text: red } .b { --keyturn-text: pink }',
      'text',
      both('red'),
      /for .a was taken.*rules for .b/,
    ],
    [`<style>\n${ROOT}\n</style>`, 'radius', both('8px')],
    [`// Ours; see https://example.com/it's\n${ROOT}`, 'radius', both('8px')],
    [':root {\n--keyturn-text: red; // ink\n--keyturn-radius: 8px }', 'radius', both('8px')],
    [':root { --primary: #eeeeee } .light { --primary: #111111 }', 'accent', ['#111111', '#eeeeee']],
    [
      ':root { --keyturn-text: red; —keyturn-radius: 8px }',
      'radius',
      UNSET,
      /—keyturn-radius could not be read/,
    ],
    [
      `Here it is; ${ROOT} .dark { --keyturn-text: red }`,
      'radius',
      UNSET,
      /--keyturn-radius could not be read/,
    ],
    // As 0.4.0 exported them.
    [
      ':root {\n  --keyturn-danger: light-dark(#777777, #cf222e /* default */);\n}\n',
      'danger',
      ['#777777', 'initial'],
    ],
    [
      ':root {\n  color-scheme: light;\n  --keyturn-text: red;\n}\n.dark {\n  color-scheme: dark;\n  --keyturn-text: initial;\n}\n',
      'text',
      ['red', 'initial'],
    ],
  ]);
});

test('a stock shadcn/ui theme gets a Confirm that can be read, and a report with nothing left out', async () => {
  const page = await openStudio();
  const report = await importText(
    page,
    `@theme inline { --color-primary: var(--primary); --radius-sm: 2px }
    :root { --card: #fff; --foreground: #111; --card-foreground: #111; --accent: #eee; --primary: #111; --destructive: oklch(0.577 0.245 27.325); --chart-1: red; --sidebar: #fff }
    .dark { --card: #111; --primary: #eee; --destructive: oklch(0.704 0.191 22.216); --popover: #111 }`,
  );
  expect(report).not.toContain('Left out');
  const css = await exported(page);
  for (const side of [0, 1])
    expect(wcagContrast(sidesOf(css, 'danger')[side], sidesOf(css, 'on-danger')[side])).toBeGreaterThan(4.5);
});

test('a file with names of its own gives a theme in three steps, and offers its colours for each token', async () => {
  const page = await newTab({ viewport: { width: 1366, height: 768 } });
  await page.goto(`${server.url}/?path=/story/theme-studio--theme-studio`);
  const studio = page.frameLocator('#storybook-preview-iframe');
  const button = await studio.getByRole('button', { name: 'Import' }).boundingBox();
  expect(button.y + button.height).toBeLessThan((await studio.locator('.editor footer').boundingBox()).y);

  await openStudio(page);
  const srgb = (...components) => ({ $value: { colorSpace: 'srgb', components } });
  const file = {
    color: { $type: 'color', seaDark: srgb(0, 0.2, 0.4), sea: srgb(0, 0.4, 0.8), sand: srgb(1, 0.8, 0.6) },
  };
  expect(await page.getByLabel('Or open a file').getAttribute('accept')).toContain('.tokens');
  expect(await openFile(page, 'brand.tokens', json(file))).toMatch(/^Found 3 colours/);
  await click(page, 'color.sea');
  expect(sidesOf(await exported(page), 'accent')[0]).toBe('#0066cc');

  await click(page, 'Tokens');
  await click(page, 'From your file: focus, light');
  const list = page.getByRole('group', { name: 'for focus, light' });
  await list.getByRole('searchbox').fill('sea dark');
  await list.getByRole('button').click();
  expect(sidesOf(await exported(page), 'focus')[0]).toBe('#003366');
});

const SAVED_AGAIN = {
  'with a byte order mark': (text) => `\ufeff${text}`,
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'as UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'as UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'with tabs': (text) => text.replace(/^ +/gm, '\t'),
  'with no-break spaces': (text) => text.replace(/^ +/gm, '\u00a0'),
  'on one line': (text) => text.replace(/\n */g, ''),
  'with double quotes': (text) => text.replaceAll("'", '"'),
};

test.each(['', 'class', 'system', 'dark'])(
  'the exports for the scheme “%s” import whole, however they are saved again',
  async (scheme) => {
    const page = await openStudio();
    await enter(page, 'Brand colour', '#0f766e');
    await edit(page, { font: '"Sörens Serif", serif', 'danger, dark': '#ff0000' });
    await page.getByLabel('Exported scheme').selectOption(scheme);
    const css = await exported(page);
    for (const text of [css, await exported(page, 'Design tokens')]) {
      for (const [how, save] of Object.entries(SAVED_AGAIN)) {
        await startFrom(page, 'paper');
        expect(await openFile(page, 'theme.txt', save(text)), how).not.toMatch(/Left out|Nothing/);
        expect(await exported(page), how).toBe(css);
      }
      expect(await openFile(page, 'theme.txt', Buffer.from(text, 'latin1'))).toMatch(/Left out: .*“font”/);
    }
  },
);

test('a file over 5 MB, and a value too long or too deep, are refused with the theme untouched', async () => {
  const page = await openStudio();
  await edit(page, { radius: '3' });
  const css = await exported(page);
  const word = 'a'.repeat(100_000);
  for (const [text, cause] of [
    [`:root { --keyturn-radius: 0 }${' '.repeat(5 * 2 ** 20)}`, /limit of 5 MB/],
    [`:root { --keyturn-font: ${word} }`, /longer than 400/],
    [json({ font: { $value: word } }), /longer than 400/],
    [`${'{"a":'.repeat(9000)}1${'}'.repeat(9000)}`, /more than 32 deep/],
    [`:root { --keyturn-radius: ${'calc('.repeat(9000)} }`, /more than 32 deep/],
  ]) {
    expect(await openFile(page, 'theme.txt', text)).toMatch(cause);
    expect(await exported(page)).toBe(css);
  }
  expect(await openFile(page, 'theme.css', `/*${word.repeat(10)}*/:root { --keyturn-radius: 9px }`)).toMatch(
    /^Imported: radius/,
  );
});

test.each([
  [{ 'text, light': '#999999' }],
  [{ 'text, light': '#767676', 'surface-muted, light': '#ffffff' }],
  [{ 'surface, light': '#d0d0d0', 'dialog-surface, light': '#ffffff' }],
])('after %o and Fix All, axe agrees with the verdict', async (edits) => {
  const page = await openStudio();
  await edit(page, edits);
  await click(page, 'See Fixes');
  await click(page, 'Fix All');
  expect(await verdict(page)).toBe('Every pair meets WCAG AA');
  const chip = await part(frame(page), 'key-value').first().elementHandle();
  await (await chip.ownerFrame()).evaluate(axe.source);
  const { violations } = await chip.evaluate(() => {
    document.body.inert = false; // Axe skips what is inert.
    return window.axe.run('body', { runOnly: ['color-contrast'] });
  });
  expect(
    violations.flatMap(({ nodes }) => nodes.map(({ html, any }) => `${html} ${any[0].message}`)).join(),
  ).toBe('');
});
