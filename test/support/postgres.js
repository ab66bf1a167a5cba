import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { aptInstall } from './apt.js';
import { freePort } from './serve.js';
import { tempFolder } from './shell.js';

const VERSIONS = '/usr/lib/postgresql';
const NOBODY = 65_534;
const findBin = () =>
  (existsSync(VERSIONS) ? readdirSync(VERSIONS) : [])
    .map((version) => join(VERSIONS, version, 'bin'))
    .find((bin) => existsSync(join(bin, 'initdb')));

export function installPostgres() {
  if (!findBin()) aptInstall('postgresql');
  if (!findBin()) throw new Error('This needs Debian’s postgresql package, which could not be installed.');
  return findBin();
}

/** Debian's PostgreSQL on loopback, with an empty database of its own. */
export async function startPostgres() {
  const [bin, folder, port] = [installPostgres(), tempFolder(), await freePort()];
  // It refuses to run as root.
  const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (user.uid) chownSync(folder, NOBODY, NOBODY);
  const options = { ...user, cwd: folder };
  const made = spawnSync(
    join(bin, 'initdb'),
    ['-D', folder, '-U', 'test', '-A', 'trust', '--no-sync'],
    options,
  );
  if (made.status !== 0) throw new Error(`initdb failed: ${made.error ?? made.stderr}`);
  const args = ['-D', folder, '-h', '127.0.0.1', '-p', String(port), '-k', folder];
  const server = spawn(join(bin, 'postgres'), args, { ...options, stdio: 'ignore' });

  const url = `postgres://test@127.0.0.1:${port}/postgres`;
  const pool = new pg.Pool({ connectionString: url }).on('error', () => {});
  for (let tries = 0; !(await pool.query('SELECT 1').catch(() => false)); tries++) {
    if (tries > 300) throw new Error('PostgreSQL did not start.');
    await sleep(100);
  }
  async function stop() {
    await pool.end();
    server.kill('SIGINT');
    await once(server, 'exit');
    rmSync(folder, { recursive: true });
  }
  return { url, port, pool, stop };
}
