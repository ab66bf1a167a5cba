// What a server writes to its log. test/hosts/deployment.test.js reads that of a real process.
import { beforeEach, expect, test, vi } from 'vitest';
import { rotateKey } from '../../../src/core/index.js';
import { fingerprint } from '../../../src/core/key.js';
import { createKeyHandler, toNodeHandler } from '../../../src/server/index.js';
import { crash, world } from '../support/world.js';

const URL = 'http://localhost/api/key';
const lines = () => console.error.mock.calls.flat();
const post = (command) =>
  new Request(URL, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(command),
  });

beforeEach(() => {
  vi.stubEnv('NODE_ENV', 'production');
  vi.spyOn(console, 'error').mockImplementation(() => {});
});

test.each([
  [
    'the handler',
    (slot, key) =>
      createKeyHandler(() => slot)(post({ action: 'regenerate', requestId: '1', keyId: fingerprint(key) })),
  ],
  ['rotateKey', (slot) => rotateKey(slot)],
])('%s logs a save that fails once, and then the key that it gives up', async (_name, rotate) => {
  const { options, storage, oldKey, syncline } = world();
  storage.save = (key) => Promise.reject(new Error(`No room for ${key}`));
  vi.stubGlobal('document', undefined);
  await rotate(options, oldKey);
  await vi.advanceTimersByTimeAsync(125_000);
  vi.unstubAllGlobals();
  expect(lines()).toEqual([
    `Keyturn: save failed. No room for sk_user_••••••••${syncline.keyOf().slice(-4)}`,
    'Keyturn: onUnsaved failed. A new key could not be saved, and there is no onUnsaved to give it to.',
  ]);
});

test('rotateKey in a browser logs nothing in production', async () => {
  const { options, storage } = world();
  storage.save = crash;
  expect(await rotateKey(options)).toMatchObject({ saved: false });
  expect(lines()).toEqual([]);
});

test('an onProblem takes the log’s place', async () => {
  const onProblem = vi.fn();
  await createKeyHandler(crash, { onProblem })(new Request(URL));
  expect(onProblem).toHaveBeenCalledWith({ during: 'handler', message: 'Host bug' });
  expect(lines()).toEqual([]);
});

test('a 429 that slotOf throws is a refusal for the page to check, and no problem', async () => {
  const response = await createKeyHandler(() => Promise.reject(new Response(null, { status: 429 })))(
    new Request(URL),
  );
  expect(await response.json()).toEqual({ error: 'rate_limited', isUnconfirmed: true });
  expect(lines()).toEqual([]);
});

test('an error with no message is logged by its code', async () => {
  const refused = Object.assign(new AggregateError([]), { code: 'ECONNREFUSED' });
  await createKeyHandler(() => Promise.reject(refused))(new Request(URL));
  expect(lines()).toEqual(['Keyturn: handler failed. ECONNREFUSED']);
});

test.each([
  ['has been read', (request) => request.text()],
  ['is being read', (request) => request.body.getReader()],
])('a body that %s is a problem that says so', async (_name, read) => {
  const request = post({ action: 'adopt', apiKey: 'key' });
  await read(request);
  expect((await createKeyHandler(() => world().options)(request)).status).toBe(400);
  expect(lines()).toEqual([expect.stringContaining('body was already read')]);
});

test('toNodeHandler logs what a host’s wrapper throws', async () => {
  const response = { on() {}, setHeader() {}, end() {} };
  await toNodeHandler(crash)({ method: 'GET', headers: {} }, response);
  expect(response.statusCode).toBe(503);
  expect(lines()).toEqual(['Keyturn: handler failed. Host bug']);
});
