// The recipes of docs/examples/components. install.js copies them into the fixture.
import axe from 'axe-core';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { linesOf } from '../package/manual.js';
import { bundlePage } from '../support/bundle.js';
import { files } from '../support/serve.js';
import { ROOT, run, TAILWIND } from '../support/shell.js';
import {
  closed,
  focusIs,
  lookOf,
  part,
  press,
  serveSite,
  type,
  useChromium,
  wholeFlow,
} from '../support/site.js';

const newTab = useChromium();
const app = inject('newest');
/** For each system, a class that its button has. */
const SYSTEMS = {
  mui: 'MuiButton-root',
  mantine: 'mantine-Button-root',
  shadcn: 'rounded-md',
  bootstrap: 'btn',
};

beforeAll(() =>
  run(app, ...TAILWIND, '-i', 'hosts/systems/shadcn.css', '-o', 'hosts/systems/shadcn.built.css'),
);

const show = (page, view) => page.evaluate((view) => window.show(view), view);
const changes = (page) => page.evaluate(() => window.service.calls.filter((call) => call !== 'list'));
const settled = (page) =>
  page.evaluate(() =>
    Promise.allSettled(
      document
        .getAnimations()
        .filter(({ effect }) => effect.getComputedTiming().endTime < Infinity)
        .map(({ finished }) => finished),
    ),
  );

async function violations(page) {
  await page.locator('[data-keyturn=title][inert]').waitFor({ state: 'detached' });
  await settled(page);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    window.axe.run('body', { runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] }),
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}

/** Whether the element is drawn dark, by a pixel just inside its top edge. */
async function isDark(page, name) {
  await settled(page);
  const { x, y, width } = await part(page, name).boundingBox();
  const png = await page.screenshot({ clip: { x: x + width / 2, y: y + 6, width: 1, height: 1 } });
  return page.evaluate(
    async (bytes) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0);
      return context.getImageData(0, 0, 1, 1).data[0] < 100;
    },
    [...png],
  );
}

describe.each(Object.keys(SYSTEMS))('%s', (system) => {
  const buttonClass = SYSTEMS[system];
  const folder = join(app, 'built', `system-${system}`);
  beforeAll(() => bundlePage(join(app, `hosts/systems/${system}.jsx`), folder));

  async function open(route = 'held', context) {
    const site = await serveSite(files(folder));
    const page = await newTab({ url: site.url, key: site.syncline.keyOf(), ...context });
    await page.goto(site.url);
    await part(page, 'current-key').waitFor();
    await show(page, { route });
    if (route === 'service') await part(page, 'key-item').waitFor();
    return { page, site };
  }
  const lifetimeOfNewest = (page) =>
    page.evaluate(() => {
      const { expiresAt } = window.service.all().find(({ name }) => name === 'Deploy');
      return expiresAt ? Math.round((new Date(expiresAt) - Date.now()) / 86_400_000) : null;
    });

  test('is one short file', () => {
    expect(linesOf(`components/${system}.tsx`)).toBeLessThan(90);
  });

  test('by mouse: a held key, and create, regenerate and revoke', async () => {
    const { page, site } = await open();
    expect(await part(page, 'trigger').getAttribute('class')).toContain(buttonClass);
    await wholeFlow(page, site);
    await show(page, { route: 'service' });
    await press(page, 'create', 'confirm');
    await page.getByText('Give the key a name').first().waitFor();
    await page.getByLabel('Name').fill('Deploy');
    if (system === 'bootstrap') await part(page, 'lifetime').selectOption({ index: 2 });
    else {
      await press(page, 'lifetime');
      await page.getByRole('option').last().click();
    }
    await press(page, 'confirm', 'acknowledge', 'done');
    expect(await lifetimeOfNewest(page)).toBe(null);
    await page.getByRole('button', { name: /^Regenerate Deploy/ }).click();
    await press(page, 'confirm');
    const key = await part(page, 'new-key').textContent();
    await press(page, 'copy', 'done');
    expect(await page.evaluate((key) => window.service.works(key), key)).toBe(true);
    await page.getByRole('button', { name: /^Revoke Deploy/ }).click();
    await press(page, 'confirm');
    await closed(page);
    expect(await changes(page)).toEqual(['create', 'regenerate', 'revoke']);
    expect(page.problems).toEqual([]);
  });

  test('by keyboard: a held key, a pasted one, and create with a choice', async () => {
    const { page, site } = await open();
    await type(page, ['Tab', 'trigger'], ['Enter', 'cancel'], ['Tab', 'confirm'], ['Enter', 'copy']);
    await type(page, ['Tab', 'download'], ['Tab', 'acknowledge'], ['Space', 'acknowledge']);
    await type(page, ['Tab', 'done'], ['Enter', 'trigger']);
    site.syncline.failNext('empty_answer');
    await type(page, ['Enter', 'cancel'], ['Tab', 'confirm']);
    await page.keyboard.press('Enter');
    await part(page, 'key-input').waitFor();
    await type(page, ['Tab', 'key-input']);
    await page.keyboard.insertText(site.syncline.keyOf());
    expect(await page.content()).not.toContain(site.syncline.keyOf());
    await type(page, ['Enter', 'trigger']);

    await show(page, { route: 'service' });
    await part(page, 'create').focus();
    await type(page, ['Enter', 'name-input']);
    await page.keyboard.type('Deploy');
    await type(page, ['Tab', 'lifetime']);
    await page.keyboard.press('ArrowDown');
    if (system !== 'bootstrap') {
      await page.getByRole('listbox').waitFor();
      await settled(page);
      await page.keyboard.press('ArrowDown', { delay: 100 });
      await type(page, ['Enter', 'lifetime']);
    }
    await type(page, ['Tab', 'cancel'], ['Tab', 'confirm'], ['Enter', 'copy']);
    expect(await lifetimeOfNewest(page)).toBe(90);
    expect(site.posts()).toBe(2);
    expect(page.problems.filter((problem) => !/net::|401|Keyturn: regenerate/.test(problem))).toEqual([]);
  });

  // Bootstrap's select is the browser's own.
  if (system !== 'bootstrap')
    test('a popup is above the dialog, and Escape or a press beside it closes it alone', async () => {
      const { page } = await open('service', { viewport: { width: 667, height: 320 } });
      await press(page, 'trigger', 'grace');
      await page.getByRole('option').last().click({ trial: true });
      await type(page, ['Escape', 'grace']);
      await page.getByRole('listbox').waitFor({ state: 'hidden' });
      await press(page, 'grace');
      await page.getByRole('listbox').waitFor();
      await page.mouse.click(5, 5);
      await page.getByRole('listbox').waitFor({ state: 'hidden' });
      await focusIs(page, 'grace');
      await type(page, ['Escape', 'trigger']);
      expect(await changes(page)).toEqual([]);
      expect(page.problems).toEqual([]);
    });

  test('a double click sends one request, Escape keeps the key, and the outlet takes over', async () => {
    const { page, site } = await open();
    site.syncline.failNext('hang');
    await press(page, 'trigger');
    await part(page, 'confirm').dblclick();
    await expect.poll(site.posts).toBe(1);
    await type(page, ['Enter', 'confirm'], ['Escape', 'confirm']);
    await show(page, { route: 'elsewhere' });
    site.syncline.release();
    await focusIs(page, 'copy');
    await page.keyboard.press('Escape');
    expect(await part(page, 'new-key').textContent()).toBe(site.syncline.keyOf());
    expect(await part(page, 'done').getAttribute('class')).toContain(buttonClass);
    expect(await part(page, 'panel').getAttribute('class')).toContain('mine');
    await press(page, 'acknowledge', 'done');
    await closed(page);
    expect(site.posts()).toBe(1);
    expect(page.problems).toEqual([]);
  });

  test.each([false, true])('follows the dark switch, and passes axe (dark: %s)', async (dark) => {
    const { page } = await open('service');
    await press(page, 'create', 'confirm');
    await show(page, { isDark: dark });
    await expect.poll(() => isDark(page, 'panel')).toBe(dark);
    await part(page, 'name-input').fill('Deploy');
    expect(await violations(page)).toEqual([]);
    await press(page, 'confirm', 'copy');
    await page.mouse.move(0, 0);
    expect(await violations(page)).toEqual([]);
    await press(page, 'done');
    await page.mouse.move(0, 0);
    expect(await isDark(page, 'root')).toEqual(dark);
    expect(await violations(page)).toEqual([]);
  });

  test.each([false, true])(
    'the list with scopes passes axe, and no masked key breaks (dark: %s)',
    async (isDark) => {
      const { page } = await open('held', { viewport: { width: 812, height: 560 } });
      await show(page, { route: 'scopes', isDark });
      await part(page, 'key-value').first().waitFor();
      expect(await violations(page)).toEqual([]);
      // Axe cannot judge text on a gradient, which is how MUI lightens a dark card.
      const look = await lookOf(page);
      expect(look['key-value'].color).toBe(look.root.color);
      mkdirSync(join(ROOT, '.cache/screenshots'), { recursive: true });
      await page.screenshot({
        path: join(ROOT, `.cache/screenshots/${system}-list-${isDark ? 'dark' : 'light'}.png`),
      });
      for (const width of [812, 672]) {
        await page.setViewportSize({ width, height: 560 });
        for (const hint of await part(page, 'key-hint').all())
          expect((await hint.boundingBox()).height).toBeLessThan(25);
      }
    },
  );

  test('the whole one-key card passes axe, and Show and Copy stay where they are', async () => {
    const { page } = await open('whole');
    const boxes = () =>
      Promise.all(['show-key', 'copy-current'].map((name) => part(page, name).boundingBox()));
    await part(page, 'reminder').waitFor();
    expect(await violations(page)).toEqual([]);
    for (const width of [812, 320]) {
      await page.setViewportSize({ width, height: 700 });
      const before = await boxes();
      await press(page, 'show-key', 'copy-current');
      await page.getByRole('button', { name: 'Copied' }).waitFor();
      expect(await boxes()).toEqual(before);
      expect(await page.locator('html').evaluate(({ scrollWidth }) => scrollWidth)).toBe(width);
      await page.screenshot({
        path: join(ROOT, `.cache/screenshots/${system}-whole-${width}.png`),
        fullPage: true,
      });
    }
    expect(page.problems).toEqual([]);
  });

  test('our own card and dialog follow the dark switch too', async () => {
    const { page } = await open();
    await show(page, { isPlain: true, isDark: true });
    await expect.poll(() => isDark(page, 'root')).toBe(true);
    await press(page, 'trigger');
    expect(await isDark(page, 'dialog')).toBe(true);
    await show(page, { isDark: false });
    await expect.poll(() => isDark(page, 'dialog')).toBe(false);
  });

  test('on a short screen the title, the buttons and the status are in sight', async () => {
    const { page } = await open('held', { viewport: { width: 667, height: 320 } });
    await press(page, 'trigger', 'confirm', 'copy');
    for (const name of ['title', 'done', 'status']) {
      const { y, height } = await part(page, 'dialog').locator(`[data-keyturn=${name}]`).boundingBox();
      expect(y > 0 && y + height < 320, name).toBe(true);
    }
  });

  // The pictures go to .cache/screenshots, for a person to compare.
  test.each([false, true])('stands beside the system’s own card and dialog (dark: %s)', async (isDark) => {
    const { page } = await open('held', { viewport: { width: 480, height: 500 }, reducedMotion: 'reduce' });
    const pictures = [];
    async function shoot() {
      await page.mouse.move(0, 0);
      await settled(page);
      pictures.push((await page.screenshot()).toString('base64'));
    }
    await show(page, { isDark, own: 'card' });
    const fonts = await page
      .getByRole('button')
      .evaluateAll((buttons) => buttons.map((button) => getComputedStyle(button).font));
    expect(fonts).toEqual([fonts[0], fonts[0]]);
    await shoot();
    await show(page, { route: 'service', own: 'dialog' });
    await page.getByRole('dialog').waitFor();
    await shoot();
    await show(page, { own: undefined });
    await press(page, 'create');
    await shoot();
    await part(page, 'name-input').fill('Deploy');
    await press(page, 'confirm', 'copy');
    await shoot();
    const sheet = await newTab({ viewport: { width: 1944, height: 500 } });
    const images = pictures.map((picture) => `<img src="data:image/png;base64,${picture}">`).join('');
    await sheet.setContent(`<body style="margin:0;display:flex;gap:8px">${images}`);
    mkdirSync(join(ROOT, '.cache/screenshots'), { recursive: true });
    await sheet.screenshot({
      path: join(ROOT, `.cache/screenshots/${system}-${isDark ? 'dark' : 'light'}.png`),
    });
  });
});

describe.each(['antd', 'chakra'])('%s', (system) => {
  test('its controls compile, work, and get no warning', async () => {
    const source = `hosts/systems/${system}.tsx`;
    const options =
      '--ignoreConfig --noEmit --strict --skipLibCheck --module preserve --jsx react-jsx --allowJs';
    await run(app, 'node', join(ROOT, 'node_modules/typescript/bin/tsc'), ...options.split(' '), source);
    const site = await serveSite(
      files(await bundlePage(join(app, source), join(app, 'built', `system-${system}`))),
    );
    const page = await newTab({ url: site.url, key: site.syncline.keyOf() });
    await page.goto(site.url);
    await part(page, 'current-key').waitFor();
    await show(page, { route: 'scopes' });
    await press(page, 'create', 'confirm');
    await page.getByText('Give the key a name').first().waitFor();
    await part(page, 'name-input').fill('Deploy');
    await part(page, 'dialog').getByText('Write').first().click();
    if (system === 'chakra') await part(page, 'field-select').selectOption('live');
    else {
      await press(page, 'field-select');
      await page.getByTitle('Live').click();
    }
    await page.waitForTimeout(300); // A warning comes a moment after a render.
    await press(page, 'confirm', 'copy', 'done');
    const made = await page.evaluate(() => window.scopedService.all().at(-1));
    expect(made).toMatchObject({ name: 'Deploy', environment: 'live', scopes: ['write:projects'] });
    expect(page.problems).toEqual([]);
  });
});

describe.each([
  ['Radix', ['../hosts/systems/ui/*']],
  ['Base UI', ['../hosts/systems/base-ui/*', '../hosts/systems/ui/*']],
])('shadcn on %s', (name, folders) => {
  test('compiles, and a select shows the label of its value', async () => {
    const tsconfig = join(app, 'manual', `tsconfig.${name.replace(' ', '')}.json`);
    const compilerOptions = { paths: { '@/components/ui/*': folders } };
    writeFileSync(
      tsconfig,
      JSON.stringify({ extends: './tsconfig.json', compilerOptions, files: ['shadcn.tsx'] }),
    );
    await run(app, 'node', join(ROOT, 'node_modules/typescript/bin/tsc'), '-p', tsconfig);
    const built = await bundlePage(join(app, 'hosts/systems/shadcn.jsx'), join(app, 'built', name), {
      tsconfig,
    });
    const site = await serveSite(files(built));
    const page = await newTab({ url: site.url, key: site.syncline.keyOf() });
    await page.goto(site.url);
    await part(page, 'current-key').waitFor();
    await show(page, { route: 'scopes' });
    await press(page, 'create');
    const label = async () => (await part(page, 'field-select').textContent()).trim();
    expect(await label()).toBe('None');
    await part(page, 'name-input').fill('Deploy');
    await press(page, 'field-select');
    await page.getByRole('option', { name: 'Live' }).click();
    await expect.poll(label).toBe('Live');
    await press(page, 'confirm', 'acknowledge', 'done');
    await closed(page);
    expect(await page.evaluate(() => window.scopedService.all().at(-1).environment)).toBe('live');
    expect(page.problems).toEqual([]);
  });
});
