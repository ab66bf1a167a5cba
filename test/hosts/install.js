import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { printed } from '../package/manual.js';
import { aptInstall } from '../support/apt.js';
import { onPath } from '../support/browser.js';
import { pack, QUIET } from '../support/pack.js';
import { installPostgres } from '../support/postgres.js';
import { ROOT, run, tempFolder } from '../support/shell.js';

/** The command that each Debian package gives. */
const NEEDED = {
  'firefox-esr': 'firefox-esr',
  'webkit2gtk-driver': 'WebKitWebDriver',
  xvfb: 'xvfb-run',
  xauth: 'xauth',
  'nginx-light': 'nginx',
  openssl: 'openssl',
};

/** The manual's code, as printed: a file's name, its page, and a text that only its block has. */
const PRINTED = [
  ['manual/state.tsx', 'storage', 'useState<'],
  ['manual/jotai.ts', 'storage', 'useAtomStorage'],
  ['manual/zustand.ts', 'storage', 'zustandStorage'],
  ['manual/redux.ts', 'storage', 'reduxStorage'],
  ['manual/query.ts', 'storage', 'useQueryStorage'],
  ['manual/idb.ts', 'storage', 'idbStorage'],
  ['manual/cookie.ts', 'storage', 'cookieStorage'],
  ['manual/rest.ts', 'service', 'restKeys ='],
  ['manual/betterAuth.ts', 'service', 'betterAuthKeys ='],
  ['manual/password.ts', 'service', 'withPassword ='],
  ['manual/gitea.ts', 'fields', 'giteaKeys ='],
  ['manual/mui.tsx', 'components', '@mui/'],
  ['manual/mantine.tsx', 'components', '@mantine/'],
  ['manual/shadcn.tsx', 'components', '@/components/ui'],
  ['manual/bootstrap.tsx', 'components', 'form-check-input'],
  ['lib/keys.js', 'server', 'createPostgresVault('],
  ['migrate.js', 'server', 'vault.createTable()'],
  ['job.js', 'rotation', 'function nightly'],
  ['app/api/key/route.js', 'server', 'handler as GET'],
  ['app/key/Settings.jsx', 'server', "'use client'"],
  ['server.js', 'server', "from 'express'"],
];

function addManual(app) {
  cpSync(join(import.meta.dirname, 'servers'), join(app, 'servers'), { recursive: true });
  cpSync(join(app, 'servers/accounts.js'), join(app, 'lib/accounts.js'));
  cpSync(join(ROOT, 'docs/examples'), join(app, 'examples'), { recursive: true });
  const compilerOptions = {
    module: 'preserve',
    jsx: 'react-jsx',
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    paths: { '@/components/*': ['../hosts/systems/*'] },
  };
  const sources = PRINTED.map(([file, page, text]) => [file, printed(`docs/${page}.md`, text, '[jt]sx?')]);
  for (const [file, code] of [...sources, ['manual/tsconfig.json', JSON.stringify({ compilerOptions })]]) {
    mkdirSync(dirname(join(app, file)), { recursive: true });
    writeFileSync(join(app, file), code);
  }
  // The same files again, in a folder where `express` is version 4.
  for (const entry of ['server.js', 'job.js', 'lib', 'servers'])
    cpSync(join(app, entry), join(app, 'v4', entry), { recursive: true });
  mkdirSync(join(app, 'v4/node_modules'));
  symlinkSync(join(app, 'node_modules/express4'), join(app, 'v4/node_modules/express'));
}

/** A fixture with the tarball in it. Its other packages are kept for the next run with the same lock file. */
async function fixture(name, tarball) {
  const source = join(import.meta.dirname, name);
  const hash = createHash('sha256')
    .update(readFileSync(join(source, 'package-lock.json')))
    .digest('hex');
  const app = join(tmpdir(), `keyturn-${name}-${hash.slice(0, 12)}`);
  const isInstalled = existsSync(join(app, 'node_modules/.package-lock.json'));
  const stale = isInstalled ? readdirSync(app).filter((entry) => entry !== 'node_modules') : [];
  for (const entry of [...stale, 'node_modules/keyturn'])
    rmSync(join(app, entry), { recursive: true, force: true });
  cpSync(source, app, { recursive: true });
  cpSync(join(import.meta.dirname, 'pages'), join(app, 'hosts'), { recursive: true });
  if (!isInstalled) await run(app, 'npm', 'ci', ...QUIET);
  await run(app, 'npm', 'install', tarball, ...QUIET);
  return app;
}

/** Installs the packed tarball into each fixture, outside the checkout, and the other browsers. */
export default async function install({ provide }) {
  const missing = Object.keys(NEEDED).filter((name) => !onPath(NEEDED[name]));
  if (missing.length) {
    console.log(`Installing Debian’s ${missing.join(', ')}…`);
    if (!aptInstall(...missing)) console.error('That failed, so the tests that need them will fail.');
  }
  installPostgres();
  const folder = tempFolder();
  const tarball = await pack(folder);
  const [newest, oldest] = await Promise.all(['newest', 'oldest'].map((name) => fixture(name, tarball)));
  addManual(newest);
  provide('newest', newest);
  provide('oldest', oldest);
  provide('tarball', tarball);
  return () => rmSync(folder, { recursive: true });
}
