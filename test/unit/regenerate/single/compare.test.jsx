// What `current` proves, with hints and delays as real backends have them.
import { fireEvent, render } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { maskKey } from '../../../../src/core/index.js';
import {
  ApiKeys,
  ConfirmRegenerateDialog,
  httpKeyService,
  KeyturnOutlet,
  SecuritySettings,
} from '../../../../src/index.js';
import { createKeyHandler } from '../../../../src/server/index.js';
import { createMockKeyService, createMockSingleKey } from '../../../../src/testing/index.js';
import { hint, mountSingle } from '../../support/singleKey.jsx';
import { code, DAY, part, pass, press, shown, world } from '../../support/world.js';

const comeBack = () => (fireEvent(document, new Event('visibilitychange')), pass());
const text = () => document.body.textContent;

/** The host answers onRegenerated with a spinner of 400 ms. */
function Spinning({ service, hasOutlet }) {
  const [busy, setBusy] = useState(false);
  const refresh = () => (setBusy(true), void setTimeout(() => setBusy(false), 400));
  return (
    <StrictMode>
      {busy ? 'Loading' : <SecuritySettings service={{ ...service }} onRegenerated={refresh} />}
      {hasOutlet && <KeyturnOutlet />}
    </StrictMode>
  );
}
async function spin(props) {
  render(<Spinning {...props} />);
  await pass(1000);
  await press('trigger', 'confirm');
  await pass(1000);
}

test('a first key comes back after a spinner, though current still gives null', async () => {
  const ada = createMockSingleKey({ key: null, lagMs: 30_000 });
  await spin({ service: ada });
  await pass(1000);
  expect(shown()).toBe(ada.keyOf());
  expect(part('trigger').textContent).toBe('Regenerate API Key');
});

describe('two regenerates under a late current', () => {
  async function twice(hasOutlet) {
    const w = await mountSingle({ lagMs: 20_000, hasOutlet });
    await press('trigger', 'confirm', 'acknowledge', 'done');
    await pass(15_000);
    await press('trigger', 'confirm');
    await pass(6000);
    return w;
  }
  test('the card never goes back to the replaced key', async () => {
    const w = await twice();
    await press('acknowledge', 'done');
    await comeBack();
    expect(hint()).toBe(maskKey(w.ada.keyOf()));
  });
  test('the outlet keeps the second key on screen', async () => {
    const w = await twice(true);
    await w.go(null);
    expect(shown()).toBe(w.ada.keyOf());
  });
});

describe('a hint made in another way', () => {
  const secret = (n) => `${n}f3a9c1d77e0b42aa86c5d19e3b7f60${n}c`;
  function backend(make, hintOf) {
    let n = 1,
      key = make(n),
      createdAt = new Date(Date.now() - DAY);
    return {
      id: 'ada',
      keyOf: () => key,
      current: async () => ({ hint: hintOf(key), createdAt }),
      regenerate: async () => ((createdAt = new Date()), (key = make(++n))),
    };
  }
  test.each([
    ['last four', (n) => `sk_live_${secret(n)}`, (k) => k.slice(-4)],
    ['first 12 and dots', (n) => `sk_live_${secret(n)}`, (k) => `${k.slice(0, 12)}...`],
    ['first 12 of a key with a dot', (n) => `SG.${secret(n)}`, (k) => k.slice(0, 12)],
    ['first 10 of a Sanctum token', (n) => `${n}|${secret(n)}`, (k) => k.slice(0, 10)],
    ['first 8 after the prefix', (n) => `sk_live_${secret(n)}`, (k) => `${k.slice(8, 16)}…`],
  ])('the key stays through a spinner, with an outlet: %s', async (_n, make, hintOf) => {
    const service = backend(make, hintOf);
    await spin({ service, hasOutlet: true });
    await pass(30_000);
    await comeBack();
    expect(shown()).toBe(service.keyOf());
  });
});

test.each([false, true])(
  'a late current does not bring Create API Key back after a change of route (outlet %s)',
  async (hasOutlet) => {
    const w = await mountSingle({ key: null, lagMs: 60_000, hasOutlet });
    await press('trigger', 'confirm', 'acknowledge', 'done');
    await w.go(null);
    await w.go(w.card());
    expect(part('trigger').textContent).toBe('Regenerate API Key');
  },
);

describe('after the real handler has failed to save', () => {
  function server() {
    const w = world();
    w.storage.save = () => Promise.reject(new Error('Database is read-only'));
    const handler = createKeyHandler(() => ({ client: w.client, storage: w.storage }), { onProblem() {} });
    const fetch = (url, { method, headers, body }) =>
      handler(new Request(new URL(url, location.href), { method, headers, body }));
    return { ...w, service: httpKeyService('/api/key', { id: 'ada', fetch }) };
  }
  test.each([true, false])('the only copy survives a spinner (outlet %s)', async (hasOutlet) => {
    const w = server();
    await spin({ service: w.service, hasOutlet });
    for (let i = 0; i < 30; i++) await pass(10_000);
    await comeBack();
    await pass(20_000);
    expect(w.syncline.keyOf()).not.toBe(w.oldKey);
    expect(shown(), text()).toBe(w.syncline.keyOf());
  });
});

describe('another person’s cookie is noticed with', () => {
  test('a closed slow dialog, and the card has read another person’s key', async () => {
    const w = await mountSingle({ fault: 'hang' });
    await press('trigger', 'confirm');
    await pass(10_000);
    await press('cancel');
    w.bob.replace({ createdAt: new Date(Date.now() - DAY) });
    w.session.account = w.bob;
    await comeBack();
    expect(hint()).toBe(maskKey(w.bob.keyOf()));
    await w.answer();
    expect(shown()).toBeUndefined();
  });
  test('a hint of the last three characters', async () => {
    const hintOf = (k) => `••••${k.slice(-3)}`;
    const w = await mountSingle({ fault: 'hang', hintOf });
    w.bob.hintOf = hintOf;
    w.bob.replace({ createdAt: new Date(Date.now() - DAY) });
    await press('trigger', 'confirm');
    await w.go(null);
    await w.answer();
    w.session.account = w.bob;
    await w.go(w.card());
    expect(shown()).toBeUndefined();
  });
  test('dates only, late current, another cookie under the second question', async () => {
    const w = await mountSingle({ hintOf: () => null, lagMs: 5000 });
    w.bob.hintOf = () => null;
    const bobs = w.bob.replace({ createdAt: new Date(Date.now() - 9 * DAY) });
    await press('trigger', 'confirm', 'acknowledge', 'done');
    await pass(60_000);
    await press('trigger');
    w.session.account = w.bob;
    await press('confirm');
    expect(w.bob.works(bobs)).toBe(true);
  });
});

describe('no key yet, and nothing speaks of an old one', () => {
  test('a dialog mounted open', async () => {
    const ada = createMockSingleKey({ key: null, delayMs: 800 });
    render(<ConfirmRegenerateDialog open service={ada} />);
    await pass(400);
    expect(text()).toBe('');
    await pass(400);
    expect(part('confirm').textContent).toBe('Create Key');
  });
  test('the footer under a slow first key', async () => {
    await mountSingle({ key: null, fault: 'hang' });
    await press('trigger', 'confirm');
    await pass(10_000);
    await press('cancel');
    expect(text()).not.toMatch(/regenerat/i);
  });
});

test('key_lost outlasts a user that reloads', async () => {
  const w = await mountSingle({ fault: 'drop_after', hasOutlet: true });
  await press('trigger', 'confirm');
  expect(code()).toBe('key_lost');
  await w.go(w.card({ service: undefined }));
  await w.go(w.card());
  expect(code(), text()).toBe('key_lost');
});

test('a hint that all keys share, and no date, is nothing to compare', async () => {
  const w = await mountSingle({
    fault: 'drop_after',
    arrange: (ada) => (ada.current = async () => ({ hint: `${ada.keyOf().slice(0, 8)}…` })),
  });
  await press('trigger', 'confirm');
  await pass(10_000);
  expect(w.ada.works(w.oldKey)).toBe(false);
  expect(code(), text()).toBe('unknown');
});

test('an ApiKeys route of the same account leaves the outlet’s key on screen', async () => {
  const w = await mountSingle({ hasOutlet: true, fault: 'hang' });
  await press('trigger', 'confirm');
  await w.go(<ApiKeys service={createMockKeyService({ id: 'ada' })} />);
  await w.answer();
  expect(shown()).toBe(w.ada.keyOf());
});

test('no key at all after a lost answer is not key_lost, since the cookie may have changed hands', async () => {
  const w = await mountSingle();
  w.bob.current = async () => null;
  w.ada.regenerate = async () => ((w.session.account = w.bob), Promise.reject(new Error('Lost')));
  await press('trigger', 'confirm');
  expect(w.ada.works(w.oldKey)).toBe(true);
  expect(code()).toBe('unknown');
});

test('a refusal just after a first key is not key_lost when current catches up', async () => {
  const { ada } = await mountSingle({ key: null, lagMs: 3000 });
  await press('trigger', 'confirm', 'acknowledge', 'done');
  ada.failNext('rate_limited');
  await press('trigger', 'confirm');
  await pass(6000);
  expect(code()).toBe('rate_limited');
});

test('a second key that has waited is shown while a late current gives the first', async () => {
  const w = await mountSingle({ lagMs: 3000 });
  await press('trigger', 'confirm', 'acknowledge', 'done');
  await pass(2000);
  w.ada.failNext('hang');
  await press('trigger', 'confirm');
  await w.go(null);
  await w.answer();
  await pass(2000);
  await w.go(w.card());
  expect(shown()).toBe(w.ada.keyOf());
});
