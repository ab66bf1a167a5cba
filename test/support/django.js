import { spawnSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { aptInstall } from './apt.js';
import { freePort } from './serve.js';
import { run, start, tempFolder } from './shell.js';

/** Debian's own, since another Python on the PATH does not see Debian's packages. */
const PYTHON = '/usr/bin/python3';
const isInstalled = () => spawnSync(PYTHON, ['-c', 'import rest_framework']).status === 0;

export function installDjango() {
  if (!isInstalled()) aptInstall('python3-djangorestframework');
  if (!isInstalled())
    throw new Error('This needs Debian’s python3-djangorestframework package, which could not be installed.');
}

/** A copy of `source`, a folder like docs/examples/django with its page built, on loopback with a new database. */
export async function startDjango(source, usernames) {
  const [folder, password] = [tempFolder(), crypto.randomUUID()];
  cpSync(source, folder, { recursive: true });
  const manage = (...args) => run(folder, PYTHON, 'app.py', ...args);
  await manage('migrate');
  await manage(
    'shell',
    '--command',
    `from django.contrib.auth.models import User
for name in ${JSON.stringify(usernames)}: User.objects.create_user(name, password='${password}')`,
  );
  const args = ['-u', 'app.py', 'runserver', '--noreload', `127.0.0.1:${await freePort()}`];
  const server = await start(folder, PYTHON, args);
  // It prints its address before it listens.
  for (let tries = 0; !(await fetch(`${server.url}/v1/whoami`).catch(() => false)); tries++) {
    if (tries > 300) throw new Error(`Django did not start:\n${server.output()}`);
    await sleep(100);
  }
  return {
    url: server.url,
    /** Fills in the sign-in form that `page` shows. */
    async signIn(page, username) {
      await page.getByLabel('Username').fill(username);
      await page.getByLabel('Password').fill(password);
      await page.getByRole('button', { name: 'Log in' }).click();
    },
    /** The user whom the API takes `key` for, or the status with which it refuses. */
    async ownerOf(key) {
      const response = await fetch(`${server.url}/v1/whoami`, { headers: { Authorization: `Token ${key}` } });
      return response.ok ? (await response.json()).username : response.status;
    },
    async stop() {
      await server.stop();
      rmSync(folder, { recursive: true });
    },
  };
}
