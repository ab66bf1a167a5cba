// newest/cached: Next.js with `cacheComponents`, which hides a route that one leaves, and keeps its state.
import { request } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, inject, test } from 'vitest';
import { respond } from '../../stories/demo/http.js';
import { listen } from '../support/serve.js';
import { run, start } from '../support/shell.js';
import { closed, part, press, useChromium } from '../support/site.js';

const newTab = useChromium();
const app = join(inject('newest'), 'cached');
const NEXT = '../node_modules/next/dist/bin/next';

const hintOf = (key) => `****-****-${key.slice(-4)}`;
// The mask has dashes that the keys lack, so only its last characters can be compared.
const NEW_KEY = 'sk_live_7c1e90d45b28c0de';
const ADAS = { key: 'sk_live_51b2e6a804d73f9a', keys: [{ id: '1', name: 'CI', hint: '****-****-aa11' }] };
const BOBS = {
  key: 'sk_live_08fd2c4791e677b0',
  keys: [{ id: '1', name: 'Deploys', hint: '****-****-bb22' }],
};

/** `changes` has each request that changed a key. While `held` is a promise, their answers wait for it. */
let backend;
beforeEach(() => void (backend = { ada: { ...ADAS }, bob: { ...BOBS }, changes: [], held: undefined }));

function holdAnswers() {
  let release;
  backend.held = new Promise((resolve) => (release = resolve));
  return release;
}

async function answer(incoming) {
  const { method, headers } = incoming;
  const { pathname } = new URL(incoming.url);
  if (pathname === '/api/session') {
    const cookie = method === 'POST' ? `user=${await incoming.text()}` : 'user=; Max-Age=0';
    return Response.json({}, { headers: { 'Set-Cookie': `${cookie}; Path=/; HttpOnly` } });
  }
  const user = /user=(\w+)/.exec(headers.get('Cookie'))?.[1];
  const account = backend[user];
  if (!account) return Response.json({}, { status: 401 });
  if (method === 'GET')
    return Response.json(pathname === '/api/keys' ? account.keys : { hint: hintOf(account.key) });
  backend.changes.push(`${user} ${method} ${pathname}`);
  Object.assign(account, method === 'POST' ? { key: NEW_KEY } : { keys: [] });
  await backend.held;
  return Response.json(method === 'POST' ? { apiKey: NEW_KEY } : {});
}

let next, site;
beforeAll(async () => {
  await run(app, 'node', NEXT, 'build');
  site = await listen((incoming, outgoing) => {
    const { url, method, headers } = incoming;
    if (url.startsWith('/api/')) return void respond(incoming, outgoing, answer);
    incoming.pipe(
      request(next.url + url, { method, headers }, (page) =>
        page.pipe(outgoing.writeHead(page.statusCode, page.headers)),
      ),
    );
  });
  next = await start(app, 'node', [NEXT, 'start', '--hostname', '127.0.0.1', '--port', '0']);
});
afterAll(() => Promise.all([site?.close(), next?.stop()]));

const follow = (page, name) => page.getByRole('link', { name }).click();
const shown = (page, name) => part(page, name).filter({ visible: true });
const hintIs = (page, key) =>
  expect.poll(() => shown(page, 'current-key').textContent()).toMatch(key.slice(-4));

async function signIn(page, name) {
  await page.getByLabel('Name').fill(name);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByText(`Welcome, ${name}`).waitFor();
}

/** Ada has come to `link` from the home page. Its card is marked, so that a new one cannot pass for it. */
async function open(link) {
  const page = await newTab();
  await page.goto(site.url);
  await page.waitForFunction(() => window.host);
  await signIn(page, 'ada');
  await follow(page, link);
  await page.locator('[data-keyturn=root][data-state=ready]').evaluate((card) => (card.dataset.first = ''));
  return page;
}

const firstCard = (page) => page.locator('[data-first]');

/** Back, which works under a dialog. The route must stay in the document, hidden as <Activity> does it. */
async function leave(page) {
  await page.goBack();
  await firstCard(page).waitFor({ state: 'hidden' });
  expect(await page.locator('main:has([data-first])').getAttribute('style')).toBe(
    'display: none !important;',
  );
}

async function comeBack(page, go = () => page.goForward()) {
  await go();
  await firstCard(page).waitFor();
}

/** Notes the text in sight from now on. What it gives ends that, with the text of each frame and of each change. */
async function watch(page) {
  const seen = await page.evaluateHandle(() => {
    const seen = { frames: new Set(), changes: new Set() };
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    new MutationObserver(() => seen.changes.add(document.body.innerText)).observe(document, everything);
    (function onFrame() {
      seen.frames.add(document.body.innerText);
      requestAnimationFrame(onFrame);
    })();
    return seen;
  });
  return () =>
    seen.evaluate(async ({ frames, changes }) => {
      await new Promise(requestAnimationFrame);
      return { frames: [...frames], changes: [...changes] };
    });
}

async function expectKeyInEachFrame(stop) {
  const { frames } = await stop();
  expect(frames.filter((text) => !text.includes(NEW_KEY))).toEqual([]);
}

/** `bobs` is a text of Bob's own, which shows that the watch saw his page. */
async function expectNothingOfAdas(stop, bobs) {
  const texts = Object.values(await stop()).flat();
  expect(texts.join()).toContain(bobs);
  expect(texts.filter((text) => /c0de|3f9a|aa11|\bCI\b|Yes, |never shown/.test(text))).toEqual([]);
}

async function finish(page) {
  await press(page, 'acknowledge', 'done');
  await closed(page);
  await hintIs(page, NEW_KEY);
  expect(await page.content()).not.toContain(NEW_KEY);
  expect(backend.changes).toEqual(['ada POST /api/key']);
  expect(page.problems).toEqual([]);
}

test.each(['away', 'back'])(
  'a route is left in mid-request, and the key arrives when its owner is %s',
  async (when) => {
    const page = await open('One key');
    const release = holdAnswers();
    await press(page, 'trigger', 'confirm');
    await expect.poll(() => backend.changes).toHaveLength(1);
    await leave(page);
    expect(await shown(page, 'dialog').count()).toBe(1);
    if (when === 'back') await comeBack(page);
    release();
    expect(await shown(page, 'new-key').textContent()).toBe(NEW_KEY);

    const stop = await watch(page);
    if (when === 'back') await leave(page);
    await comeBack(page);
    await hintIs(page, NEW_KEY);
    await expectKeyInEachFrame(stop);
    await finish(page);
    await follow(page, 'Home'); // The page is not left locked.
  },
);

test('a new key stays in sight while its route is refreshed, left and shown again', async () => {
  const page = await open('One key');
  await press(page, 'trigger', 'confirm');
  await shown(page, 'new-key').waitFor();
  const stop = await watch(page);
  const render = () => page.locator('main').getAttribute('data-render');
  const before = await render();
  await page.evaluate(() => window.host.router.refresh());
  await expect.poll(render).not.toBe(before);
  await leave(page);
  await comeBack(page);
  await hintIs(page, NEW_KEY);
  await expectKeyInEachFrame(stop);
  await finish(page);
});

test('the next person under the same id gets neither the list nor the question of a hidden route', async () => {
  const page = await open('Several keys');
  await press(page, 'revoke');
  expect(await part(page, 'dialog').innerText()).toMatch(/Revoke .*CI/);
  await leave(page);
  await page.getByRole('button', { name: 'Sign out' }).click();
  const stop = await watch(page);
  await signIn(page, 'bob');
  await comeBack(page, () => follow(page, 'Several keys'));
  await page.getByText('Deploys').first().waitFor();
  await expectNothingOfAdas(stop, 'Deploys');
  expect(await part(page, 'dialog').count()).toBe(0);
  expect(backend.changes).toEqual([]);
  expect(page.problems).toEqual([]);
});

test.each(['was only asked for', 'is on its way', 'is on screen', 'was acknowledged'])(
  'the next person under the same id gets nothing of a key that %s',
  async (stage) => {
    const page = await open('One key');
    const release = holdAnswers();
    await press(page, 'trigger');
    if (stage !== 'was only asked for') {
      await press(page, 'confirm');
      await expect.poll(() => backend.changes).toHaveLength(1);
    }
    if (stage === 'is on screen' || stage === 'was acknowledged') {
      release();
      await shown(page, 'new-key').waitFor();
    }
    if (stage === 'was acknowledged') await finish(page);
    await leave(page);
    await page.evaluate(() => window.host.signOut());
    const stop = await watch(page);
    await signIn(page, 'bob');
    await comeBack(page, () => follow(page, 'One key'));
    await hintIs(page, BOBS.key);
    release();
    // The lock is freed once the page has dealt with Ada's answer.
    await expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).held)).toEqual([]);
    await expectNothingOfAdas(stop, hintOf(BOBS.key));
    for (const text of [NEW_KEY, hintOf(ADAS.key)]) expect(await page.content()).not.toContain(text);
    expect(await part(page, 'dialog').count()).toBe(0);
    expect(backend.bob).toEqual(BOBS);
  },
);
