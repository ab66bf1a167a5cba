// The handler in Cloudflare's own runtime, which cancels a request's timers and promises when its client hangs up.
import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { build } from 'esbuild';
import { expect, inject, onTestFinished, test } from 'vitest';
import { freePort } from '../support/serve.js';
import { serveSite } from '../support/site.js';

const app = inject('newest');

async function startWorker(query = '') {
  const site = await serveSite();
  const [folder, port] = [join(app, 'built', crypto.randomUUID()), await freePort()];
  const entry = join(app, 'servers/worker.js');
  await build({
    entryPoints: [entry],
    outdir: folder,
    bundle: true,
    format: 'esm',
    external: ['cloudflare:*'],
  });
  // Whatever the worker fetches goes to the simulator.
  const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "main", worker = (modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2026-01-01", globalOutbound = "syncline")),
        (name = "syncline", external = (address = "${new URL(site.url).host}", http = ())),
      ],
      sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")],
    );`;
  writeFileSync(join(folder, 'config.capnp'), config);
  const binary = createRequire(entry)('workerd').default;
  const child = spawn(binary, ['serve', 'config.capnp'], { cwd: folder, stdio: 'ignore' });
  onTestFinished(() => child.kill('SIGKILL'));

  const text = async (path, init) => (await fetch(`http://127.0.0.1:${port}${path}`, init)).text();
  await expect.poll(() => text('/sign-in', { method: 'POST', body: site.syncline.keyOf() })).toBeDefined();
  async function call(command) {
    const init = command && {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(command),
    };
    return JSON.parse(await text(`/api/key${query}`, init));
  }
  const [{ id: keyId }] = (await call()).keys;
  const command = { action: 'regenerate', requestId: 'first', keyId };
  const regenerate = () => call(command);
  async function regenerateAndHangUp() {
    site.syncline.failNext('hang');
    const init = { method: 'POST', headers: { 'Content-Type': 'application/json' }, agent: false };
    const tab = request(`http://127.0.0.1:${port}/api/key${query}`, init).on('error', () => {});
    tab.end(JSON.stringify(command));
    await expect.poll(site.posts).toBe(1);
    tab.socket.resetAndDestroy(); // workerd does not notice a connection that is only half closed.
    await sleep(500);
    site.syncline.release();
  }
  return { ...site, text, call, regenerate, regenerateAndHangUp };
}

test('with waitUntil, a cancelled request still saves its key', async () => {
  const { syncline, text, regenerateAndHangUp } = await startWorker('?waitUntil');
  await regenerateAndHangUp();
  await expect.poll(() => text('/stored')).toBe(syncline.keyOf());
});

test('without it the key is lost, but the slot does not stay locked', async () => {
  const { syncline, text, call, regenerateAndHangUp } = await startWorker();
  await regenerateAndHangUp();
  expect(await call()).toEqual({ keys: [] });
  expect(await call({ action: 'adopt', apiKey: syncline.issue() })).toEqual({});
  expect(await text('/stored')).toBe(syncline.keyOf());
});

test('a saved key is never kept in memory', async () => {
  const { syncline, text, call, regenerate } = await startWorker();
  await regenerate();
  expect(await text('/dump')).not.toContain(syncline.keyOf());
  expect(await call({ action: 'recover', requestId: 'first' })).toMatchObject({ apiKey: syncline.keyOf() });
});

test('an unsaved key is forgotten after two minutes, though no timer has run', async () => {
  const { syncline, text, call, regenerate } = await startWorker();
  await text('/fill');
  expect(await regenerate()).toMatchObject({ saved: false });
  expect(await text('/two-minutes-later')).toContain(syncline.keyOf());
  await call({ action: 'recover', requestId: 'other' });
  expect(await text('/dump')).not.toContain(syncline.keyOf());
  expect(await call()).toEqual({ keys: [] });
});
