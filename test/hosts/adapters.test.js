// The adapters of docs/examples. install.js copies them into the fixture.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, onTestFinished, test } from 'vitest';
import { createMockKeyService } from '../../src/testing/index.js';
import { linesOf } from '../package/manual.js';
import { ROOT, run } from '../support/shell.js';
import { closed, outcome, part, press, useChromium } from '../support/site.js';
import { serveHost } from './serveHost.js';

const newTab = useChromium();
const states = (page) =>
  part(page, 'key-item').evaluateAll((items) => items.map(({ dataset }) => dataset.state).sort());

async function ask(page, name) {
  await press(page, 'create');
  await part(page, 'name-input').fill(name);
  await press(page, 'confirm');
}

async function takeKey(page) {
  const key = await part(page, 'new-key').textContent();
  await press(page, 'acknowledge', 'done');
  return key;
}

async function openBetterAuth(options) {
  const site = await serveHost('betterAuth');
  const { createAuth } = await import(pathToFileURL(join(inject('newest'), 'servers/betterAuth.js')).href);
  const { auth, database } = createAuth(site.url, options);
  site.handle = auth.handler;
  const page = await newTab();
  await page.goto(site.url);
  await page.locator('[data-state=empty]').waitFor();

  /** The next `times` calls of a path reach the server, and their answers do not reach the browser. */
  function loseAnswers(path, times) {
    site.handle = async (request) => {
      const response = await auth.handler(request);
      if (request.url.endsWith(path) && times-- > 0) throw new Error('Dropped');
      return response;
    };
  }
  /** The server's own word on each key, and that the screen lists exactly its keys. */
  async function agrees(keys) {
    for (const [key, works] of keys)
      expect((await auth.api.verifyApiKey({ body: { key } })).valid).toBe(works);
    const ids = () =>
      part(page, 'key-item').evaluateAll((items) => items.map(({ dataset }) => dataset.id).sort());
    await expect.poll(ids).toEqual(database.apikey.map(({ id }) => id).sort());
  }
  return { page, site, auth, database, loseAnswers, agrees };
}

test('each adapter is short, and the manual’s code compiles against its library', async () => {
  expect(linesOf('adapters/rest.ts')).toBeLessThan(30);
  expect(linesOf('adapters/betterAuth.ts')).toBeLessThan(40);
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  expect(await run(inject('newest'), 'node', tsc, '-p', 'manual')).toBe('');
});

test('better-auth: sign up, create, regenerate, revoke', async () => {
  const { page, database, agrees } = await openBetterAuth();
  await ask(page, 'CI');
  const first = await takeKey(page);
  await agrees([[first, true]]);

  await press(page, 'trigger', 'confirm');
  await page.locator('[data-keyturn=old-key][data-state=stopped]').waitFor();
  const second = await takeKey(page);
  await agrees([
    [first, false],
    [second, true],
  ]);
  expect(database.apikey[0].name).toBe('CI');
  expect(await part(page, 'key-item').textContent()).toEqual(expect.stringContaining('Expires in 30 days'));

  await press(page, 'revoke', 'confirm');
  await closed(page);
  await agrees([[second, false]]);
  expect(page.problems).toEqual([]);

  await ask(page, 'n'.repeat(33));
  expect(await outcome(page)).toBe('refused');
  expect(await part(page, 'error').textContent()).toEqual(expect.stringMatching(/name length/i));
});

test('better-auth: a lost answer', async () => {
  const { page, site, auth, agrees, loseAnswers } = await openBetterAuth();
  await ask(page, 'CI');
  const first = await takeKey(page);
  // A gateway's timeout, which no browser resends.
  site.handle = async (request) => {
    const response = await auth.handler(request);
    return request.method === 'POST' ? new Response(null, { status: 504 }) : response;
  };
  await press(page, 'trigger', 'confirm');
  expect(await outcome(page)).toBe('key_lost');
  await press(page, 'cancel');
  await agrees([[first, true]]);
  expect(await states(page)).toEqual(['active', 'unseen']);

  loseAnswers('/delete', Infinity);
  await page.locator('[data-state=unseen] [data-keyturn=revoke]').click();
  await press(page, 'confirm');
  await closed(page);
  await agrees([[first, true]]);
  expect(await states(page)).toEqual(['active']);
});

test('better-auth: a request that the browser sends again', async () => {
  const { page, agrees, loseAnswers } = await openBetterAuth();
  loseAnswers('/create', 1);
  await ask(page, 'CI');
  await agrees([[await takeKey(page), true]]);
  expect(await states(page)).toEqual(['active', 'unseen']);
});

test('better-auth: an ended session is no dead key', async () => {
  const { page, auth, database } = await openBetterAuth();
  await ask(page, 'CI');
  const key = await takeKey(page);
  await press(page, 'trigger');
  database.session.length = 0;
  await press(page, 'confirm');
  expect(await outcome(page)).toBe('signed_out');
  await press(page, 'cancel');
  await page.locator('[data-keyturn=root][data-state=signed_out]').waitFor();
  expect((await auth.api.verifyApiKey({ body: { key } })).valid).toBe(true);
  expect(database.apikey.length).toBe(1);
});

test('better-auth: 105 keys are all listed, and 200 are an error rather than a part', async () => {
  const { page, auth, database, agrees } = await openBetterAuth();
  async function fillTo(count) {
    while (database.apikey.length < count)
      await auth.api.createApiKey({ body: { userId: database.user[0].id } });
    await press(page, 'reload');
  }
  await fillTo(105);
  await agrees([]);
  await fillTo(200);
  await page.locator('[data-keyturn=root][data-state=error]').waitFor();
});

test('better-auth: an 8-hour key keeps its life, its prefix and its metadata', async () => {
  const { page, auth, database } = await openBetterAuth({
    plugin: { enableMetadata: true, keyExpiration: { minExpiresIn: 0 } },
  });
  const body = {
    userId: database.user[0].id,
    name: 'CI',
    expiresIn: 8 * 3600,
    prefix: 'ci_',
    metadata: { team: 'ops' },
  };
  await auth.api.createApiKey({ body });
  await press(page, 'reload', 'trigger', 'confirm');
  await page.locator('[data-keyturn=old-key][data-state=stopped]').waitFor();
  const { key } = await auth.api.verifyApiKey({ body: { key: await takeKey(page) } });
  expect(key).toMatchObject({ prefix: 'ci_', metadata: { team: 'ops' } });
  expect((key.expiresAt - key.createdAt) / 3_600_000).toBeCloseTo(8, 2);
});

test('better-auth: its own rate limiter gives a countdown', async () => {
  const rateLimit = { enabled: true, max: 1000, customRules: { '/api-key/create': { window: 60, max: 1 } } };
  const { page } = await openBetterAuth({ rateLimit });
  await ask(page, 'First');
  await takeKey(page);
  await ask(page, 'Second');
  expect(await outcome(page)).toBe('rate_limited');
  expect(await page.getByRole('timer').textContent()).toMatch(/in \d+ seconds/);
});

test.each([400, 409, 422])(
  'the REST adapter reads every page, and takes a %i for a refusal',
  async (status) => {
    const site = await serveHost('rest');
    const keys = Array.from({ length: 25 }, (_, id) => ({ id, name: `Key ${id}` }));
    site.handle = async ({ method, url }) => {
      if (method !== 'GET') return Response.json({ message: 'That key is in use.' }, { status });
      const from = Number(new URL(url).searchParams.get('cursor'));
      return Response.json({ keys: keys.slice(from, from + 10), next: from < 20 ? from + 10 : null });
    };
    const page = await newTab();
    await page.goto(site.url);
    await expect.poll(() => part(page, 'key-item').count()).toBe(25);
    await part(page, 'revoke').last().click();
    await press(page, 'confirm');
    expect(await outcome(page)).toBe('refused');
    expect(await part(page, 'error').textContent()).toBe('That key is in use.');
  },
);

test('the REST adapter revokes on Fastify, which refuses a DELETE with a JSON type and no body', async () => {
  const fastify = createRequire(join(inject('newest'), 'package.json'))('fastify');
  const [site, backend] = [await serveHost('rest'), createMockKeyService()];
  const { apiKey } = await backend.create({ name: 'CI' });
  const server = fastify()
    .get('/api/keys', () => backend.list())
    .delete('/api/keys/:id', async ({ params }, reply) => {
      await backend.revoke(params);
      return reply.code(204).send();
    });
  const origin = await server.listen({ host: '127.0.0.1', port: 0 });
  onTestFinished(() => server.close());
  site.handle = ({ url, method, headers }) => fetch(url.replace(site.url, origin), { method, headers });
  const page = await newTab();
  await page.goto(site.url);
  await press(page, 'revoke', 'confirm');
  await closed(page);
  expect(backend.works(apiKey)).toBe(false);
  expect(page.problems).toEqual([]);
});

test('the REST adapter, behind the password prompt', async () => {
  const [site, backend] = [await serveHost('rest'), createMockKeyService()];
  site.handle = async (request) => {
    if (request.method === 'GET') return Response.json(await backend.list());
    if (request.method === 'POST') return Response.json(await backend.create(await request.json()));
    await backend.revoke({ id: request.url.split('/').at(-1) });
    return new Response(null, { status: 204 });
  };
  const page = await newTab();
  await page.goto(site.url);
  await ask(page, 'CI');
  await page.getByLabel('Password').press('Escape');
  await page.locator('[data-step=confirm]').waitFor();
  await press(page, 'confirm');
  await page.getByRole('button', { name: 'Back' }).click();
  await press(page, 'confirm');
  await page.getByLabel('Password').pressSequentially('wrong\n');
  expect(await outcome(page)).toBe('refused');
  expect(backend.calls.includes('create')).toBe(false);

  await press(page, 'retry', 'confirm');
  await page.getByLabel('Password').pressSequentially('right\n');
  const key = await takeKey(page);
  expect(backend.works(key)).toBe(true);
  await press(page, 'revoke', 'confirm');
  await closed(page);
  expect(backend.works(key)).toBe(false);
  expect(page.problems).toEqual([]);
});
