import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

export const ROOT = join(import.meta.dirname, '../..');

/** By its path, since a fixture has two versions of Tailwind, whose commands have one name. */
export const TAILWIND = ['node', 'node_modules/@tailwindcss/cli/dist/index.mjs'];

export const tempFolder = () => mkdtempSync(join(tmpdir(), 'keyturn-'));

/** A user's shell, without what npm and Vitest add for their own children. */
const cleanEnv = (extra) => ({
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(NODE_ENV|VITEST.*|TEST|MODE|npm_(package|lifecycle).*|npm_config_local_prefix)$/.test(name),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
  // Prisma would call home, and download an engine that only its migrations use.
  CHECKPOINT_DISABLE: '1',
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  ...extra,
});

/** Gives the command's output, or rejects with it. */
export const run = (cwd, command, ...args) =>
  new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: cleanEnv(), maxBuffer: 1e8 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });

/** Starts a server and waits for the address that it prints. */
export async function start(cwd, command, args, env) {
  const child = spawn(command, args, { cwd, env: cleanEnv(env), detached: true });
  let output = '';
  const url = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += stripVTControlCharacters(String(chunk));
        const address = /(http:\/\/127\.0\.0\.1:\d+)\D/.exec(output);
        if (address) resolve(address[1]);
      });
    }
    child.on('exit', () => reject(new Error(`${command} printed no address:\n${output}`)));
  });
  const ended = once(child, 'close');
  async function stop(signal = 'SIGTERM') {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, signal);
    await ended;
  }
  return { url, stop: () => stop(), kill: () => stop('SIGKILL'), output: () => output };
}
