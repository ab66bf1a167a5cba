import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, inject, test } from 'vitest';
import { example, printed } from '../package/manual.js';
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

/** A host's test that confirms, and ends as soon as `text` is on screen. */
const unfinishedTest = (arrange, text) => `
test('ends early', async () => {
  const syncline = renderSettings();
  ${arrange}
  await userEvent.click(screen.getByRole('button', { name: 'Regenerate API Key' }));
  await userEvent.click(screen.getByRole('button', { name: 'Yes, Regenerate' }));
  await screen.findByText('${text}');
});
`;

const RUNNERS = {
  Jest: ['../node_modules/jest/bin/jest.js', '--json', '--env=jsdom', '--testTimeout=60000'],
  Vitest: [
    '../node_modules/vitest/vitest.mjs',
    'run',
    '--reporter=json',
    '--globals',
    '--environment=jsdom',
    '--testTimeout=60000',
  ],
};

test.each(Object.keys(RUNNERS))(
  'the manual’s tests pass under %s, as printed and after tests that ended early',
  async (runner) => {
    const app = join(inject('newest'), `manual-${runner}`);
    const code = example('syncline/Settings.test.jsx');
    const [head, body] = code.split(/^(?=test\()/m);
    const open = unfinishedTest(`syncline.failNext('hang');`, 'Regenerating your key. Keep this page open.');
    const beforeDone = unfinishedTest('', 'Your New API Key');
    const presets = [
      ['@babel/preset-env', { targets: { node: 'current' } }],
      ['@babel/preset-react', { runtime: 'automatic' }],
    ];
    const files = {
      'package.json': JSON.stringify({
        babel: { presets },
        jest: { moduleNameMapper: { '\\.css$': '<rootDir>/stub.js' } },
      }),
      'stub.js': '',
      'vitest.config.mjs': 'export default {};',
      'Settings.jsx': `import { SecuritySettings } from 'keyturn';\nexport const Settings = () => <main><SecuritySettings /></main>;`,
      'single/Settings.jsx': printed('docs/single-key.md', 'export const Settings', 'jsx'),
      'single/Settings.test.jsx': printed('docs/testing.md', 'resetKeyturn', 'jsx'),
      'printed.test.jsx': code,
      'afterOthers.test.jsx': [head, open, body, beforeDone, body].join(''),
    };
    mkdirSync(join(app, 'single'), { recursive: true });
    for (const [name, text] of Object.entries(files)) writeFileSync(join(app, name), text);
    expect(JSON.parse(await run(app, 'node', ...RUNNERS[runner]))).toMatchObject({
      numPassedTests: 6,
      numFailedTests: 0,
    });
  },
);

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
