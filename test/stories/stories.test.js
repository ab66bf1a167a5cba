import axe from 'axe-core';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { outcomeMessages } from '../../src/core/errors.js';
import { tokens } from '../../src/ui/theme.js';
import { launch, watchConsole } from '../support/browser.js';
import { bundlePage } from '../support/bundle.js';
import { files, listen } from '../support/serve.js';
import { ROOT, run } from '../support/shell.js';
import { cutOff } from '../support/sight.js';
import { clipboard, closed, part, press } from '../support/site.js';
import { entries, openStory, setGlobals, STATIC } from '../support/stories.js';

let server, browser, page, problems, base;

beforeAll(async () => {
  // Under a sub-path, as on most static hosts.
  const serve = files(STATIC);
  server = await listen(({ url }, response) =>
    serve({ url: url.startsWith('/kit/') ? url.slice(4) : `/missing${url}` }, response),
  );
  base = `${server.url}/kit`;
  browser = await launch();
  page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  problems = watchConsole(page);
  page.on('request', (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(server.url)) problems.push(request.url());
  });
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

async function violations(globals) {
  await setGlobals(page, globals);
  const schemes = await page
    .locator('body, [data-keyturn]')
    .evaluateAll((elements) => elements.map((element) => getComputedStyle(element).colorScheme));
  if (!globals.preset) expect(new Set(schemes)).toEqual(new Set([globals.theme]));
  // Text that is fading in has too little contrast.
  await page.waitForFunction(
    () => !document.getAnimations().some(({ animationName }) => animationName === 'keyturn-fade'),
  );
  if (!(await page.evaluate(() => !!window.axe))) await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() =>
    // A story is a piece of a page: landmarks and the first heading are the host's.
    window.axe.run('body', {
      iframes: false,
      rules: { region: { enabled: false }, 'target-size': { enabled: true } },
    }),
  );
  expect(passes.length).toBeGreaterThan(0);
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html + node.failureSummary)}`);
}

const outcomesSeen = new Set();

test.each(entries('story').map(({ id }) => id))('%s plays, and passes axe in light and dark', async (id) => {
  await openStory(page, base, id);
  if (id !== 'theme-studio--theme-studio')
    expect(await page.locator('.caption').textContent()).toMatch(/\w\.$/);
  for (const error of await part(page, 'error').all())
    outcomesSeen.add(await error.getAttribute('data-code'));
  expect(await violations({ theme: 'light' })).toEqual([]);
  expect(await violations({ theme: 'dark' })).toEqual([]);
  expect(problems.splice(0)).toEqual([]);
});

test('those stories show every outcome', () => {
  expect(outcomesSeen).toEqual(new Set([...Object.keys(outcomeMessages), 'signed_out', 'refused']));
});

test.each([
  'securitysettings--reminder',
  'apikeys--ready',
  'apikeys--with-scopes',
  'confirmregeneratedialog--outcome-key-lost',
  'confirmregeneratedialog--copied',
  'confirmregeneratedialog--confirm',
  'confirmregeneratedialog--not-saved',
])('%s passes axe in each preset, each with a look of its own', async (id) => {
  await openStory(page, base, id);
  const pictures = new Set();
  for (const preset of ['default', 'tonal', 'crisp', 'midnight', 'shadcn', 'terminal', 'paper']) {
    for (const theme of ['light', 'dark']) expect(await violations({ preset, theme })).toEqual([]);
    pictures.add((await page.screenshot()).toString('base64'));
  }
  expect(pictures.size).toBe(7);
});

test('the toolbar switches the language, and a docs page lists the props from the types', async () => {
  await page.goto(`${base}/?path=/docs/securitysettings--docs`);
  const preview = page.frameLocator('#storybook-preview-iframe');
  await preview.getByRole('row', { name: /maxAgeDays.*90/ }).waitFor();
  await page.getByRole('button', { name: /Language/ }).click();
  await page.getByText('Arabic (right to left)').click();
  await expect.poll(() => part(preview, 'root').first().getAttribute('dir')).toBe('rtl');
  expect(problems.filter((problem) => problem.startsWith('http'))).toEqual([]);
});

test('Storybook opens on the welcome page, under Keyturn’s name, and its links lead somewhere', async () => {
  await page.goto(`${base}/`);
  const preview = page.frameLocator('#storybook-preview-iframe');
  await preview.getByRole('heading', { name: /Start here/ }).waitFor();
  await page.getByRole('img', { name: 'Keyturn' }).waitFor();
  await expect.poll(() => page.title()).toMatch(/Keyturn$/);
  await press(preview, 'trigger', 'confirm', 'acknowledge', 'done');
  const links = await preview
    .locator('a[href*="path=/"]')
    .evaluateAll((all) => all.map(({ href }) => href.split('/').at(-1)));
  expect(links.slice(0, 3)).toEqual([
    'securitysettings--docs',
    'regeneratekeybutton--docs',
    'confirmregeneratedialog--docs',
  ]);
  expect([...entries('story'), ...entries('docs')].map(({ id }) => id)).toEqual(
    expect.arrayContaining(links),
  );
});

test('the dialog’s docs page shows it open, and `open` opens and follows it', async () => {
  await page.goto(`${base}/?path=/docs/confirmregeneratedialog--docs`);
  const preview = page.frameLocator('#storybook-preview-iframe');
  await part(preview.frameLocator('iframe[title=Confirm]'), 'confirm').waitFor();
  const control = preview.locator('input[name=open]');
  expect(await control.isChecked()).toBe(false);
  await preview.locator('label:has(input[name=open])').click();
  await expect.poll(() => control.isChecked()).toBe(true);
  await part(preview, 'cancel').click();
  await expect.poll(() => control.isChecked()).toBe(false);
});

/** A tab in a new profile, since Storybook remembers its layout. */
async function laptop() {
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 } });
  context.setDefaultTimeout(20_000);
  onTestFinished(() => context.close());
  const tab = await context.newPage();
  return { tab, preview: tab.frameLocator('#storybook-preview-iframe') };
}

test.each([
  ['docs', ['closed', 'docs']],
  ['docs', ['confirm', 'docs', 'closed']],
  ['closed', ['docs', 'closed']],
])('after the dialog is left open in %s, Docs and Closed come up closed: %j', async (first, visits) => {
  const { tab, preview } = await laptop();
  const button = preview.getByRole('button', { name: 'Your app’s own button' });
  const isDocs = first === 'docs';
  await tab.goto(`${base}/?path=/${isDocs ? 'docs' : 'story'}/confirmregeneratedialog--${first}`);
  await button.waitFor();
  await (isDocs ? button : tab.locator('label:has(input[name=open])')).click();
  await part(preview, 'confirm').waitFor();
  for (const name of visits) {
    await tab.locator(`a#confirmregeneratedialog--${name}`).click();
    const landmarks = { docs: 'Main states', closed: 'The app has its own button', confirm: 'The question.' };
    const scope = preview.locator(name === 'docs' ? '#storybook-docs' : '#storybook-root');
    await scope.getByText(landmarks[name]).waitFor();
    if (name === 'confirm') continue;
    // It can be pressed only while no dialog covers it.
    await scope.getByRole('button', { name: 'Your app’s own button' }).click({ trial: true });
    expect(await part(preview, 'dialog').count()).toBe(0);
    expect(await (name === 'docs' ? preview : tab).locator('input[name=open]').isChecked()).toBe(false);
  }
});

test('Copy, in the story Copied, copies when a person presses it', async () => {
  const { tab, preview } = await laptop();
  await tab.goto(`${base}/?path=/story/confirmregeneratedialog--copied`);
  await tab.waitForFunction(() => window.__STORYBOOK_ADDONS_CHANNEL__?.last('storyFinished'));
  await press(preview, 'copy');
  expect(await clipboard(tab)).toBe(await part(preview, 'new-key').textContent());
});

test.each([
  'confirmregeneratedialog--not-saved',
  'apikeys-new-key--not-saved',
  'key-on-your-server--server-not-saved',
])('on a laptop, %s opens with its first sentence and its warning in sight', async (id) => {
  const { tab, preview } = await laptop();
  await tab.goto(`${base}/?path=/story/${id}`);
  await part(preview, 'not-saved').waitFor();
  expect(await cutOff(preview, 'description', 'new-key', 'not-saved', 'done')).toEqual([]);
  expect(await tab.getByRole('tab', { name: /Controls/ }).isVisible()).toBe(true);
});

test.each([
  ['securitysettings', /^Regenerate API Key/],
  ['regeneratekeybutton', /^Regenerate API Key/],
  ['confirmregeneratedialog', /^Your app’s own button/],
  ['rotationreminder', /^Regenerate Now/],
  ['apikeys', /^Regenerate/],
])(
  'the code under "Show code" of %s regenerates a key in an empty app, with no request',
  async (id, name) => {
    const { tab, preview } = await laptop();
    await tab.goto(`${base}/?path=/docs/${id}--docs`);
    await preview.getByText('Show code').click();
    const code = () => preview.locator('pre.prismjs').innerText();
    await expect.poll(code).toContain("from 'keyturn'");

    const folder = join(ROOT, '.cache/run-code', id);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'pasted.tsx'), await code());
    writeFileSync(
      join(folder, 'main.jsx'),
      `import { createRoot } from 'react-dom/client';
    import * as pasted from './pasted.tsx';
    const [Pasted] = Object.values(pasted);
    createRoot(document.getElementById('app')).render(<Pasted />);`,
    );
    const app = await listen(files(await bundlePage(join(folder, 'main.jsx'), join(folder, 'built'))));
    onTestFinished(app.close);
    const appTab = await tab.context().newPage();
    const appProblems = watchConsole(appTab);
    appTab.on('request', (request) => request.url().startsWith(app.url) || appProblems.push(request.url()));
    await appTab.goto(app.url);
    await appTab.getByRole('button', { name }).click();
    await press(appTab, 'confirm');
    const key = await part(appTab, 'new-key').textContent();
    await press(appTab, 'copy', 'done');
    await closed(appTab);
    expect(await clipboard(appTab)).toBe(key);
    expect(await part(appTab, 'reminder').count()).toBe(0);
    expect(appProblems).toEqual([]);
  },
);

test('the code under every "Show code" compiles against the package', async () => {
  const folder = join(ROOT, '.cache/show-code');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const preview = page.frameLocator('#storybook-preview-iframe');
  const pages = entries('docs').filter(({ title }) => title.startsWith('Components/'));
  for (const { id, title } of pages) {
    await page.goto(`${base}/?path=/docs/${id}`);
    await preview.getByRole('radio', { name: 'dark' }).check();
    await preview.getByText('Show code').click();
    const code = () => preview.locator('pre.prismjs').innerText();
    await expect.poll(code).toMatch(new RegExp(`<${title.split('/').at(-1)} .*theme="dark"`));
    writeFileSync(join(folder, `${id}.tsx`), await code());
  }
  expect(pages).toHaveLength(5);
  // Within the checkout, the name `keyturn` resolves through the package's own exports.
  const compilerOptions = {
    module: 'preserve',
    jsx: 'react-jsx',
    strict: true,
    noEmit: true,
    skipLibCheck: true,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['*.tsx'] }));
  expect(await run(ROOT, 'npx', 'tsc', '-p', folder)).toBe('');
});

test.each([
  ['playground--playground', 'fault:drop_after', 'api_key_regeneration_failed', 0],
  ['apikeys-playground--playground', 'keys:12;fault:refused', 'api_key_regeneration_failed', 12],
])('%s follows its controls, and its events appear in Actions', async (id, args, event, rows) => {
  await page.goto(`${base}/?path=/story/${id}&args=${args}`);
  const preview = page.frameLocator('#storybook-preview-iframe');
  await page.getByRole('tab', { name: /Actions/ }).click();
  await part(preview, 'trigger').first().click();
  expect(await part(preview, 'key-item').count()).toBe(rows);
  await part(preview, 'confirm').click();
  await page.getByText(event).first().waitFor();
});

test('the sidebar has one entry for each component, the three main ones first', () => {
  const titles = new Set(entries('story').map(({ title }) => title));
  const components = 'SecuritySettings RegenerateKeyButton ConfirmRegenerateDialog RotationReminder ApiKeys';
  expect([...titles]).toEqual([
    ...components.split(' ').map((name) => `Components/${name}`),
    'Try a fault/Playground',
    'Theming/Theme Studio',
  ]);
});

const rowsOf = (scope) => scope.locator('.docblock-argstable-body tr td:first-child').allInnerTexts();

test.each([
  ['securitysettings', ['service', 'children', 'checkOnMount', 'maxAgeDays', 'maskKey', 'headingLevel']],
  ['regeneratekeybutton', ['children', 'disabled', 'service']],
  ['confirmregeneratedialog', ['open*', 'onOpenChange', 'service']],
])('the page of %s lists its own props first, and no other component’s', async (id, own) => {
  await page.goto(`${base}/?path=/docs/${id}--docs`);
  const preview = page.frameLocator('#storybook-preview-iframe');
  await preview.getByRole('row', { name: /^baseUrl.*https:\/\/api\.syncline\.run/ }).waitFor();
  const rows = await rowsOf(preview);
  expect(rows.includes('maskKey')).toBe(own.includes('maskKey'));
  expect(rows.slice(0, own.length + 2).map((row) => row.replace(/^Hide.*\n/, '').toLowerCase())).toEqual(
    ['this component', ...own, 'events'].map((row) => row.toLowerCase()),
  );
});

test.each([
  ['playground--playground', ['fault', 'component', 'storedKey', 'ageDays']],
  ['apikeys-playground--playground', ['fault', 'keys', 'names', 'hasScopes', 'hasRegenerate', 'lagSeconds']],
])('%s has only its own controls, with the fault first', async (id, names) => {
  await page.goto(`${base}/?path=/story/${id}`);
  await page.getByRole('tab', { name: /Controls/ }).click();
  await expect.poll(() => rowsOf(page)).toEqual(names);
});

test('the page of tokens has each one, and turns dark with the toolbar', async () => {
  await page.goto(`${base}/?path=/docs/theming-tokens--docs&globals=theme:dark`);
  const preview = page.frameLocator('#storybook-preview-iframe');
  await expect
    .poll(() => preview.locator('td code').allInnerTexts())
    .toEqual(tokens.map((token) => `--keyturn-${token}`));
  const background = await preview
    .locator('.sbdocs-wrapper')
    .evaluate((box) => getComputedStyle(box).backgroundColor);
  expect(parseInt(background.slice(4))).toBeLessThan(60);
});
