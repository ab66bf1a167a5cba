// The adapter of docs/examples against a real Gitea.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { linesOf } from '../package/manual.js';
import { startGitea } from '../support/gitea.js';
import { closed, outcome, part, press, useChromium } from '../support/site.js';
import { serveHost } from './serveHost.js';

const newTab = useChromium();
let gitea;
beforeAll(async () => void (gitea = await startGitea('ada')));
afterAll(() => gitea?.stop());

/** Every token that this test has held, with its name. */
const tokens = new Map();

async function addToken(name, scopes) {
  const { sha1 } = await (await gitea.asUser('POST', '', JSON.stringify({ name, scopes }))).json();
  tokens.set(sha1, name);
  return sha1;
}

/** What a token may read: the person's profile, and their notifications. */
const rightsOf = (token) =>
  Promise.all(['/user', '/notifications'].map((path) => gitea.statusOf(token, path)));

/** A token has a row exactly if Gitea accepts it. `lost` is how many rows have a token that nobody holds. */
async function agrees(page, lost = 0) {
  const alive = [];
  for (const [token, name] of tokens)
    if ((await gitea.statusOf(token, '/user')) !== 401) alive.push(`${name} …${token.slice(-8)}`);
  const rows = () =>
    page
      .locator('[data-keyturn=key-item]:not([data-state=unseen])')
      .evaluateAll((items) =>
        items
          .map((item) => `${item.querySelector('bdi').textContent} ${item.querySelector('code').textContent}`)
          .sort(),
      );
  await expect.poll(rows).toEqual(alive.sort());
  expect(await page.locator('[data-state=unseen]').count()).toBe(lost);
}

test('the adapter has at most 40 lines', () => {
  expect(linesOf('adapters/gitea.ts')).toBeLessThanOrEqual(40);
});

test('65 tokens: create with scopes, a taken name, regenerate, revoke, and a socket reset', async () => {
  for (let index = 1; index < 65; index++) await addToken(`job-${index}`, ['read:issue']);
  // No option names `public-only`.
  const oldToken = await addToken('Mirror', ['public-only', 'read:user']);
  const site = await serveHost('gitea');
  const calls = [];
  const hooks = {};
  site.handle = async (request) => {
    const { pathname, search } = new URL(request.url);
    const body = (await request.text()) || undefined;
    calls.push(`${request.method} ${search}`.trim());
    if (body) await hooks.beforeCreate?.();
    const response = await gitea.asUser(request.method, pathname.replace('/api/tokens', '') + search, body);
    if (body && response.ok) hooks.afterCreate?.();
    if (request.method === 'GET')
      return Response.json((await response.json()).filter(({ name }) => name !== hooks.hidden));
    return new Response(response.status === 204 ? null : await response.text(), { status: response.status });
  };
  const posts = () => calls.filter((call) => call === 'POST').length;
  const page = await newTab();
  await page.goto(site.url);
  await page.getByText('65 keys').waitFor();
  expect(calls).toContain('GET ?page=3&limit=30');
  expect(await page.getByText('Last used').count()).toBe(0);
  await agrees(page);

  async function askFor(name) {
    await press(page, 'create');
    await part(page, 'name-input').fill(name);
    await page.getByRole('radiogroup', { name: 'notification' }).getByLabel('Read').check();
    await press(page, 'confirm');
  }
  async function takeKey(name) {
    const token = await part(page, 'new-key').textContent();
    await press(page, 'acknowledge', 'done');
    tokens.set(token, name);
    await agrees(page);
    return token;
  }

  // A name from the last page is refused here. One that is taken at the last moment is refused by Gitea.
  await askFor('job-1');
  await page.getByText('Another key has this name').waitFor();
  expect(posts()).toBe(0);
  hooks.beforeCreate = () => addToken('Raced', ['read:issue']);
  await part(page, 'name-input').fill('Raced');
  await press(page, 'confirm');
  // The list cannot tell a colleague's key of that name from ours, whose answer was lost.
  expect(await outcome(page)).toBe('key_lost');
  delete hooks.beforeCreate;
  await press(page, 'cancel');
  await page.getByRole('button', { name: /^Revoke Raced/ }).click();
  await press(page, 'confirm');
  await closed(page);
  await agrees(page);

  await askFor('Deploy');
  const deploy = await takeKey('Deploy');
  expect(await rightsOf(deploy)).toEqual([403, 200]);

  const oldRights = await rightsOf(oldToken);
  await part(page, 'search').fill('mirror');
  await page.getByRole('button', { name: /^Regenerate Mirror/ }).click();
  expect(await part(page, 'dialog').textContent()).toMatch(/public-only.*user: Read/);
  await press(page, 'confirm');
  await page.locator('[data-keyturn=old-key][data-state=stopped]').waitFor();
  const mirror = await part(page, 'new-key').textContent();
  await press(page, 'acknowledge', 'done');
  tokens.set(mirror, 'Mirror-v2');
  await expect.poll(() => part(page, 'key-item').textContent()).toMatch(/Mirror-v2.*public-only.*user: Read/);
  await part(page, 'search').clear();
  await agrees(page);
  expect(await rightsOf(mirror)).toEqual(oldRights);
  expect(await rightsOf(oldToken)).toEqual([401, 401]);

  await page.getByRole('button', { name: /^Revoke Deploy/ }).click();
  await press(page, 'confirm');
  await closed(page);
  expect(await rightsOf(deploy)).toEqual([401, 401]);
  await agrees(page);

  hooks.afterCreate = () => {
    throw new Error('The socket is reset');
  };
  await askFor('Lost');
  expect(await outcome(page)).toBe('key_lost');
  await press(page, 'cancel');
  await agrees(page, 1);
  expect(await page.locator('[data-state=unseen]').textContent()).toMatch(/^Lost/);

  delete hooks.afterCreate;
  // Where the list lacks the name, Gitea's own refusal comes back to the field.
  hooks.hidden = 'job-2';
  await press(page, 'reload');
  await page.getByText('65 keys').waitFor();
  await askFor('job-2');
  await page.getByText('name has been used already').waitFor();
  expect(await part(page, 'name-input').getAttribute('aria-invalid')).toBe('true');
});
