// The manual's server in production: its log, its rate limit, other frameworks, and a new secret.
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { httpKeyService } from '../../src/core/index.js';
import { fingerprint } from '../../src/core/key.js';
import { createPostgresVault } from '../../src/server/index.js';
import { printedFor } from '../package/manual.js';
import { startPostgres } from '../support/postgres.js';
import { freePort } from '../support/serve.js';
import { ROOT, run, start } from '../support/shell.js';
import { serveSite } from '../support/site.js';

const app = inject('newest');
const [OLD, NEW] = [crypto.randomUUID(), crypto.randomUUID()];
const EXPRESS = ['servers/listen.js', 'built'];
let postgres;
beforeAll(async () => void (postgres = await startPostgres()));
afterAll(() => postgres?.stop());
const vaultWith = (secret) => createPostgresVault({ db: postgres.pool, secret });

/** A new table with a key for each of `people`, and a way to start processes over it. */
async function deployment(people = ['ada']) {
  const site = await serveSite();
  await postgres.pool.query('DROP TABLE IF EXISTS keyturn_keys');
  await vaultWith(OLD).createTable();
  for (const id of people) await vaultWith(OLD).storageOf(id).save(site.syncline.issue(id));

  async function startProcess(env, args = EXPRESS) {
    const server = await start(app, 'node', args, {
      NODE_ENV: 'production',
      DATABASE_URL: postgres.url,
      KEYTURN_SECRET: OLD,
      SYNCLINE_URL: site.url,
      PORT: '0',
      HOST: '127.0.0.1',
      ...env,
    });
    onTestFinished(server.kill);
    return server;
  }
  return { ...site, startProcess };
}

const call = (server, command, id = 'ada') =>
  fetch(`${server.url}/api/key`, {
    method: command ? 'POST' : 'GET',
    headers: { Cookie: `user=${id}`, 'Content-Type': 'application/json' },
    body: JSON.stringify(command),
  });
const regenerate = (key) => ({
  action: 'regenerate',
  requestId: crypto.randomUUID(),
  keyId: fingerprint(key),
});

describe('a production process writes the cause, and no key', () => {
  test.each([
    [
      'no table',
      /relation "keyturn_keys" does not exist/,
      () => postgres.pool.query('DROP TABLE keyturn_keys').then(() => ({})),
    ],
    ['a wrong secret', /the secret is wrong/, () => ({ KEYTURN_SECRET: NEW })],
    [
      'no database',
      /ECONNREFUSED/,
      async () => ({ DATABASE_URL: `postgres://test@localhost:${await freePort()}/a` }),
    ],
    [
      'a role that does not exist',
      /role "nobody" does not exist/,
      () => ({ DATABASE_URL: postgres.url.replace('test@', 'nobody@') }),
    ],
    [
      'no Syncline',
      /verify failed.*ECONNREFUSED/,
      async () => ({ SYNCLINE_URL: `http://127.0.0.1:${await freePort()}` }),
    ],
    ['a slotOf that throws', /handler failed. The session store is down/, () => ({ SESSIONS: 'down' })],
  ])('with %s', async (_name, cause, breakIt) => {
    const { syncline, startProcess } = await deployment();
    const key = syncline.keyOf('ada');
    const server = await startProcess(await breakIt());
    expect((await call(server)).status).toBe(503);
    await expect.poll(server.output).toMatch(cause);
    expect((await call(server, { action: 'adopt', apiKey: key })).status).toBe(503);
    expect((await call(server, regenerate(key))).ok).toBe(false);
    await server.kill();
    expect(server.output()).not.toContain(key);
  });

  test('with an error that quotes a key', async () => {
    const { syncline, startProcess } = await deployment();
    const server = await startProcess({ SESSIONS: `down for ${syncline.keyOf('ada')}` });
    await call(server);
    await expect.poll(server.output).toMatch(/down for sk_user_•/);
    expect(server.output()).not.toContain(syncline.keyOf('ada'));
  });

  test('with a database that does not take the new key', async () => {
    const { syncline, startProcess } = await deployment();
    const oldKey = syncline.keyOf('ada');
    await postgres.pool.query(
      `ALTER TABLE keyturn_keys ADD CONSTRAINT is_full CHECK (saved_at < '${new Date(Date.now() + 1).toISOString()}')`,
    );
    const server = await startProcess();
    const answer = await (await call(server, regenerate(oldKey))).json();
    expect(answer).toMatchObject({ apiKey: syncline.keyOf('ada'), saved: false });
    await server.kill();
    expect(server.output()).toMatch(/save failed.*is_full/);
    for (const key of [oldKey, answer.apiKey]) expect(server.output()).not.toContain(key);
  });
});

test('of 200 wrong pastes, 20 reach Syncline, and another person can still regenerate', async () => {
  const { syncline, startProcess } = await deployment(['bob']);
  const server = await startProcess();
  const statuses = [];
  for (let paste = 0; paste < 200; paste++)
    statuses.push((await call(server, { action: 'adopt', apiKey: `sk_user_guess${paste}` })).status);
  expect(statuses).toEqual([...Array(20).fill(422), ...Array(180).fill(429)]);
  expect(syncline.requests).toHaveLength(20);
  expect((await call(server, regenerate(syncline.keyOf('bob')), 'bob')).status).toBe(200);
});

test('toNodeHandler has the types of a route in Fastify and of a listener in Node', () =>
  expect(
    run(
      app,
      'node',
      `${ROOT}/node_modules/typescript/bin/tsc`,
      ...'--ignoreConfig --noEmit --strict --skipLibCheck --types node --module preserve servers/types.ts'.split(
        ' ',
      ),
    ),
  ).resolves.toBe(''));

describe('the manual’s route', () => {
  const HANDLE = 'toNodeHandler(handler)(request, reply)';

  test.each([
    ...['Fastify', 'Koa', 'Hono'].map((name) => [name, printedFor('docs/server.md', name)]),
    // Routes that worked in 0.3.0.
    ['Fastify', `app.all('/api/key', async (request, reply) => { ${HANDLE}; })`],
    ['Fastify', `app.all('/api/key', async (request, reply) => { ${HANDLE}; return reply; })`],
    ['Fastify', `app.all('/api/key', async (request, reply) => { await ${HANDLE}; })`],
    ['Fastify', `app.all('/api/key', (request, reply) => { ${HANDLE}; })`],
    [
      'Fastify',
      `app.addHook('preHandler', async (request, reply) => { ${HANDLE}; }).all('/api/key', () => 'No')`,
    ],
  ])('in %s rotates, and keeps its middleware’s headers: %s', async (name, route) => {
    const { syncline, startProcess } = await deployment();
    const server = await startProcess({}, ['servers/frameworks.js', name, route]);
    const response = await call(server, regenerate(syncline.keyOf('ada')));
    expect(await response.json()).toMatchObject({ apiKey: syncline.keyOf('ada'), saved: true });
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'access-control-allow-origin': '*',
      'set-cookie': expect.stringContaining('session=renewed'),
      'cache-control': 'no-store',
      'keyturn-handler': '1',
    });
    expect((await call(server, undefined, '')).status).toBe(401);
  });

  test('in Fastify still answers after the host has hijacked the reply', async () => {
    const { startProcess } = await deployment();
    const route = `app.all('/api/key', (request, reply) => toNodeHandler(handler)(request, reply.hijack()))`;
    const server = await startProcess({}, ['servers/frameworks.js', 'Fastify', route]);
    expect((await (await call(server)).json()).keys).toHaveLength(1);
  });

  test.each([
    ['Koa', 'app.use((ctx) => toNodeHandler(handler)(ctx.req, ctx.res))'],
    ['Hono', printedFor('docs/server.md', 'Hono')],
  ])('in %s, given a body that middleware has read, says so', async (name, route) => {
    const { syncline, startProcess, posts } = await deployment();
    const server = await startProcess({}, ['servers/frameworks.js', name, route, 'late']);
    expect((await call(server, regenerate(syncline.keyOf('ada')))).status).toBe(400);
    await expect.poll(server.output).toMatch(/handler failed. The request’s body was already read/);
    expect(posts()).toBe(0);
  });
});

test('the steps for a new secret, while two processes regenerate, leave every row readable by it alone', async () => {
  const people = Array.from({ length: 300 }, (_, index) => `p${index}`);
  const { syncline, startProcess, posts } = await deployment(people);
  const processes = await Promise.all([startProcess(), startProcess()]);
  const failures = [];
  let [turn, isOver] = [0, false];
  // The last hundred people never come, so only `reencrypt` can move their rows.
  async function keepRegenerating(side) {
    while (!isOver) {
      const id = people[turn++ % 200];
      const send = (path, init) =>
        fetch(processes[side].url + path, {
          ...init,
          headers: { ...init.headers, Cookie: `user=${id}`, Connection: 'close' },
        });
      const service = httpKeyService('/api/key', { fetch: send });
      await service
        .current()
        .then((key) => service.regenerate(key, { requestId: crypto.randomUUID() }))
        .catch((error) => failures.push(`${id}: ${error.message}`));
    }
  }
  const traffic = Promise.all([0, 1].map(keepRegenerating));
  onTestFinished(() => void (isOver = true));

  /** One process after the other, with traffic on the mixed pair. */
  async function deploy(...secrets) {
    for (const [side, old] of [...processes].entries()) {
      processes[side] = await startProcess({ KEYTURN_SECRET: secrets.join() });
      const before = posts();
      await expect.poll(posts).toBeGreaterThan(before + 20);
      await old.stop();
    }
  }
  await deploy(OLD, NEW);
  await deploy(NEW, OLD);
  expect(await vaultWith([NEW, OLD]).reencrypt()).toBeGreaterThanOrEqual(100);
  expect(await vaultWith(NEW).reencrypt()).toBe(0);
  await deploy(NEW);
  isOver = true;
  await traffic;
  expect(failures).toEqual([]);
  for (const id of people) expect(await vaultWith(NEW).storageOf(id).load()).toBe(syncline.keyOf(id));
});

test('a person whose row cannot be decrypted pastes their key, after the manual’s steps', async () => {
  const { syncline, startProcess } = await deployment(['ada', 'bob']);
  await vaultWith(NEW).storageOf('ada').save(syncline.keyOf('ada'));
  const server = await startProcess();
  expect((await call(server)).status).toBe(503);
  const { ids } = await vaultWith(OLD)
    .reencrypt()
    .catch((error) => error);
  expect(ids).toEqual(['ada']);
  await vaultWith(OLD).storageOf('ada').remove();
  expect(await (await call(server)).json()).toEqual({ keys: [] });
  await call(server, { action: 'adopt', apiKey: syncline.keyOf('ada') });
  expect((await call(server, regenerate(syncline.keyOf('ada')))).status).toBe(200);
});
