import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bundlePage } from '../support/bundle.js';
import { pack, QUIET } from '../support/pack.js';
import { files } from '../support/serve.js';
import { ROOT, run, tempFolder } from '../support/shell.js';
import { clipboard, part, press, serveSite, stored, useChromium, wholeFlow } from '../support/site.js';
import { blocksOf, example, pages, printed } from '../package/manual.js';

const newTab = useChromium();
const folder = tempFolder();
afterAll(() => rmSync(folder, { recursive: true }));

/** The manual's TypeScript, as `[file name, code]`. */
const snippets = () =>
  pages.flatMap((page) =>
    blocksOf(page).map(({ extension, code }, index) => [
      `${page.replace(/\W/g, '-')}-${index}.${extension}`,
      code,
    ]),
  );

const MAIN = `
import { ConfirmRegenerateDialog, RegenerateKeyButton, SecuritySettings } from 'keyturn';
import * as lazy from 'keyturn/lazy';
import 'keyturn/styles.css';
import { memo, useState } from 'react';
import { createRoot } from 'react-dom/client';

function OwnButton() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button data-keyturn="trigger" onClick={() => setOpen(true)}>Replace</button>
      <ConfirmRegenerateDialog open={open} onOpenChange={setOpen} />
    </>
  );
}
const pages = {
  SecuritySettings, RegenerateKeyButton, ConfirmRegenerateDialog: OwnButton,
  'lazy.SecuritySettings': lazy.SecuritySettings,
  'lazy.RegenerateKeyButton': lazy.RegenerateKeyButton,
};
const Page = pages[location.hash.slice(1) as keyof typeof pages];
createRoot(document.getElementById('app')!).render(<Page />);

// With \`declaration\`, the type of each must have a name that the package exports.
export const exported = [memo(SecuritySettings), RegenerateKeyButton, memo(lazy.ApiKeys), ConfirmRegenerateDialog];

const map = new Map<string, string>();
export const loose = <SecuritySettings storage={{ id: 'a', load: () => map.get('k'), save: (k) => map.set('k', k) }} />;
// @ts-expect-error A key is text.
export const numeric = <SecuritySettings storage={{ id: 'a', load: () => 7, save() {} }} />;

// @ts-expect-error This would pass if the types had fallen back to any.
export const wrong = <SecuritySettings theme="blue" />;
`;

const DEVELOP = `
import { SecuritySettings } from 'keyturn';
import 'keyturn/styles.css';
import { createRoot } from 'react-dom/client';
import { Simulated } from './simulated.tsx';

createRoot(document.getElementById('app')).render(<Simulated><SecuritySettings /></Simulated>);
`;

const README = `
import { createRoot } from 'react-dom/client';
import { Settings } from './readme.tsx';

createRoot(document.getElementById('app')).render(<Settings />);
`;

const SERVICE = `
import { ApiKeys } from 'keyturn';
import 'keyturn/styles.css';
import { createMockKeyService } from 'keyturn/testing';
import { createRoot } from 'react-dom/client';

window.service = createMockKeyService({ methods: ['create', 'revoke'], lagMs: 400 });
createRoot(document.getElementById('app')).render(<ApiKeys service={window.service} />);
`;

describe('an empty app that installs the tarball', () => {
  const app = join(folder, 'app');

  beforeAll(async () => {
    mkdirSync(app);
    writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(app, 'main.tsx'), MAIN);
    const types = ['@types/react', '@types/react-dom', '@types/node@20'];
    await run(app, 'npm', 'install', await pack(folder), 'react', 'react-dom', ...types, ...QUIET);
  });

  test.each([
    'SecuritySettings',
    'RegenerateKeyButton',
    'ConfirmRegenerateDialog',
    'lazy.SecuritySettings',
    'lazy.RegenerateKeyButton',
  ])('runs the whole flow with %s and no options', async (name) => {
    const site = await serveSite(files(await bundlePage(join(app, 'main.tsx'), join(app, 'built'))));
    const page = await newTab({ url: site.url, key: site.syncline.keyOf() });
    // The browser cannot resolve this host; the simulator answers in its place.
    await page.route('https://api.syncline.run/**', async (route) => {
      const request = route.request();
      const answer = await site.syncline.fetch(request.url(), {
        method: request.method(),
        headers: request.headers(),
      });
      await route.fulfill({ status: answer.status, json: await answer.json() });
    });
    await page.goto(`${site.url}/#${name}`);
    await wholeFlow(page, site);
    expect(page.problems).toEqual([]);
  });

  test('creates, regenerates and revokes a service’s keys, over a list that is late', async () => {
    writeFileSync(join(app, 'service.jsx'), SERVICE);
    const site = await serveSite(files(await bundlePage(join(app, 'service.jsx'), join(app, 'service'))));
    const page = await newTab();
    await page.goto(site.url);
    const works = (key) => page.evaluate((key) => window.service.works(key), key);
    async function takeKey() {
      const key = await part(page, 'new-key').textContent();
      await press(page, 'copy', 'done');
      expect(await clipboard(page)).toBe(key);
      return key;
    }
    await press(page, 'create');
    await part(page, 'name-input').fill('CI');
    await press(page, 'confirm');
    const first = await takeKey();
    await press(page, 'trigger', 'confirm');
    const second = await takeKey();
    expect({ first: await works(first), second: await works(second) }).toEqual({
      first: false,
      second: true,
    });
    await press(page, 'revoke', 'confirm');
    await page.locator('[data-state=empty]').waitFor();
    expect(await works(second)).toBe(false);
    expect(page.problems).toEqual([]);
  });

  test('the README’s first snippet regenerates a key, with no request', async () => {
    writeFileSync(join(app, 'readme.tsx'), printed('README.md', 'createMockSingleKey'));
    writeFileSync(join(app, 'first.jsx'), README);
    const site = await serveSite(files(await bundlePage(join(app, 'first.jsx'), join(app, 'first'))));
    const page = await newTab();
    await page.goto(site.url);
    await part(page, 'current-key').waitFor();
    await press(page, 'trigger', 'confirm', 'copy', 'done');
    expect((await clipboard(page)).slice(-4)).toBe((await part(page, 'current-key').textContent()).slice(-4));
    expect(site.syncline.requests).toEqual([]);
    expect(page.problems).toEqual([]);
  });

  test('runs against the simulator as the manual says, through a reload', async () => {
    writeFileSync(join(app, 'simulated.tsx'), example('syncline/Simulated.tsx'));
    writeFileSync(join(app, 'develop.jsx'), DEVELOP);
    const site = await serveSite(files(await bundlePage(join(app, 'develop.jsx'), join(app, 'develop'))));
    const page = await newTab();
    for (const visit of [() => page.goto(site.url), () => page.reload()]) {
      await visit();
      await press(page, 'trigger', 'confirm');
      const key = await part(page, 'new-key').textContent();
      await press(page, 'acknowledge', 'done');
      expect(await stored(page)).toBe(key);
    }
    expect(page.problems).toEqual([]);
  });

  test('resolves the types, and compiles every snippet of the manual, with each module resolution', async () => {
    expect(snippets().length).toBeGreaterThan(5);
    for (const [file, code] of snippets()) writeFileSync(join(app, file), code);
    const resolutions = { preserve: 'bundler', nodenext: 'nodenext', esnext: 'node10' };
    const configs = Object.entries(resolutions).map(([module, moduleResolution]) => {
      const compilerOptions = {
        module,
        moduleResolution,
        moduleDetection: 'force',
        noEmit: true,
        declaration: true,
        strict: true,
        jsx: 'react-jsx',
        types: ['node'],
        skipLibCheck: true,
        esModuleInterop: true,
        ignoreDeprecations: '6.0',
      };
      const config = `tsconfig.${moduleResolution}.json`;
      writeFileSync(join(app, config), JSON.stringify({ compilerOptions }));
      return config;
    });
    // One process for all three, so that the libraries' types are read once. A failure names its config.
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    const output = await run(app, 'node', tsc, '--build', '--verbose', ...configs);
    expect(output.match(/Building project/g)).toHaveLength(3);
  });
});
