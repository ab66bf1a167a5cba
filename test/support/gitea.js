import { spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { onPath } from './browser.js';
import { freePort } from './serve.js';
import { tempFolder } from './shell.js';

const NOBODY = 65_534;
const PREFIX = join(tmpdir(), 'keyturn-gitea-1.25');

function installGitea() {
  const installed = join(PREFIX, 'bin/gitea');
  const found = onPath('gitea') ?? installed;
  const create = ['create', '-y', '-q', '-p', PREFIX, '-c', 'conda-forge', 'gitea=1.25'];
  if (!existsSync(found)) spawnSync('micromamba', create, { stdio: 'inherit' });
  if (existsSync(found)) return found;
  throw new Error(
    `This needs Gitea 1.25. Put it on your PATH, or install micromamba and run: micromamba ${create.join(' ')}`,
  );
}

const settings = (folder, port) => `
WORK_PATH = ${folder}
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${port}
OFFLINE_MODE = true
DISABLE_SSH = true
[database]
DB_TYPE = sqlite3
[security]
INSTALL_LOCK = true
; Each call of a token route hashes the password.
PASSWORD_HASH_ALGO = pbkdf2$1000$50
[cron.update_checker]
ENABLED = false
[log]
LEVEL = Error
`;

/** Gitea on loopback, with one user. `asUser` calls that user's token routes. */
export async function startGitea(username) {
  const [gitea, folder, port, password] = [installGitea(), tempFolder(), await freePort(), randomUUID()];
  const config = join(folder, 'app.ini');
  writeFileSync(config, settings(folder, port));
  // It refuses to run as root.
  const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (user.uid) for (const path of [folder, config]) chownSync(path, NOBODY, NOBODY);
  const options = {
    ...user,
    cwd: folder,
    env: { HOME: folder, PATH: `${join(gitea, '..')}:${process.env.PATH}` },
  };
  const account = ['--username', username, '--password', password, '--email', `${username}@example.com`];
  for (const args of [['migrate'], ['admin', 'user', 'create', ...account, '--must-change-password=false']]) {
    const { status, error, stdout, stderr } = spawnSync(gitea, ['-c', config, ...args], options);
    if (status !== 0) throw new Error(`gitea ${args[0]} failed: ${error ?? `${stdout}${stderr}`}`);
  }
  const server = spawn(gitea, ['-c', config, 'web'], { ...options, stdio: 'ignore' });
  const exited = once(server, 'exit');

  const api = `http://127.0.0.1:${port}/api/v1`;
  for (let tries = 0; !(await fetch(`${api}/version`).catch(() => null))?.ok; tries++) {
    if (tries > 600 || server.exitCode !== null) throw new Error('Gitea did not start.');
    await sleep(100);
  }
  const headers = {
    Authorization: `Basic ${btoa(`${username}:${password}`)}`,
    'Content-Type': 'application/json',
  };
  return {
    asUser: (method, path, body) =>
      fetch(`${api}/users/${username}/tokens${path}`, { method, headers, body }),
    /** 200 if the token may read `path`, 403 if it lacks the scope, and 401 if it is dead. */
    statusOf: async (token, path) =>
      (await fetch(`${api}${path}`, { headers: { Authorization: `token ${token}` } })).status,
    async stop() {
      server.kill('SIGKILL');
      await exited;
      rmSync(folder, { recursive: true });
    },
  };
}
