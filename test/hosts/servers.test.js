// Next.js and Express, with the code of docs/examples/vault, and the Server Action of docs/single-key.md.
import { request } from 'node:http';
import { connect } from 'node:http2';
import { connect as openSocket } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { maskKey } from '../../src/core/index.js';
import { fingerprint } from '../../src/core/key.js';
import { createPostgresVault } from '../../src/server/index.js';
import { respond } from '../../stories/demo/http.js';
import { PLAIN_HOST } from '../support/browser.js';
import { bundlePage } from '../support/bundle.js';
import { startPostgres } from '../support/postgres.js';
import { listen } from '../support/serve.js';
import { run, start } from '../support/shell.js';
import { part, press, serveSite, useChromium, wholeFlow } from '../support/site.js';
import { testLazyEntry } from './lazy.js';
import { answerFor, openRecipe, testRecipe } from './recipes.js';

const newTab = useChromium();
const app = inject('newest');

const env = { KEYTURN_SECRET: crypto.randomUUID(), PORT: '0', HOST: '127.0.0.1' };
let postgres;
afterAll(() => postgres?.stop());
const storageOf = (id) =>
  createPostgresVault({ db: postgres.pool, secret: env.KEYTURN_SECRET }).storageOf(id);

beforeAll(async () => {
  postgres = await startPostgres();
  env.DATABASE_URL = postgres.url;
  const withEnv = Object.entries(env).map((entry) => entry.join('='));
  await run(app, 'env', ...withEnv, 'node', 'migrate.js');
  await run(app, 'env', ...withEnv, 'npx', 'next', 'build');
  await bundlePage(join(app, 'hosts/server.jsx'), join(app, 'built/express/key'));
});

async function startServer(args, SYNCLINE_URL) {
  const server = await start(app, 'node', args, { ...env, SYNCLINE_URL });
  onTestFinished(server.stop);
  return server;
}

/** PostgreSQL refuses each write of a key, until the function that this gives is called. */
async function refuseNewKeys() {
  await postgres.pool.query(`
    CREATE OR REPLACE FUNCTION refuse() RETURNS trigger AS 'BEGIN RAISE ''The disk is full''; END' LANGUAGE plpgsql;
    CREATE TRIGGER refuse BEFORE UPDATE ON keyturn_keys FOR EACH ROW
      WHEN (OLD.ciphertext IS DISTINCT FROM NEW.ciphertext) EXECUTE FUNCTION refuse()`);
  const stop = () => postgres.pool.query('DROP TRIGGER IF EXISTS refuse ON keyturn_keys');
  onTestFinished(stop);
  return stop;
}

const NEXT = ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', '0'];

const regenerate = (key) => ({
  method: 'POST',
  headers: { cookie: 'user=first', 'content-type': 'application/json' },
  body: JSON.stringify({ action: 'regenerate', requestId: crypto.randomUUID(), keyId: fingerprint(key) }),
});

/** A reverse proxy that hides the public host, as nginx does by default. `cuts` says which answers it loses. */
const proxyTo = (url, cuts) => (incoming, outgoing) => {
  const headers = { ...incoming.headers, host: new URL(url).host };
  let body = '';
  incoming.on('data', (chunk) => (body += chunk));
  incoming.pipe(
    request(url + incoming.url, { method: incoming.method, headers }, (answer) =>
      cuts?.(body)
        ? incoming.socket.destroy()
        : answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
    ),
  );
};

describe('keyturn/lazy in a Next.js production build', () => {
  const serve = async () => serveSite(proxyTo((await startServer(NEXT, 'http://127.0.0.1:9')).url));
  testLazyEntry(newTab, serve, '/lazy');
});

describe('the manual’s Server Action in a Next.js production build', () => {
  /** A time zone in which it is now about `hour` o'clock. */
  function zoneAt(hour) {
    const behind = ((new Date().getUTCHours() - hour + 35) % 24) - 11;
    return `Etc/GMT${behind < 0 ? '' : '+'}${behind}`;
  }
  let account, backend, next;
  beforeAll(async () => {
    backend = await listen((incoming, outgoing) =>
      respond(incoming, outgoing, ({ method }) => answerFor(account, method)),
    );
    next = await start(app, 'node', NEXT, { ...env, ACCOUNT_URL: backend.url, TZ: zoneAt(12) });
  });
  afterAll(() => Promise.all([next?.stop(), backend?.close()]));
  function serve(given) {
    account = given;
    return `${next.url}/action`;
  }

  testRecipe(newTab, serve);

  test.each([
    [12, 'Created today'],
    [1, 'Created 1 day ago'],
  ])(
    'with `initial`, the card is in the HTML and stays still, at %i o’clock in the browser',
    async (hour, age) => {
      const url = serve({ key: 'sk_live_51b2e6a804d73f9a', createdAt: new Date(Date.now() - 4 * 3_600_000) });
      const page = await newTab({ timezoneId: zoneAt(hour) });
      let hydrate;
      const held = new Promise((resolve) => (hydrate = resolve));
      await page.route('**/*.js*', (route) => held.then(() => route.continue()));
      await page.goto(`${url}/initial`, { waitUntil: 'commit' });
      await part(page, 'trigger').waitFor();
      await page.waitForFunction(() => document.styleSheets.length);
      expect(await part(page, 'key-row').textContent()).toBe(`${maskKey(account.key)} Created today`);

      // Each layout that any frame has. Other words for the date have another width.
      const layouts = await page.evaluateHandle(
        (parts) => {
          const seen = new Set();
          (function onFrame() {
            const boxOf = (element) => [element.dataset.keyturn, element.getBoundingClientRect()];
            seen.add(JSON.stringify([...document.querySelectorAll(parts)].map(boxOf)));
            requestAnimationFrame(onFrame);
          })();
          return seen;
        },
        hour === 12 ? '[data-keyturn]' : '[data-keyturn]:not(time)',
      );
      const read = page.waitForResponse((response) => response.request().method() === 'POST');
      hydrate();
      await read;
      await page.waitForTimeout(300); // A read that agrees leaves nothing to wait for.
      expect(await part(page, 'age').textContent()).toBe(age);
      expect(await layouts.evaluate((seen) => [...seen])).toHaveLength(1);
      expect(page.problems).toEqual([]);
    },
  );

  test('with `initial`, Done refreshes the page, and nothing before it does', async () => {
    const page = await newTab();
    await page.goto(`${serve({ key: 'sk_live_51b2e6a804d73f9a' })}/initial`, { waitUntil: 'networkidle' });
    const serversHint = () => page.locator('main').getAttribute('data-hint');
    const oldHint = maskKey(account.key);
    await press(page, 'trigger', 'confirm', 'acknowledge');
    expect(await part(page, 'new-key').textContent()).toBe(account.key);
    expect(await serversHint()).toBe(oldHint);
    await press(page, 'done');
    await expect.poll(serversHint).toBe(maskKey(account.key));
    expect(await part(page, 'current-key').textContent()).toBe(maskKey(account.key));
    expect(page.problems).toEqual([]);
  });

  test('a thrown KeyServiceError is no clear answer, and onProblem says to return it', async () => {
    const { page, sent } = await openRecipe(await newTab(), serve);
    account.refusal = 409;
    await press(page, 'trigger', 'confirm');
    expect(await part(page, 'error').textContent()).toContain('no clear answer');
    expect(page.problems).toContainEqual(expect.stringMatching(/^onProblem: .*must return a refusal/));
    expect(sent).toHaveLength(1);
  });
});

test('a held key in a Next.js production build, from a server component', async () => {
  const next = await startServer(NEXT, 'http://127.0.0.1:9');
  const site = await serveSite(proxyTo(next.url));
  const page = await newTab({ url: site.url, key: site.syncline.keyOf() });
  const keys = [site.syncline.keyOf()];
  await page.goto(site.url);
  keys.push(await wholeFlow(page, site));
  const html = await (await page.reload()).text();
  expect(html).toContain('data-keyturn="root"');
  expect(html).toContain('data-sample="sk_user_••••••••cdef"');
  for (const key of keys) expect(html).not.toContain(key);
  await wholeFlow(page, site);
  expect(page.problems).toEqual([]);
});

describe.each([
  ['Next.js', NEXT, '/key'],
  ['Express 5', ['servers/listen.js', 'built/express/key'], '/'],
  ['Express 4', ['v4/servers/listen.js', 'built/express/key'], '/'],
])('a key on a server in %s', (_name, args, path) => {
  test('SIGTERM, with the tab closed, loses no key and no audit event', async () => {
    const { syncline, url, posts } = await serveSite();
    const server = await startServer(args, url);
    await storageOf('first').save(syncline.keyOf());
    const tab = new AbortController();
    syncline.failNext('hang');
    fetch(`${server.url}/api/key`, { ...regenerate(syncline.keyOf()), signal: tab.signal }).catch(() => {});
    await expect.poll(posts).toBe(1);
    tab.abort();
    const stopped = server.stop();
    await sleep(1000);
    syncline.release();
    await stopped;
    expect(await storageOf('first').load()).toBe(syncline.keyOf());
    expect(server.output()).toContain('api_key_regenerated');
  });

  test('a key that the vault does not take is shown, and Try Saving Again saves it', async () => {
    const { syncline, url, posts } = await serveSite();
    const server = await startServer(args, url);
    await storageOf('first').save(syncline.keyOf());
    const page = await newTab();
    await page.context().addCookies([{ name: 'user', value: 'first', url: server.url }]);
    await page.goto(server.url + path);
    await part(page, 'current-key').waitFor();
    const unlock = await refuseNewKeys();
    await press(page, 'trigger', 'confirm');
    await part(page, 'not-saved').waitFor();
    expect(await part(page, 'new-key').textContent()).toBe(syncline.keyOf());
    expect(await storageOf('first').load()).not.toBe(syncline.keyOf());

    await unlock();
    await press(page, 'save-again');
    await part(page, 'not-saved').waitFor({ state: 'detached' });
    await press(page, 'acknowledge', 'done');
    await page.locator('[data-keyturn=root][data-state=ready]').waitFor();
    expect(await part(page, 'current-key').textContent()).toBe(maskKey(syncline.keyOf()));
    expect(await storageOf('first').load()).toBe(syncline.keyOf());
    expect(posts()).toBe(1);
  });

  test.each(['127.0.0.1', PLAIN_HOST])(
    'behind a proxy at %s, with the connection cut after the rotation',
    async (host) => {
      const { syncline, url, posts } = await serveSite();
      const server = await startServer(args, url);
      await storageOf('first').remove();
      let cuts = 0;
      const proxy = await listen(proxyTo(server.url, (body) => body.includes('"regenerate"') && cuts-- > 0));
      onTestFinished(proxy.close);
      const origin = proxy.url.replace('127.0.0.1', host);
      const page = await newTab();
      await page.goto(origin + path);
      await page.locator('[data-state=signed_out]').waitFor();

      await page.context().addCookies([{ name: 'user', value: 'first', url: origin }]);
      await press(page, 'retry');
      await part(page, 'key-input').fill(syncline.keyOf());
      await press(page, 'key-submit');

      // Once, which the browser's own resend makes good; then always, which only the recovery does.
      for (const [round, count] of [1, Infinity].entries()) {
        await expect.poll(() => part(page, 'current-key').textContent()).toBe(maskKey(syncline.keyOf()));
        cuts = count;
        await press(page, 'trigger', 'confirm');
        expect(await part(page, 'new-key').textContent()).toEqual(syncline.keyOf());
        expect(posts()).toEqual(round + 1);
        await press(page, 'acknowledge', 'done');
      }
      await expect
        .poll(() => server.output().match(/"user_id":"first".*"api_key_regenerated"/g))
        .toHaveLength(2);
      const everywhere = [await page.content(), await page.context().storageState(), server.output()];
      expect(JSON.stringify(everywhere)).not.toContain(syncline.keyOf());

      // The guards hold through the framework too.
      const post = (body, headers) =>
        fetch(`${server.url}/api/key`, {
          method: 'POST',
          body,
          headers: { Cookie: 'user=first', 'Content-Type': 'application/json', ...headers },
        });
      const statuses = [
        await post(JSON.stringify(['x'.repeat(20_000)])),
        await post('{'),
        await post('{}', { Origin: 'https://evil.example' }),
      ];
      expect(statuses.map(({ status }) => status)).toEqual([413, 400, 403]);
    },
  );
});

describe('toNodeHandler', () => {
  async function signIn(args) {
    const { syncline, url } = await serveSite();
    await storageOf('first').save(syncline.keyOf());
    return { syncline, server: await startServer(args, url) };
  }

  /** Sends `head` as it is, and gives the status of the answer. */
  async function statusOf(url, head, rest = 'Connection: close\r\n\r\n') {
    const socket = openSocket(Number(new URL(url).port), '127.0.0.1');
    socket.write(`${head}\r\n${rest}`);
    return Number((await text(socket)).split(' ')[1]);
  }

  test.each([
    ['Express 4 after its JSON parser', ['v4/servers/listen.js', 'built/express/key']],
    ['Express 4 with no parser', ['servers/bridges.js', 'unparsed']],
    ['Express 4 after a raw parser', ['servers/bridges.js', 'raw']],
    ['Node’s http', ['servers/bridges.js', 'http']],
    ['Fastify', ['servers/bridges.js', 'fastify']],
  ])('%s survives odd requests, and then rotates', async (_name, args) => {
    const { syncline, server } = await signIn(args);
    expect(await statusOf(server.url, 'TRACE /api/key HTTP/1.1\r\nHost: a')).toBe(405);
    expect(await statusOf(server.url, 'GET /api/key HTTP/1.1\r\nHost: a b@[')).toBe(401);
    expect(await statusOf(server.url, 'POST /api/key HTTP/1.1\r\nHost: a')).toBe(400);
    const cutShort = openSocket(Number(new URL(server.url).port), '127.0.0.1');
    cutShort
      .end(
        'POST /api/key HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: 99\r\n\r\n{',
      )
      .resume();
    const large = await fetch(`${server.url}/api/key`, {
      ...regenerate(''),
      body: JSON.stringify(['x'.repeat(90_000)]),
    });
    expect(large.status).toBe(413);
    const answer = await (await fetch(`${server.url}/api/key`, regenerate(syncline.keyOf()))).json();
    expect(answer).toMatchObject({ apiKey: syncline.keyOf(), saved: true });
  });

  test('Fastify over HTTP/2 rotates', async () => {
    const { syncline, server } = await signIn(['servers/bridges.js', 'http2']);
    const { headers, body } = regenerate(syncline.keyOf());
    const session = connect(server.url);
    const answer = await text(
      session.request({ ':method': 'POST', ':path': '/api/key', ...headers }).end(body),
    );
    session.close();
    expect(JSON.parse(answer)).toMatchObject({ apiKey: syncline.keyOf(), saved: true });
  });
});
