import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { printed } from '../package/manual.js';
import { ROOT, run, TAILWIND } from '../support/shell.js';
import {
  closed,
  focusIs,
  lookOf,
  outcome,
  part,
  press,
  stored,
  type,
  useChromium,
  wholeFlow,
} from '../support/site.js';
import { serveHost } from './serveHost.js';

const newTab = useChromium();

async function open(name, { signedIn = true, ...options } = {}) {
  const site = await serveHost(name, options);
  const page = await newTab({ url: site.url, key: signedIn && site.syncline.keyOf() });
  await page.goto(site.url);
  return { page, site };
}

const manifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

test('the oldest fixture holds the lowest version of each of our ranges, once', async () => {
  const { dependencies, peerDependencies } = manifest(ROOT);
  for (const [name, range] of Object.entries({ ...dependencies, ...peerDependencies })) {
    const copies = JSON.parse(await run(inject('oldest'), 'npm', 'query', `[name="${name}"]`));
    expect(copies.map(({ version }) => version)).toEqual([/[\d.]+/.exec(range)[0]]);
  }
});

test.each([
  ['18', 'oldest'],
  ['19', 'newest'],
])('React %s with the %s libraries, in a host that retries mutations', async (react, fixture) => {
  const { page, site } = await open('query', { fixture });
  expect(await page.evaluate(() => window.reactVersion.split('.')[0])).toBe(react);
  await wholeFlow(page, site);
  site.syncline.failNext('html');
  await press(page, 'trigger', 'confirm');
  expect(await outcome(page)).toBe('failed');
  expect(site.posts()).toBe(2);
  expect(await page.evaluate(() => window.queryClient.getMutationCache().getAll())).toEqual([]);
  expect(page.problems).toEqual([expect.stringMatching(/^Keyturn: regenerate failed.*\(200\)/)]);
});

async function tabAroundAndEscape(page, opener) {
  await focusIs(page, 'cancel');
  expect(await part(page, 'overlay').boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
  await type(
    page,
    ['Tab', 'confirm'],
    ['Tab', 'cancel'],
    ['Shift+Tab', 'confirm'],
    ['Shift+Tab', 'cancel'],
    ['Escape', opener],
  );
  await closed(page);
}

// layers.test.js has these hosts with the newest libraries.
const radix = (copy) => ({ 'host-dialog': copy });
test.each([
  ['a native modal dialog, oldest libraries', 'native', { fixture: 'oldest' }],
  ['the same, oldest Radix dialog', 'radix', { alias: radix('@radix-ui/react-dialog'), fixture: 'oldest' }],
])('inside %s', async (_name, host, options) => {
  const { page, site } = await open(host, options);
  await page.locator('#open').click();
  await press(page, 'trigger');
  await tabAroundAndEscape(page, 'trigger');

  // The key must outlast Escape, however often, and a click beside the dialog.
  await press(page, 'trigger', 'confirm');
  await part(page, 'new-key').waitFor();
  for (let times = 0; times < 3; times++) await page.keyboard.press('Escape');
  await page.mouse.click(3, 3);
  await press(page, 'acknowledge', 'done');

  await wholeFlow(page, site);
  await page.keyboard.press('Escape');
  await part(page, 'root').waitFor({ state: 'hidden' });
  await page.locator('#outside').check();
  expect(page.problems).toEqual([]);
});

test.each([
  ['mui', '@radix-ui/react-dialog'],
  ['radix', '@radix-ui/react-dialog'],
  ['radix', 'other-radix-dialog'],
])('beside an open %s dialog (%s), which closes while the key is shown', async (kind, copy) => {
  const { page, site } = await open('beside', { alias: radix(copy) });
  await page.locator(`#${kind}`).click();
  await page.locator('#replace').click();
  await tabAroundAndEscape(page, 'replace');

  await page.locator('#replace').click();
  await press(page, 'confirm', 'copy');
  expect(await page.locator('#replace').count()).toBe(1);
  await page.evaluate(() => window.closeHost());
  await page.locator('#replace').waitFor({ state: 'detached' });
  expect(await part(page, 'new-key').textContent()).toBe(site.syncline.keyOf());
  await focusIs(page, 'copy');
  await part(page, 'acknowledge').check();
  await press(page, 'done');
  await page.locator('#outside').check();
  expect(await stored(page)).toEqual(site.syncline.keyOf());
  expect(site.posts()).toBe(1);
  expect(page.problems).toEqual([]);
});

test('a host dialog that closes by itself leaves the key on screen', async () => {
  const { page, site } = await open('native');
  await page.locator('#open').click();
  await press(page, 'trigger', 'confirm');
  await part(page, 'new-key').waitFor();
  await page.evaluate(() => document.querySelector('dialog').close());
  await expect.poll(() => page.locator('dialog [data-keyturn=dialog]').count()).toBe(0);
  expect(await part(page, 'new-key').textContent()).toBe(site.syncline.keyOf());
  await press(page, 'acknowledge', 'done');
  await page.locator('#outside').check();
  expect(page.problems).toEqual([]);
});

test('inside a form, which is never submitted and never hears of the key', async () => {
  const { page, site } = await open('form', { signedIn: false });
  await part(page, 'key-input').fill(site.syncline.keyOf());
  await page.keyboard.press('Enter');
  await expect.poll(() => stored(page)).toBe(site.syncline.keyOf());
  await wholeFlow(page, site);
  await press(page, 'trigger', 'confirm', 'acknowledge');
  await page.keyboard.press('Enter');
  await press(page, 'done');
  expect(await page.evaluate(() => window.heard)).toEqual([]);
  await page.locator('#submit').click();
  expect(await page.evaluate(() => window.heard)).toEqual(['submit']);
  expect(page.problems).toEqual([]);
});

describe('under a reset', () => {
  async function tailwind(css = `@import 'tailwindcss';`) {
    const app = inject('newest');
    writeFileSync(join(app, 'tailwind.css'), css.replace(`'tailwindcss'`, `$& source('./hosts')`));
    return run(app, ...TAILWIND, '--input', 'tailwind.css');
  }
  function tailwind3() {
    writeFileSync(join(inject('newest'), 'tailwind3.css'), '@tailwind base;');
    return run(inject('newest'), 'node', 'node_modules/tailwind3/lib/cli.js', '--input', 'tailwind3.css');
  }
  const bootstrap = () =>
    readFileSync(join(inject('newest'), 'node_modules/bootstrap/dist/css/bootstrap-reboot.css'), 'utf8');

  test.each([
    ['Tailwind’s preflight', tailwind],
    ['Tailwind 3’s preflight', tailwind3],
    ['Bootstrap’s reboot', bootstrap],
    ['A page’s own rule for code', () => 'code { padding: 4px; border: 1px solid; background: #eee }'],
  ])('%s changes no part', async (_name, reset) => {
    const { page, site } = await open('card');
    await press(page, 'trigger', 'confirm', 'acknowledge');
    await page.mouse.move(0, 0);
    // The kit takes the host's font, so both sides get the same one.
    await page.addStyleTag({ content: 'body { font-family: serif !important }' });
    const before = await lookOf(page);
    await page.addStyleTag({ content: await reset() });
    expect(await lookOf(page)).toEqual(before);
    await press(page, 'done');
    await wholeFlow(page, site);
    expect(page.problems).toEqual([]);
  });

  test('Tailwind 3’s preflight, loaded later, changes no part of the list', async () => {
    const { page } = await open('list');
    await part(page, 'key-item').first().waitFor();
    await page.addStyleTag({ content: 'body { font-family: serif !important }' });
    const before = await lookOf(page);
    await page.addStyleTag({ content: await tailwind3() });
    expect(await lookOf(page)).toEqual(before);
  });

  test('imported as the manual has it, the stylesheet still beats preflight and yields to utilities', async () => {
    const { page } = await open('card');
    await page.evaluate(() => document.querySelector('link').remove());
    await page.addStyleTag({
      content: await tailwind(printed('docs/styling.md', 'layer(components)', 'css')),
    });
    await part(page, 'trigger').evaluate((button) => button.classList.add('bg-[#123456]'));
    expect((await lookOf(page)).trigger).toMatchObject({
      backgroundColor: 'rgb(18, 52, 86)',
      padding: '6px 14px',
    });
  });

  test('unstyled takes Tailwind’s classes', async () => {
    const { page, site } = await open('unstyled');
    await page.addStyleTag({ content: await tailwind() });
    await press(page, 'trigger');
    expect((await lookOf(page)).confirm.backgroundColor).toBe('rgb(18, 52, 86)');
    await press(page, 'cancel');
    await wholeFlow(page, site);
    expect(page.problems).toEqual([]);
  });
});

test.each(['newest', 'oldest'])("under default-src 'self', with the %s libraries", async (fixture) => {
  const headers = { 'Content-Security-Policy': "default-src 'self'" };
  const { page, site } = await open('card', { headers, fixture });
  await wholeFlow(page, site);
  const download = page.waitForEvent('download');
  await press(page, 'trigger', 'confirm', 'download');
  expect(await (await download).failure()).toBeNull();
  expect(page.problems).toEqual([]);

  // The policy is really in force, and a violation would have been seen.
  await page.evaluate(() => document.head.insertAdjacentHTML('beforeend', '<style>p { color: red }</style>'));
  await expect.poll(() => page.problems.join()).toContain('Content Security Policy');
});

/** Swaps each text node for nested `<font>` elements, now and as they appear, as Chrome's translator does. */
function translatePage() {
  function translate() {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    for (const node of nodes.filter((text) => !text.parentElement.closest('font,[translate=no]'))) {
      const font = document.createElement('font');
      font.appendChild(document.createElement('font')).textContent = node.data.toUpperCase();
      node.replaceWith(font);
    }
  }
  translate();
  new MutationObserver(translate).observe(document.body, { subtree: true, childList: true });
}

test('on a translated page, text keeps changing and the key stays as it is', async () => {
  const { page, site } = await open('card');
  await part(page, 'current-key').waitFor();
  await page.evaluate(translatePage);
  await wholeFlow(page, site);

  site.syncline.failNext('rate_limited', 'empty_answer');
  await press(page, 'trigger', 'confirm');
  await expect.poll(() => part(page, 'error').textContent()).toMatch(/STILL WORKS.*IN 2\d SECONDS/);
  await press(page, 'cancel', 'trigger', 'confirm', 'key-submit');
  await expect.poll(() => part(page, 'key-problem').textContent()).toContain('EMPTY');
  await part(page, 'key-input').fill(site.syncline.keyOf());
  await press(page, 'key-submit');
  await closed(page);
  await page.evaluate(() => {
    localStorage.clear();
    dispatchEvent(new StorageEvent('storage'));
  });
  await expect.poll(() => part(page, 'notice').textContent()).toContain('NO API KEY');
  // The browser itself logs the 429, and the 401 of the check.
  expect(
    page.problems.filter((problem) => !/status of 4(29|01)|held no new key|no usable answer/.test(problem)),
  ).toEqual([]);
});
