import { render } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { createSynclineClient, maskKey, rotateKey } from '../../../src/core/index.js';
import { KeyturnProvider, SecuritySettings } from '../../../src/index.js';
import { crash, never, pass, press, refuse, shown, world } from '../support/world.js';

async function problems(arrange, fault) {
  const w = world({ fault });
  const heard = [];
  arrange?.(w);
  render(
    <KeyturnProvider onProblem={(problem) => heard.push(problem)}>
      <SecuritySettings checkOnMount={false} {...w.options} />
    </KeyturnProvider>,
  );
  await press('trigger');
  if (w.storage.load !== crash) await press('confirm');
  await pass(11_000);
  expect(console.warn).not.toHaveBeenCalled();
  return heard;
}

test.each([
  ['regenerate', 'Host bug', (w) => (w.client.regenerate = crash)],
  ['regenerate', 'The answer held no new key.', (w) => (w.client.regenerate = async () => ({ token: 1 }))],
  [
    'verify',
    'No answer in ten seconds.',
    (w) => Object.assign(w.client, { regenerate: refuse, verify: never }),
  ],
  ['load', 'Host bug', (w) => (w.storage.load = crash)],
  ['save', 'Refused', (w) => (w.storage.save = refuse)],
  ['savedAt', 'Host bug', (w) => (w.storage.savedAt = crash)],
  ['subscribe', 'Host bug', (w) => (w.storage.subscribe = crash)],
  ['onEvent', 'Refused', (w) => (w.options.onEvent = refuse)],
  ['onRegenerated', 'Host bug', (w) => (w.options.onRegenerated = crash)],
  ['maskKey', 'Host bug', (w) => (w.options.maskKey = crash)],
])('a failure of %s is heard: %s', async (during, message, arrange) => {
  expect(await problems(arrange)).toContainEqual({ during, message });
});

test('a wrong baseUrl is heard with its address and status', async () => {
  const fetch = async () => new Response('Not Found', { status: 404 });
  const [first] = await problems(
    (w) => (w.options.client = createSynclineClient({ baseUrl: '/wrong', fetch })),
  );
  expect(first).toEqual({
    during: 'regenerate',
    message: 'POST /wrong/v1/user/api-key/regenerate gave no usable answer (404).',
    status: 404,
  });
});

test.each([undefined, 'forbidden', 'rate_limited', 'revoked'])('%s is no problem', async (fault) => {
  expect(await problems(undefined, fault)).toEqual([]);
});

test.each([
  'sk_live_abcdefghijklmnop',
  '0123456789abcdef0123456789abcdef',
  '6f9619ff-8b86-d011-b42d-00c04fc964ff',
  'dGhp/cyBpcy+Bh1GtleQ==',
  'xKcdQwErTyUiOpAsDfGhJkLzXcVbNmQw',
])('%s looks like a key, and is masked', async (key) => {
  const fail = () => Promise.reject(`createSynclineClient got "${key}"`);
  const [{ message }] = await problems((w) => (w.options.onEvent = fail));
  expect(message).toBe(`createSynclineClient got "${maskKey(key)}"`);
});

test('a key that looks like none is masked too', async () => {
  const [{ message }] = await problems(({ client, storage }) => {
    client.regenerate = async () => 'open.sesame';
    storage.save = (key) => Promise.reject(new Error(`Cannot store ${key}`));
  });
  expect(message).toBe('Cannot store ••••••••me');
});

test.each([
  ['development', [['Keyturn: save failed. Refused']]],
  ['production', []],
])('with no onProblem, a %s build warns %j', async (mode, warnings) => {
  vi.stubEnv('NODE_ENV', mode);
  const { options, storage } = world();
  storage.save = refuse;
  await rotateKey(options);
  expect(console.warn.mock.calls).toEqual(warnings);
});

test('an onProblem that throws changes nothing', async () => {
  const { options, storage, syncline } = world();
  storage.save = refuse;
  render(<SecuritySettings {...options} onProblem={crash} />);
  await press('trigger', 'confirm');
  expect(shown()).toBe(syncline.keyOf());
});
