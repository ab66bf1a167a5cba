// docs/examples/django as it stands, in a production bundle, on Debian's Django REST framework.
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { linesOf } from '../package/manual.js';
import { startDjango } from '../support/django.js';
import { clipboard, closed, focusIs, outcome, part, press, useChromium } from '../support/site.js';

const newTab = useChromium();
let django;
afterAll(() => django?.stop());

beforeAll(async () => {
  const folder = join(inject('newest'), 'examples/django');
  await build({
    absWorkingDir: folder,
    entryPoints: ['main.jsx'],
    outdir: 'public',
    bundle: true,
    minify: true, // It also sets NODE_ENV to production.
    jsx: 'automatic',
  });
  django = await startDjango(folder, ['ada', 'bob', 'cy', 'di']);
});

async function open(username, search = '') {
  const page = await newTab();
  await page.goto(django.url + search);
  await django.signIn(page, username);
  return page;
}

async function makeKey(page) {
  await press(page, 'trigger', 'confirm');
  const key = await part(page, 'new-key').textContent();
  await press(page, 'acknowledge', 'done');
  await closed(page);
  await expect.poll(() => part(page, 'current-key').textContent()).toBe(`••••••••${key.slice(-4)}`);
  return key;
}

/** What the example's `onProblem` has logged. */
const problemsOf = (page) =>
  page.problems.filter((line) => line.startsWith('{')).map((line) => JSON.parse(line));

test('the adapter has at most ten lines', () => {
  expect(linesOf('django/Settings.jsx')).toBeLessThanOrEqual(10);
});

test('the first key, and then a regenerate, after which the old one is refused', async () => {
  const page = await open('ada');
  await expect.poll(() => part(page, 'trigger').textContent()).toBe('Create API Key');
  const first = await makeKey(page);
  expect(await django.ownerOf(first)).toBe('ada');

  const second = await makeKey(page);
  expect([await django.ownerOf(first), await django.ownerOf(second)]).toEqual([401, 'ada']);
  await page.reload();
  await expect.poll(() => part(page, 'key-row').textContent()).toMatch(/today/);
  expect(await page.content()).not.toContain(second);
  expect(page.problems).toEqual([]);
});

test('an ended session says to reload, which leads to the sign-in page', async () => {
  const page = await open('bob');
  const key = await makeKey(page);
  await press(page, 'trigger');
  await page.context().clearCookies({ name: 'sessionid' });
  await press(page, 'confirm');
  expect(await outcome(page)).toBe('forbidden');
  expect(await part(page, 'error').textContent()).toMatch(/session may have expired.*Reload the page/);
  expect(await django.ownerOf(key)).toBe('bob');

  await page.reload();
  await django.signIn(page, 'bob');
  expect(await django.ownerOf(await makeKey(page))).toBe('bob');
});

test('a missing CSRF cookie says to reload, which mends it, and reaches onProblem', async () => {
  const page = await open('cy');
  const key = await makeKey(page);
  await page.context().clearCookies({ name: 'csrftoken' });
  await press(page, 'trigger', 'confirm');
  expect(await outcome(page)).toBe('forbidden');
  expect(await part(page, 'error').textContent()).toMatch(/nothing was changed\. Reload the page/);
  expect(problemsOf(page)).toMatchObject([{ status: 403, message: expect.stringContaining('CSRF header') }]);
  expect(await django.ownerOf(key)).toBe('cy');

  await page.reload();
  expect(await django.ownerOf(await makeKey(page))).toBe('cy');
});

test('a readable key is the one that works after create, copy, reload, a lost answer and revoke', async () => {
  const page = await open('di', '?readable');
  async function keyOnCard() {
    await press(page, 'show-key');
    const key = await page.getByRole('textbox').textContent();
    await press(page, 'show-key');
    expect(await page.content()).not.toContain(key);
    return key;
  }
  async function regenerate() {
    await press(page, 'trigger', 'confirm');
    const key = await part(page, 'new-key').textContent();
    await press(page, 'done');
    await closed(page);
    return key;
  }

  await expect.poll(() => part(page, 'trigger').textContent()).toBe('Create API Key');
  const first = await regenerate();
  expect([await keyOnCard(), await django.ownerOf(first)]).toEqual([first, 'di']);
  await press(page, 'copy-current');
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  expect(await clipboard(page)).toBe(first);
  await page.reload();
  expect([await keyOnCard(), await django.ownerOf(first)]).toEqual([first, 'di']);
  expect(page.problems).toEqual([]);

  const lost = [];
  await page.route('**/me/readable-key', async (route) => {
    if (route.request().method() !== 'POST') return route.continue();
    lost.push(await (await route.fetch()).json());
    await route.abort('connectionreset');
  });
  const second = await regenerate();
  expect(lost).toEqual([{ api_key: second }]);
  expect(await keyOnCard()).toBe(second);
  expect([await django.ownerOf(first), await django.ownerOf(second)]).toEqual([401, 'di']);

  await press(page, 'revoke', 'confirm');
  await focusIs(page, 'trigger');
  expect(await part(page, 'root').getAttribute('data-state')).toBe('empty');
  expect(await part(page, 'current-key').count()).toBe(0);
  expect(await django.ownerOf(second)).toBe(401);
  for (const key of [first, second]) expect(page.problems.join()).not.toContain(key);
});
