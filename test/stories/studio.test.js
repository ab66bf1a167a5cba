import { defineConfig, parse } from '@terrazzo/parser';
import { expect, test } from 'vitest';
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
} from './studio.js';

const { newTab, openStudio } = useStudio();
const openHost = useHost();

const BRAND = {
  'accent, light': '#0b57d0',
  'accent, dark': 'a8c7fa',
  'surface, dark': 'hsl(220, 30%, 10%)',
  'danger, light': '#9c1458',
  'button-radius': '20',
  'line-height': 'calc(1 + 0.4)',
  'card-shadow': '0 1px 3px #0003, inset 0 0 0 1px red',
  font: '"Noto Serif", serif',
};

test('one change exports one token; it can be undone, and survives a reload', async () => {
  const page = await openStudio();
  await click(page, 'Tokens');
  await box(page, 'danger, light').clear();
  await box(page, 'danger, light').pressSequentially('777777');
  const row = page.locator('tr', { hasText: 'on-danger on danger' });
  // White on #777 is the well-known near miss.
  expect(await row.textContent()).toMatch(/4.47 Needs 4.5.*Passes/);
  const css = await exported(page);
  expect(sidesOf(css, 'danger')).toEqual(['#777777', 'initial']);
  expect(new Set(css.match(/--keyturn-[\w-]+/g)).size).toBe(1);

  await edit(page, { 'accent, dark': 'not a colour' });
  await page.getByText('Enter a colour').last().waitFor();
  await click(page, 'Undo');
  expect(await exported(page)).toBe(':root {\n}\n');
  await click(page, 'Redo');
  expect(await exported(await openStudio(page))).toBe(css);
});

test('a theme goes through export, a plain page and import unchanged, in both schemes', async () => {
  const studio = await openStudio();
  await edit(studio, BRAND);
  const [css, json, link] = [
    await exported(studio),
    await exported(studio, 'Design tokens'),
    await exported(studio, 'Link'),
  ];

  await studio.getByLabel('State', { exact: true }).selectOption('regeneratekeybutton--reveal');
  const accents = { light: 'rgb(11, 87, 208)', dark: 'rgb(168, 199, 250)' };
  for (const [scheme, accent] of Object.entries(accents)) {
    const { page } = await openHost();
    await page.addStyleTag({ content: `:root { color-scheme: ${scheme} } ${css}` });
    await press(page, 'trigger', 'confirm');
    await part(page, 'new-key').waitFor();
    await page.mouse.move(0, 0);
    const look = await lookOf(page, '[data-keyturn=overlay]');
    expect(look.copy.backgroundColor).toEqual(accent);
    expect(look.copy.borderRadius).toBe('20px');
    expect(look.dialog.backgroundColor).toBe(scheme === 'dark' ? 'rgb(18, 23, 33)' : 'rgb(255, 255, 255)');
    await showScheme(studio, scheme);
    await expect.poll(() => lookOf(frame(studio), '[data-keyturn=overlay]')).toEqual(look);
  }

  for (const text of [css, json, `\`\`\`json\n${json}\`\`\`\n`]) {
    await startFrom(studio, 'paper');
    expect(await importText(studio, text)).toMatch(/^Imported/);
    expect(await exported(studio)).toBe(css);
  }
  await startFrom(studio, 'paper');
  const buffer = Buffer.from(`\ufeff${css.replaceAll('\n', '\r\n')}`, 'utf16le');
  await studio
    .getByLabel('Or open a file')
    .setInputFiles({ name: 'theme.css', mimeType: 'text/css', buffer });
  await expect.poll(() => exported(studio)).toBe(css);

  const colleague = await newTab();
  await colleague.goto(link);
  expect(await exported(colleague)).toBe(css);
});

test('every preset exports valid design tokens, imports again, and passes the contrast table', async () => {
  const page = await openStudio();
  const read = (src) =>
    parse([{ filename: new URL('file:///keyturn.tokens.json'), src }], {
      config: defineConfig({}, { cwd: new URL('file:///') }),
    });
  for (const preset of ['default', 'tonal', 'crisp', 'midnight', 'shadcn', 'terminal', 'paper']) {
    await startFrom(page, preset);
    const scheme = ['midnight', 'terminal'].includes(preset) ? 'dark' : 'light';
    // The stand-in for a shadcn/ui app is light, whatever the column.
    const failing = page.locator(
      `tr:has(${preset === 'shadcn' ? 'td:first-of-type' : 'td'}[data-passes=false])`,
    );
    expect(await failing.allTextContents(), preset).toEqual([]);
    await edit(page, { [`accent, ${scheme}`]: '#ff0000', 'line-height': 'calc(1 + 0.4)', radius: '3' });
    const [css, json] = [await exported(page), await exported(page, 'Design tokens')];
    const { tokens } = await read(json);
    expect(tokens[`keyturn.${scheme}.accent`].$value).toMatchObject({
      colorSpace: 'srgb',
      components: [1, 0, 0],
    });
    expect(tokens['keyturn.shared.line-height'].$value).toBe(1.4);
    await startFrom(page, 'default');
    await importText(page, json);
    expect(await exported(page), preset).toBe(css);
    // The parser does check values.
    await expect(read(json.replace(/"unit": "\w+"/, '"unit": "furlong"'))).rejects.toThrow();
  }
});

test('a bad file or link names its fault, loses no edits, and runs nothing', async () => {
  const page = await openStudio();
  await edit(page, { radius: '3' });
  const css = await exported(page);
  for (const [text, cause] of [
    ['hello', /no --keyturn- token/],
    ['{ "keyturn": ', /not valid JSON/],
    ['{ "other": {} }', /no token or colour/],
    [':root { --keyturn-acent: red }', /no token named “acent”/],
    [':root { --keyturn-radius: red }', /“radius”.*a length/],
    [':root { --keyturn-surface: var(--none, url(/fetched)) }', /“surface”/],
    ['{ "keyturn": { "text": { "$value": "var(--a); } body { display: none" } } }', /“text”/],
    ['{ "keyturn": { "light": { "text": null } } }', /no \$value in keyturn.light.text/],
  ]) {
    expect(await importText(page, text)).toEqual(expect.stringMatching(cause));
    expect(await exported(page)).toEqual(css);
  }

  const link = await exported(page, 'Link');
  for (const [bad, cause] of [
    [link.slice(0, -9), /cut short/],
    [link.replace('3px', 'var(--a)%7D'), /“radius”/],
  ]) {
    await page.goto('about:blank');
    await page.goto(bad);
    expect(await page.getByRole('alert').textContent()).toEqual(expect.stringMatching(cause));
    expect(await exported(page)).toEqual(css);
  }
});

test('the preview has its true width; a dark theme says so', async () => {
  const page = await openStudio();
  await page.getByLabel('State', { exact: true }).selectOption('apikeys-questions--revoke');
  for (const width of [400, 720]) {
    await edit(page, { 'dialog-width': `${width}` });
    await expect.poll(() => part(frame(page), 'dialog').evaluate((dialog) => dialog.offsetWidth)).toBe(width);
  }
  await click(page, 'Brand');
  await page.getByLabel('Exported scheme').selectOption('dark');
  expect(await exported(page)).toContain('color-scheme: dark');
});

test('a draft that 0.1.0 stored opens whole', async () => {
  const page = await openStudio();
  await page.evaluate(() =>
    localStorage.setItem('keyturn:studio', '{"v":1,"preset":"paper","edits":{"accent":"#ff0000"}}'),
  );
  expect(await exported(await openStudio(page))).toMatch(/surface: #fffaf0;.*accent: #ff0000;/s);
});

test('a draft and a link of format 2 open whole', async () => {
  const page = await openStudio();
  const draft = {
    only: 'dark',
    light: { text: '#111111' },
    dark: { accent: 'gold' },
    shared: { radius: '3px' },
  };
  const css =
    ':root {\n  --keyturn-accent: gold;\n  --keyturn-radius: 3px;\n}\n[data-keyturn] {\n  color-scheme: dark;\n}\n';
  const link = `${page.url().split('&')[0]}#theme=${encodeURIComponent(JSON.stringify(draft))}`;
  await page.evaluate(
    (draft) => localStorage.setItem('keyturn:studio', JSON.stringify({ v: 2, ...draft })),
    draft,
  );
  expect(await exported(await openStudio(page))).toBe(css);
  const colleague = await newTab();
  await colleague.goto(link);
  expect(await exported(colleague)).toBe(css);
});
