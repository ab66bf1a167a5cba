// The cases that every recipe of docs/single-key.md must pass, and the backend that they share.
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { maskKey } from '../../src/core/index.js';
import { listen } from '../support/serve.js';
import { outcome, part, press } from '../support/site.js';

const MESSAGE = 'Your plan has no API access.';
const newKey = () => `sk_live_${crypto.randomUUID().replaceAll('-', '')}`;

/** One person's key, as `/me/api-key` gives it. `account.refusal` is the status with which a POST fails. */
export function answerFor(account, method) {
  if (account.isSignedOut) return Response.json({ message: 'Sign in.' }, { status: 401 });
  const { key, createdAt } = account;
  if (method === 'GET') return key ? Response.json({ hint: maskKey(key), createdAt }) : new Response();
  if (account.refusal)
    return Response.json({ message: MESSAGE }, { status: account.refusal, headers: { 'Retry-After': '40' } });
  account.key = newKey();
  return Response.json({ apiKey: account.key });
}

/**
 * Opens the page at the address that `serve(account)` gives, through a proxy. `wire.onRequest` and `wire.onAnswer` run
 * around a regenerate. `sent` has those that the client sent, without any that the browser sent again by itself.
 */
export async function openRecipe(page, serve, account = { key: newKey() }) {
  const [target, wire, sent] = [new URL(await serve(account)), {}, []];
  let firstAction;
  /** Every Server Action is a POST, and the first that a page calls is `current`. */
  const isRegenerate = (method, { 'next-action': action }) =>
    action ? action !== (firstAction ??= action) : method === 'POST';
  const proxy = await listen(async (incoming, outgoing) => {
    const { method, url, headers } = incoming;
    const body = await buffer(incoming);
    const hooks = isRegenerate(method, headers) ? wire : {};
    hooks.onRequest?.();
    request(target.origin + url, { method, headers }, async (answer) => {
      const content = await buffer(answer);
      await hooks.onAnswer?.(incoming.socket);
      outgoing.writeHead(answer.statusCode, answer.headers).end(content);
    })
      .on('error', () => incoming.socket.destroy())
      .end(body);
  });
  onTestFinished(proxy.close);
  page.on('request', (call) => isRegenerate(call.method(), call.headers()) && sent.push(call));
  await page.goto(proxy.url + target.pathname + target.search);
  await page.locator('[data-keyturn=root]:not([data-state=loading])').waitFor();
  return { page, account, wire, sent, oldKey: account.key };
}

/** `hides` has what the recipe cannot pass on: a refusal's `message`, or its `Retry-After`. */
export function testRecipe(newTab, serve, hides = []) {
  const open = async (account) => openRecipe(await newTab(), serve, account);

  test('a key is replaced, though the answer takes a minute', async () => {
    const tab = await newTab();
    await tab.clock.install();
    const { page, account, wire, sent, oldKey } = await openRecipe(tab, serve);
    expect(await part(page, 'current-key').textContent()).toBe(maskKey(oldKey));
    wire.onAnswer = () => page.clock.fastForward(60_000);
    await press(page, 'trigger', 'confirm');
    expect(await part(page, 'new-key').textContent()).toBe(account.key);
    expect(account.key).not.toBe(oldKey);
    expect(sent).toHaveLength(1);
  });

  test('with no key, the first is made', async () => {
    const { page, account, sent } = await open({});
    expect(await part(page, 'trigger').textContent()).toBe('Create API Key');
    await press(page, 'trigger', 'confirm');
    expect(await part(page, 'new-key').textContent()).toBe(account.key);
    expect(sent).toHaveLength(1);
    expect(page.problems).toEqual([]);
  });

  test('401 is signed_out, from either function', async () => {
    const { page, account, wire, sent } = await open();
    wire.onRequest = () => (account.isSignedOut = true);
    await press(page, 'trigger', 'confirm');
    expect(await outcome(page)).toBe('signed_out');
    await page.reload();
    await page.locator('[data-keyturn=root][data-state=signed_out]').waitFor();
    expect(sent).toHaveLength(1);
  });

  test.each([
    [403, 'forbidden', 'advice', /Reload the page/],
    [422, 'refused', 'message', new RegExp(MESSAGE)],
    [429, 'rate_limited', 'Retry-After', /in (40|3\d) seconds/],
  ])('%i is %s', async (refusal, code, detail, words) => {
    const { page, sent } = await open({ key: newKey(), refusal });
    await press(page, 'trigger', 'confirm');
    expect(await outcome(page)).toBe(code);
    const text = expect(await part(page, 'error').textContent());
    (hides.includes(detail) ? text.not : text).toMatch(words);
    expect(sent).toHaveLength(1);
  });

  test('a lost answer is key_lost', async () => {
    const { page, account, wire, sent } = await open();
    wire.onAnswer = (socket) => socket.resetAndDestroy();
    await press(page, 'trigger', 'confirm');
    expect(await outcome(page)).toBe('key_lost');
    await expect.poll(() => part(page, 'current-key').textContent()).toBe(maskKey(account.key));
    expect(sent).toHaveLength(1);
  });
}
