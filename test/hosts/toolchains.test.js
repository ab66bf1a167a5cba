import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, inject, test } from 'vitest';
import { printed } from '../package/manual.js';
import { copyCheckout, QUIET } from '../support/pack.js';
import { ROOT, run, tempFolder } from '../support/shell.js';

const folder = tempFolder();
afterAll(() => rmSync(folder, { recursive: true }));

const RENDER = `
  import { SecuritySettings } from 'keyturn';
  import { createElement } from 'react';
  import { renderToString } from 'react-dom/server';
  console.log(renderToString(createElement(SecuritySettings)));`;

function emptyApp(name) {
  const app = join(folder, name.replace(/\W/g, '-'));
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{ "name": "app", "type": "module" }');
  writeFileSync(join(app, 'render.js'), RENDER);
  return app;
}

test('Jest with its defaults renders the card and regenerates against the simulator', async () => {
  const app = join(inject('newest'), 'jest');
  cpSync(join(import.meta.dirname, 'jest'), app, { recursive: true });
  const result = JSON.parse(await run(app, 'node', '../node_modules/jest/bin/jest.js', '--json'));
  expect(result.success).toBe(true);
  expect(result.numPassedTests).toBe(1);
});

test.each(['npm@10', 'npm@11', 'npm@12', 'pnpm@10', 'yarn@1'])(
  'the README’s install line works with %s',
  { timeout: 600_000 },
  async (tool) => {
    const [app, [name]] = [emptyApp(tool), tool.split('@')];
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    const line = printed('README.md', '.tgz', 'sh')
      .split('\n')
      .find((line) => line.startsWith(`${name} `));
    const [, verb, path] = line.split(' ');
    expect(path).toBe(`./keyturn-${version}.tgz`);
    cpSync(inject('tarball'), join(app, path));
    const registry = (await run(app, 'npm', 'config', 'get', 'registry')).trim();
    await run(
      app,
      'npx',
      '--yes',
      tool,
      verb,
      path,
      'react',
      'react-dom',
      ...(name === 'npm' ? QUIET : ['--registry', registry]),
    );
    expect(await run(app, 'node', 'render.js')).toContain('data-keyturn="root"');
  },
);

test('an install from a git URL builds the package', { timeout: 600_000 }, async () => {
  const [app, repository] = [emptyApp('git'), copyCheckout(join(folder, 'repository'))];
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '--no-gpg-sign', '-m', 'Copy']])
    await run(repository, 'git', ...args);
  await run(
    app,
    'npx',
    '--yes',
    'npm@11',
    'install',
    `git+${pathToFileURL(repository)}`,
    'react',
    'react-dom',
    ...QUIET,
  );
  expect(await run(app, 'node', 'render.js')).toContain('data-keyturn="root"');
});
