// docs/examples/express as it stands, behind a proxy that can lose or hold an answer.
import { request } from 'node:http';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, expect, inject, onTestFinished, test } from 'vitest';
import { maskKey } from '../../src/core/index.js';
import en from '../../src/locales/en.js';
import { text } from 'node:stream/consumers';
import { listen } from '../support/serve.js';
import { start } from '../support/shell.js';
import { closed, outcome, part, press, useChromium } from '../support/site.js';

const newTab = useChromium();
const folder = join(inject('newest'), 'examples/express');

beforeAll(() =>
  build({
    absWorkingDir: folder,
    entryPoints: ['main.jsx'],
    outdir: 'public',
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
  }),
);

async function signIn(page, url, name) {
  await page.goto(url);
  await page.getByLabel('Name').fill(name);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.locator('[data-keyturn=root]:not([data-state=loading])').waitFor();
}

async function signOut(page, url) {
  const other = await page.context().newPage();
  await other.goto(url);
  await other.getByRole('button', { name: 'Sign out' }).click();
  await other.getByLabel('Name').waitFor();
  return other;
}

async function makeKey(page) {
  await press(page, 'trigger', 'confirm');
  const key = await part(page, 'new-key').textContent();
  await press(page, 'acknowledge', 'done');
  await closed(page);
  return key;
}

/** Ada is signed in. `site.made` has each key that the server made, whether or not its answer got through. */
async function open() {
  const server = await start(folder, 'node', ['server.js'], { PORT: '0' });
  onTestFinished(server.stop);
  const site = { made: [], posts: 0, onAnswer: undefined };
  const proxy = await listen((incoming, outgoing) => {
    const { method, url, headers } = incoming;
    const isRegenerate = method === 'POST' && url === '/me/api-key';
    if (isRegenerate) site.posts++;
    const forward = request(server.url + url, { method, headers }, async (answer) => {
      const body = await text(answer);
      if (isRegenerate && answer.statusCode === 200) site.made.push(JSON.parse(body).apiKey);
      if (isRegenerate) await site.onAnswer?.(incoming.socket);
      outgoing.writeHead(answer.statusCode, answer.headers).end(body);
    });
    incoming.pipe(forward);
  });
  onTestFinished(proxy.close);
  const page = await newTab();
  await signIn(page, proxy.url, 'ada');
  /** The server's own answer to a key. */
  async function ownerOf(key) {
    const response = await fetch(`${server.url}/v1/whoami`, { headers: { 'X-API-Key': key } });
    return response.ok ? (await response.json()).userId : response.status;
  }
  return { page, site, ownerOf, url: proxy.url };
}

const hintIs = (page, key) => expect.poll(() => part(page, 'current-key').textContent()).toBe(maskKey(key));

test('the first key, and then a regenerate', async () => {
  const { page, site, ownerOf } = await open();
  expect(await part(page, 'trigger').textContent()).toBe('Create API Key');
  const first = await makeKey(page);
  expect(await ownerOf(first)).toBe('ada');
  await hintIs(page, first);

  const second = await makeKey(page);
  expect([await ownerOf(first), await ownerOf(second)]).toEqual([401, 'ada']);
  expect(site.posts).toBe(2);
  expect(JSON.stringify([await page.content(), await page.context().storageState()])).not.toContain(second);
  await page.reload();
  await hintIs(page, second);
  expect(await part(page, 'key-row').textContent()).toContain('Last used today');
  expect(page.problems.filter((problem) => !problem.includes('404'))).toEqual([]);
});

test('a socket reset after the key was replaced is key_lost', async () => {
  const { page, site, ownerOf } = await open();
  const old = await makeKey(page);
  // The browser resends on each connection that it has kept open, so those answers are lost too.
  site.onAnswer = (socket) => socket.resetAndDestroy();
  await press(page, 'trigger', 'confirm');
  expect(await part(page, 'error').textContent()).toBe(en.messages.newKeyLost);
  expect(await ownerOf(old)).toBe(401);
  await hintIs(page, site.made.at(-1));
});

test('after a reset that the browser’s own resend makes good, the key on screen is the one that works', async () => {
  const { page, site, ownerOf } = await open();
  const old = await makeKey(page);
  site.onAnswer = (socket) => ((site.onAnswer = undefined), socket.resetAndDestroy());
  const shown = await makeKey(page);
  expect(site.made).toEqual([old, expect.any(String), shown]);
  expect(await Promise.all(site.made.map(ownerOf))).toEqual([401, 401, 'ada']);
});

test('a 429 counts down, and the old key works', async () => {
  const { page, ownerOf } = await open();
  let key;
  for (let count = 0; count < 5; count++) key = await makeKey(page);
  await press(page, 'trigger', 'confirm');
  expect(await outcome(page)).toBe('rate_limited');
  expect(await part(page, 'error').textContent()).toMatch(
    /nothing was changed.*You can try again in \d+ seconds/,
  );
  expect(await ownerOf(key)).toBe('ada');
});

test('a sign-out in another tab during the request drops the key, and the old one is no longer on the card', async () => {
  const { page, site, ownerOf, url } = await open();
  const old = await makeKey(page);
  let release;
  site.onAnswer = () => new Promise((resolve) => (release = resolve));
  await press(page, 'trigger', 'confirm');
  await expect.poll(() => site.made).toHaveLength(2);
  await signOut(page, url);
  await closed(page);
  release();
  await page.locator('[data-state=signed_out]').waitFor();
  for (const key of site.made) expect(await page.content()).not.toContain(maskKey(key).slice(-8));
  expect(await page.content()).not.toContain(site.made[1]);
  expect([await ownerOf(old), await ownerOf(site.made[1])]).toEqual([401, 'ada']);
});

test('another person’s cookie under an open question sends nothing', async () => {
  const { page, site, ownerOf, url } = await open();
  const adas = await makeKey(page);
  const elsewhere = await newTab();
  await signIn(elsewhere, url, 'bob');
  const bobs = await makeKey(elsewhere);
  await press(page, 'trigger');
  await page.context().addCookies(await elsewhere.context().cookies());
  await press(page, 'confirm');
  expect(await outcome(page)).toBe('changed_elsewhere');
  expect(site.posts).toBe(2);
  expect([await ownerOf(adas), await ownerOf(bobs)]).toEqual(['ada', 'bob']);
});

test('an ended session brings back the sign-in form', async () => {
  const { page } = await open();
  await page.context().clearCookies();
  await press(page, 'trigger', 'confirm');
  expect(await outcome(page)).toBe('signed_out');
  await press(page, 'cancel');
  await page.getByLabel('Name').fill('ada');
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByRole('button', { name: 'Sign out' }).waitFor();
});

test('a sign-in with no name is a 400, and a taken port is named', async () => {
  const server = await start(folder, 'node', ['server.js'], { PORT: '0' });
  onTestFinished(server.stop);
  for (const body of [undefined, new URLSearchParams('name='), new URLSearchParams('name=a&name=b')])
    expect((await fetch(`${server.url}/sign-in`, { method: 'POST', body })).status).toBe(400);
  await expect(start(folder, 'node', ['server.js'], { PORT: new URL(server.url).port })).rejects.toThrow(
    'EADDRINUSE',
  );
});
