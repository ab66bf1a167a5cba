import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { aptInstall } from '../support/apt.js';
import { onPath } from '../support/browser.js';
import { pack } from '../support/pack.js';
import { run, tempFolder } from '../support/shell.js';

/** The command that each Debian package gives. */
const NEEDED = {
  'firefox-esr': 'firefox-esr',
  'webkit2gtk-driver': 'WebKitWebDriver',
  xvfb: 'xvfb-run',
  xauth: 'xauth',
};

/** Installs the packed tarball into each fixture, outside the checkout, and the other browsers. */
export default async function install({ provide }) {
  const missing = Object.keys(NEEDED).filter((name) => !onPath(NEEDED[name]));
  if (missing.length) {
    console.log(`Installing Debian’s ${missing.join(', ')}…`);
    if (!aptInstall(...missing)) console.error('That failed, so the tests that need them will fail.');
  }
  const folder = tempFolder();
  const tarball = await pack(folder);
  for (const name of ['newest', 'oldest']) {
    const app = join(folder, name);
    cpSync(join(import.meta.dirname, name), app, { recursive: true });
    cpSync(join(import.meta.dirname, 'pages'), join(app, 'hosts'), { recursive: true });
    await run(app, 'npm', 'ci');
    await run(app, 'npm', 'install', tarball);
    provide(name, app);
  }
  return () => rmSync(folder, { recursive: true });
}
