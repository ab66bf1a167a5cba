import { render } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { maskKey } from '../../../src/core/index.js';
import { ApiKeys, httpKeyService } from '../../../src/index.js';
import { createKeyHandler } from '../../../src/server/index.js';
import { remember } from '../../../src/server/memory.js';
import { cardState, confirmAct, done, settle, states } from '../support/service.jsx';
import { code, crash, part, pass, paste, press, refuse, shown, world } from '../support/world.js';

const JSON_TYPE = { 'Content-Type': 'application/json' };

/** One person, their server, and a way to call it as their page does. */
function server({ options, ...simulator } = {}) {
  const w = world(simulator);
  const slotOf = vi.fn(() => w.options);
  const handler = createKeyHandler(slotOf, options);
  const send = async (init, url = 'http://internal:3000/api/key') => {
    const response = await handler(new Request(url, init));
    return { status: response.status, headers: response.headers, ...(await response.json()) };
  };
  const post = (body, headers) =>
    send({ method: 'POST', headers: { ...JSON_TYPE, ...headers }, body: JSON.stringify(body) });
  const command = async (requestId = 'first') => ({
    action: 'regenerate',
    requestId,
    keyId: (await send()).keys[0].id,
  });
  return { ...w, slotOf, handler, send, post, command };
}

test('the list has a hint and a date and no key; a rotation is saved and audited on the server', async () => {
  const { send, post, command, oldKey, syncline, storage, events } = server();
  storage.firstSeen = () => false;
  const listed = await send();
  expect(listed.keys).toEqual([
    { id: expect.any(String), hint: maskKey(oldKey), createdAt: new Date().toISOString() },
  ]);
  const answer = await post(await command());
  expect(answer).toMatchObject({
    status: 200,
    apiKey: syncline.keyOf(),
    saved: true,
    id: (await send()).keys[0].id,
  });
  expect(storage.load()).toEqual(syncline.keyOf());
  expect(events.map(({ event }) => event)).toEqual(['api_key_regenerated']);
  for (const { headers } of [listed, answer, await post({})])
    expect(headers.get('Cache-Control')).toBe('no-store');
});

test.each([
  ['is empty with no key', (w) => w.storage.remove(), { keys: [] }],
  ['is empty when the key is dead', (w) => w.syncline.issue(), { keys: [] }],
  ['fails when the check cannot tell', (w) => (w.syncline.down = true), { status: 503 }],
  ['fails when storage does', (w) => (w.storage.load = crash), { status: 503 }],
  ['has no date when that fails', (w) => (w.storage.firstSeen = crash), { status: 200 }],
])('the list %s', async (_name, arrange, expected) => {
  const w = server();
  arrange(w);
  expect(await w.send()).toMatchObject(expected);
});

test('with no check, the list fails after a rotation that ended in doubt', async () => {
  const { client, send, post, command } = server({ fault: 'drop_after' });
  delete client.verify;
  expect((await post(await command())).error).toBe('unknown');
  expect((await send()).status).toBe(503);
});

describe('a guard refuses, and nothing is rotated:', () => {
  const EVIL = 'https://evil.example';
  const endless = () =>
    new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(1024)) });
  const raw = (body, headers = JSON_TYPE) => ({ method: 'POST', headers, body, duplex: 'half' });

  test.each([
    [
      'another site',
      403,
      (w, command) =>
        w.post(command, { Origin: EVIL, 'Sec-Fetch-Site': 'cross-site', 'Keyturn-Origin': EVIL }),
    ],
    ['a sibling subdomain', 403, (w, command) => w.post(command, { 'Sec-Fetch-Site': 'same-site' })],
    ['another site on plain http', 403, (w, command) => w.post(command, { Origin: EVIL })],
    ['a sandboxed frame', 403, (w, command) => w.post(command, { Origin: 'null' })],
    ['a form', 400, (w, command) => w.post(command, { 'Content-Type': 'text/plain; application/json' })],
    ['PUT', 405, (w, command) => w.send({ ...raw(JSON.stringify(command)), method: 'PUT' })],
    ['a preflight', 405, (w) => w.send({ method: 'OPTIONS' })],
    ['a large body', 413, (w, command) => w.post({ ...command, padding: 'x'.repeat(9000) })],
    ['a large length', 413, (w, command) => w.post(command, { 'Content-Length': '9000' })],
    ['an endless body', 413, (w) => w.send(raw(endless()))],
    ['no body', 400, (w) => w.send(raw())],
    ['broken JSON', 400, (w) => w.send(raw('{"apiKey":"sk_user_secret'))],
    ['null', 400, (w) => w.post(null)],
    ['no request id', 400, (w, command) => w.post({ ...command, requestId: undefined })],
    ['a long request id', 400, (w, command) => w.post({ ...command, requestId: 'x'.repeat(129) })],
    ['no key id', 400, (w, command) => w.post({ ...command, keyId: undefined })],
    ['an unknown action', 400, (w, command) => w.post({ ...command, action: 'delete' })],
  ])('%s gets %i', async (_name, status, request) => {
    const w = server();
    const command = await w.command();
    w.slotOf.mockClear();
    const { headers, ...answer } = await request(w, command);
    expect(answer).toEqual({ status, error: expect.any(String) });
    expect(w.posts()).toBe(0);
    expect(w.slotOf.mock.calls).toEqual([]);
    expect(headers.get('Allow')).toBe(status === 405 ? 'GET, POST' : null);
  });

  test('no user gets 401', async () => {
    const { command, slotOf, post, send, posts } = server();
    const asked = await command();
    slotOf.mockReturnValue(null);
    expect((await post(asked)).status).toBe(401);
    expect((await send()).status).toBe(401);
    expect(posts()).toBe(0);
  });

  test('a stale page, which is told that it changed nothing only where that is known', async () => {
    const { command, post, posts } = server();
    const asked = await command();
    await post(asked);
    expect(await post({ ...asked, requestId: 'second' })).toMatchObject({
      status: 409,
      error: 'changed_elsewhere',
    });
    vi.advanceTimersByTime(120_000);
    expect((await post(asked)).error).toBe('stale');
    expect(posts()).toBe(1);
  });

  test.each([
    [() => Promise.reject(new Error('Bad row sk_user_0123456789abcdef'))],
    [() => ({ storage: {} })],
  ])('a host that fails with %s', async (slotOf) => {
    const onProblem = vi.fn();
    const w = server({ options: { onProblem } });
    w.slotOf.mockImplementation(slotOf);
    expect((await w.send()).status).toBe(503);
    expect(onProblem.mock.calls[0][0].during).toBe('handler');
    expect(JSON.stringify(onProblem.mock.calls)).not.toContain('0123456789');
  });
});

test.each([
  { Origin: 'https://app.example', 'Sec-Fetch-Site': 'same-origin' },
  { Origin: 'http://app.example', 'X-Forwarded-Host': 'app.example, edge' },
  { Origin: 'http://app.example', 'Keyturn-Origin': 'http://app.example' },
  { Origin: 'http://internal:3000' },
  { Origin: 'https://trusted.example', 'Sec-Fetch-Site': 'cross-site' },
])('an honest page with %j is let through a proxy', async (headers) => {
  const { command, post } = server({ options: { origins: ['https://trusted.example'] } });
  expect((await post(await command(), headers)).status).toBe(200);
});

describe('an answer', () => {
  const recover = { action: 'recover', requestId: 'first' };

  test('is given to a resend and to recover, while it is open and after; another request is busy', async () => {
    const { command, post, posts, syncline } = server({ fault: 'hang' });
    const asked = await command();
    const waiting = [post(asked), post(asked)];
    await vi.waitFor(() => expect(posts()).toBe(1));
    waiting.push(post(recover));
    for (const requestId of 'abcd') expect((await post({ ...asked, requestId })).error).toBe('busy');
    syncline.release();
    const answers = [...(await Promise.all(waiting)), await post(asked), await post(recover)];
    expect(answers.map(({ apiKey }) => apiKey)).toEqual(Array(5).fill(syncline.keyOf()));
    expect(posts()).toBe(1);
  });

  test('that is a failure is given again too, so a resend sends nothing', async () => {
    const { command, post, posts } = server({ fault: 'server_error' });
    const asked = await command();
    expect((await post(asked)).error).toBe('failed');
    expect((await post(asked)).error).toBe('failed');
    expect(posts()).toBe(1);
  });

  test.each([
    [
      'to another person',
      (w) => w.slotOf.mockReturnValue({ ...w.options, storage: { ...w.storage, id: 'other' } }),
    ],
    ['once its key is replaced', (w) => w.storage.save(w.syncline.issue())],
    ['after two minutes', () => vi.advanceTimersByTime(120_000)],
    ['after two minutes in which the process was frozen', () => vi.setSystemTime(Date.now() + 120_000)],
  ])('is not given %s', async (_name, change) => {
    const w = server();
    await w.post(await w.command());
    change(w);
    expect((await w.post(recover)).error).toBe('not_remembered');
    expect(w.posts()).toBe(1);
  });

  test('is pushed out by three later ones, or by 5,000 other slots', async () => {
    const w = server();
    const isRemembered = async (requestId) => (await w.post({ ...recover, requestId })).error === 'forbidden';
    const asked = await w.command();
    w.client.regenerate = () =>
      Promise.reject(Object.assign(new Error(), { name: 'KeyRotationError', code: 'forbidden' }));
    for (const requestId of 'abcd') await w.post({ ...asked, requestId });
    expect(await isRemembered('a')).toBe(false);
    expect(await isRemembered('b')).toBe(true);
    for (let slot = 1; slot <= 5000; slot++) remember(`${slot}`, { at: Date.now(), oldKey: 'sent' });
    expect(await isRemembered('d')).toBe(false);
  });

  test('is saved though the browser has hung up', async () => {
    const { send, command, storage, syncline, posts } = server({ fault: 'hang' });
    const answer = send({
      method: 'POST',
      headers: JSON_TYPE,
      body: JSON.stringify(await command()),
      signal: AbortSignal.abort(),
    });
    await vi.waitFor(() => expect(posts()).toBe(1));
    syncline.release();
    await answer;
    expect(storage.load()).toBe(syncline.keyOf());
  });
});

test.each([
  ['into an empty slot', (w) => (w.storage.remove(), w.oldKey), undefined],
  ['over a dead key', (w) => w.syncline.issue(), undefined],
  ['over a key that works', (w) => w.syncline.issue('other'), 'has_key'],
  ['that is wrong', (w) => (w.storage.remove(), 'hello'), 'wrong_key'],
  ['that no header can carry', (w) => (w.storage.remove(), delete w.client.verify, 'a b'), 'wrong_key'],
  ['when the check cannot tell', (w) => ((w.syncline.down = true), w.syncline.issue()), 'unavailable'],
  ['during a rotation', async (w) => (w.post(await w.command()), await pass(), w.syncline.keyOf()), 'busy'],
])('adopting a key %s', async (_name, arrange, error) => {
  const w = server({ fault: 'hang' });
  const apiKey = await arrange(w);
  const before = w.storage.load();
  expect((await w.post({ action: 'adopt', apiKey })).error).toEqual(error);
  expect(w.storage.load()).toEqual(error ? before : apiKey);
});

describe('ApiKeys over httpKeyService', () => {
  /** `network` stands between the page and the handler. */
  async function open(network = (_action, send) => send(), simulator) {
    const w = server(simulator);
    const fetch = (url, init) =>
      network(
        JSON.parse(init.body ?? '{}').action,
        () => w.handler(new Request(`http://localhost${url}`, init)),
        w,
      );
    render(<ApiKeys service={httpKeyService('/api/key', { fetch, id: w.storage.id })} />);
    await settle();
    return w;
  }
  const losing = (lost) => async (action, send) => {
    const response = await send();
    return lost.includes(action) ? refuse() : response;
  };

  test('shows the key whose answer was lost', async () => {
    const { syncline, posts } = await open(losing(['regenerate']));
    await confirmAct('trigger');
    expect(shown()).toEqual(syncline.keyOf());
    expect(part('old-key').dataset.state).toBe('stopped');
    expect(posts()).toBe(1);
    expect(states()).toEqual(['active']);
  });

  test('shows it on Check Again, when the network was down for a while', async () => {
    const lost = ['regenerate', 'recover'];
    const { syncline, posts } = await open(
      (action, send) => (action && lost.length && lost.push(undefined), losing(lost)(action, send)),
    );
    await confirmAct('trigger');
    await pass(30_000);
    expect(code()).toBe('unknown');
    lost.length = 0;
    await press('check-again');
    await settle();
    expect(shown()).toEqual(syncline.keyOf());
    expect(posts()).toBe(1);
    expect(states()).toEqual(['active']);
  });

  test.each([
    ['asked for the answer', refuse],
    ['sent the request again', (send) => send()],
  ])('is key_lost, and the server has the key, where another process is %s', async (_name, then) => {
    const { syncline, storage } = await open(async (action, send) => {
      if (action !== 'regenerate') return send();
      await send();
      vi.setSystemTime(Date.now() + 120_000);
      return then(send);
    });
    await confirmAct('trigger');
    expect(code()).toBe('key_lost');
    expect(storage.load()).toEqual(syncline.keyOf());
    expect(states()).toEqual(['unseen']);
  });

  test('does not call a key lost that the server is still saving', async () => {
    const pending = () => Response.json({ error: 'unknown', isPending: true }, { status: 502 });
    await open((action, send) =>
      action === 'regenerate' ? send().then(refuse) : action ? pending() : send(),
    );
    await confirmAct('trigger');
    await pass(1000);
    expect(code()).toBe('unknown');
  });

  test('does not take a sign-out after the request for a refusal of it', async () => {
    await open(async (action, send, { slotOf }) => {
      const response = await send();
      return action === 'regenerate' ? refuse(slotOf.mockReturnValue(null)) : response;
    });
    await confirmAct('trigger');
    expect(code()).toBe('unknown');
  });

  test.each([
    ['rate_limited', 'rate_limited'],
    ['forbidden', 'forbidden'],
    ['server_error', 'failed'],
    ['outage', 'failed'],
  ])('shows Syncline’s %s as %s', async (fault, expected) => {
    await open(undefined, { fault });
    await confirmAct('trigger');
    expect(code()).toBe(expected);
  });

  test('takes a pasted key after Syncline’s own answer was lost', async () => {
    const { syncline, storage } = await open(undefined, { fault: 'drop_after' });
    await confirmAct('trigger');
    expect(code()).toBe('key_lost');
    await paste(syncline.keyOf());
    await settle();
    expect(cardState()).toBe('ready');
    expect(storage.load()).toEqual(syncline.keyOf());
  });

  test('gives the key that the server could not store, and saves it when asked again', async () => {
    const { syncline, storage, memory } = await open();
    storage.save = refuse;
    await confirmAct('trigger');
    expect(shown()).toEqual(syncline.keyOf());
    expect(part('not-saved')).not.toBeNull();
    storage.save = memory.save;
    await press('save-again');
    expect(part('not-saved')).toBeNull();
    expect(storage.load()).toEqual(syncline.keyOf());
    await done();
    expect(cardState()).toBe('ready');
  });
});
