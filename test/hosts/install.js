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
import { join } from 'node:path';
import { printed } from '../package/manual.js';
import { aptInstall } from '../support/apt.js';
import { onPath } from '../support/browser.js';
import { installDjango } from '../support/django.js';
import { pack, QUIET } from '../support/pack.js';
import { installPostgres } from '../support/postgres.js';
import { ROOT, run, tempFolder } from '../support/shell.js';

const EXAMPLES = join(ROOT, 'docs/examples');

/** The command that each Debian package gives. */
const NEEDED = {
  'firefox-esr': 'firefox-esr',
  'webkit2gtk-driver': 'WebKitWebDriver',
  xvfb: 'xvfb-run',
  xauth: 'xauth',
  'nginx-light': 'nginx',
  openssl: 'openssl',
};

/** The vault's example is the app itself. The others go to `manual`, where they are type-checked. */
function addManual(app) {
  cpSync(join(EXAMPLES, 'vault'), app, { recursive: true });
  for (const folder of ['storage', 'adapters', 'components', 'syncline'])
    cpSync(join(EXAMPLES, folder), join(app, 'manual'), { recursive: true });
  cpSync(join(import.meta.dirname, 'servers'), join(app, 'servers'), { recursive: true });
  cpSync(join(app, 'servers/accounts.js'), join(app, 'lib/accounts.js'));
  cpSync(EXAMPLES, join(app, 'examples'), { recursive: true });
  writeFileSync(join(app, 'app/action/actions.js'), printed('docs/single-key.md', 'use server', 'js'));
  writeFileSync(join(app, 'app/action/Settings.jsx'), printed('docs/single-key.md', 'useRouter', 'jsx'));
  const compilerOptions = {
    module: 'preserve',
    jsx: 'react-jsx',
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    paths: { '@/components/*': ['../hosts/systems/*'] },
  };
  writeFileSync(join(app, 'manual/tsconfig.json'), JSON.stringify({ compilerOptions }));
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
  installDjango();
  const folder = tempFolder();
  const tarball = await pack(folder);
  const [newest, oldest] = await Promise.all(['newest', 'oldest'].map((name) => fixture(name, tarball)));
  addManual(newest);
  provide('newest', newest);
  provide('oldest', oldest);
  provide('tarball', tarball);
  return () => rmSync(folder, { recursive: true });
}
