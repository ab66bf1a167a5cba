import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bundlePage } from '../support/bundle.js';
import { pack, QUIET } from '../support/pack.js';
import { files } from '../support/serve.js';
import { ROOT, run, tempFolder } from '../support/shell.js';
import { serveSite, useChromium, wholeFlow } from '../support/site.js';
import { blocksOf, pages } from './manual.js';

const newTab = useChromium();
const folder = tempFolder();
afterAll(() => rmSync(folder, { recursive: true }));

/** The manual's code, as `[file name, code]`. The host tests compile what needs another library. */
const snippets = () =>
  pages.flatMap((page) =>
    blocksOf(page)
      .filter(({ code }) => !/from '(better-auth|express)/.test(code))
      .map(({ extension, code }, index) => [`${page.replace(/\W/g, '-')}-${index}.${extension}`, code]),
  );

const MAIN = `
import { SecuritySettings } from 'keyturn';
import 'keyturn/styles.css';
import { createRoot } from 'react-dom/client';

createRoot(document.getElementById('app')!).render(<SecuritySettings />);

// @ts-expect-error This would pass if the types had fallen back to any.
export const wrong = <SecuritySettings theme="blue" />;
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

  test('runs the whole flow with no props', async () => {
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
    await page.goto(site.url);
    await wholeFlow(page, site);
    expect(page.problems).toEqual([]);
  });

  test.each([
    ['preserve', 'bundler'],
    ['nodenext', 'nodenext'],
    ['esnext', 'node10'],
  ])(
    'resolves the types, and compiles every snippet of the manual, with module %s',
    async (module, moduleResolution) => {
      expect(snippets().length).toBeGreaterThan(10);
      for (const [file, code] of snippets()) writeFileSync(join(app, file), code);
      const compilerOptions = {
        module,
        moduleResolution,
        strict: true,
        jsx: 'react-jsx',
        types: ['node'],
        skipLibCheck: true,
        esModuleInterop: true,
        ignoreDeprecations: '6.0',
      };
      writeFileSync(join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
      const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
      expect(await run(app, 'node', tsc, '--noEmit', '--moduleDetection', 'force')).toBe('');
    },
  );
});
