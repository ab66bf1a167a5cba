import { QueryClient } from '@tanstack/react-query';
import { act, fireEvent } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { maskKey } from '../../../../src/core/index.js';
import { clearApiKeys, KeyServiceError } from '../../../../src/index.js';
import en from '../../../../src/locales/en.js';
import { cardState, hint, mountSingle } from '../../support/singleKey.jsx';
import { code, DAY, part, pass, press, shown, step } from '../../support/world.js';

async function confirm(options) {
  const w = await mountSingle(options);
  await press('trigger', 'confirm');
  return w;
}
const text = () => part('error').textContent;
const comeBack = () => (fireEvent(document, new Event('visibilitychange')), pass());

test.each([
  ['drop_before', 'failed', 'keyFailed', 'retry', 'failed'],
  ['drop_after', 'key_lost', 'newKeyLost', 'retry', 'key_lost'],
  ['empty_answer', 'key_lost', 'newKeyLost', 'retry', 'key_lost'],
  ['resend_refused', 'key_lost', 'newKeyLost', 'retry', 'key_lost'],
  ['outage', 'unknown', 'serviceUnknown', 'check-again', 'unknown'],
  ['forbidden', 'forbidden', 'serviceForbidden', undefined, 'forbidden'],
  ['rate_limited', 'rate_limited', 'serviceLimited', 'retry', 'rate_limited'],
  ['signed_out', 'signed_out', 'keyPlainSignedOut', undefined, 'forbidden'],
])('%s ends in %s', async (fault, expected, message, button, audited) => {
  const queryClient = new QueryClient();
  const { events, oldKey, sent, onRegenerated } = await confirm({ fault, props: { queryClient } });
  expect(code()).toBe(expected);
  expect(text()).toContain(en.messages[message]);
  expect(['retry', 'check-again'].find((name) => part(name))).toBe(button);
  expect(events).toMatchObject([
    { event: 'api_key_regeneration_failed', code: audited, key_hint: maskKey(oldKey) },
  ]);
  expect(queryClient.getMutationCache().getAll()[0].state.error.code).toBe(expected);
  await pass(30_000);
  expect(sent()).toBe(1);
  expect(onRegenerated).not.toHaveBeenCalled();
});

test('a refusal shows the host’s words as text, and is audited as forbidden', async () => {
  const refusal = new KeyServiceError('refused', { message: '<b>Upgrade</b> first.' });
  const { events } = await confirm({ arrange: (ada) => (ada.regenerate = () => Promise.reject(refusal)) });
  expect(text()).toBe('<b>Upgrade</b> first.');
  expect(events).toMatchObject([{ code: 'forbidden' }]);
});

test('cancelled goes back to the question, with no event', async () => {
  const { events } = await confirm({ fault: 'cancelled' });
  expect(step()).toBe('confirm');
  expect(events).toEqual([]);
});

test('failed is checked once more, and Try Again after key_lost gets a key', async () => {
  const { ada } = await confirm({ fault: 'late' });
  expect(code()).toBe('failed');
  await pass(5000);
  expect(code()).toBe('key_lost');
  await press('retry', 'confirm');
  expect(shown()).toBe(ada.keyOf());
});

test.each([
  ['drop_after', 'firstKeyLost'],
  ['drop_before', 'keyFailed'],
])('a first key after %s', async (fault, message) => {
  await confirm({ fault, key: null });
  expect(text()).toBe(en.messages[message]);
  expect(part('dialog').textContent).not.toMatch(/old key|regenerat/i);
});

describe.each([
  ['no current', { methods: [] }],
  [
    'neither hint nor date',
    { key: { hint: null, createdAt: null }, arrange: (ada) => (ada.current = async () => ({})) },
  ],
])('with %s there is nothing to compare', (_name, options) => {
  test('a lost answer is unknown', async () => {
    await confirm({ ...options, fault: 'drop_before' });
    expect(code()).toBe('unknown');
  });

  test('a refusal does not say that nothing was changed', async () => {
    await confirm({ ...options, fault: 'forbidden' });
    expect(text()).toBe(en.messages.plainForbidden);
  });
});

describe('a current that goes on giving the replaced key', () => {
  async function regenerateOnce() {
    const w = await confirm({ lagMs: 60_000 });
    await press('acknowledge', 'done');
    await comeBack();
    return w;
  }

  test('does not bring it back, or stop a second regenerate', async () => {
    const { ada } = await regenerateOnce();
    expect(hint()).toBe(maskKey(ada.keyOf()));
    await press('trigger', 'confirm');
    expect(shown()).toBe(ada.keyOf());
    expect(hint()).toBe(maskKey(ada.keyOf()));
  });

  test('is nothing to compare, and the card no longer vouches for its key', async () => {
    const { ada } = await regenerateOnce();
    ada.failNext('drop_after');
    await press('trigger', 'confirm');
    expect(code()).toBe('unknown');
    expect(hint()).toBeUndefined();
  });

  test('may catch up under the question', async () => {
    const { ada } = await regenerateOnce();
    await press('trigger');
    await pass(60_000);
    await press('confirm');
    expect(shown()).toBe(ada.keyOf());
  });
});

describe('at Confirm, nothing is sent', () => {
  test.each([
    ['if current fails', ({ ada }) => (ada.listing = 'fails'), 'failed'],
    ['if it refuses', ({ ada }) => (ada.signedIn = false), 'signed_out'],
    ['if another tab has regenerated', ({ ada }) => ada.replace(), 'changed_elsewhere'],
    ['if the key has gone', ({ ada }) => (ada.current = async () => null), 'changed_elsewhere'],
    ['under another cookie', (w) => (w.session.account = w.bob), 'changed_elsewhere'],
    [
      'under another cookie that the card has seen',
      (w) => ((w.session.account = w.bob), comeBack()),
      'changed_elsewhere',
    ],
  ])('%s', async (_name, change, expected) => {
    const w = await mountSingle();
    await press('trigger');
    await change(w);
    await press('confirm');
    await pass(30_000);
    expect(code()).toBe(expected);
    expect(text()).toMatch(/nothing was/i);
    expect(w.sent()).toBe(0);
  });

  test('if a key has appeared under Create', async () => {
    const { ada, sent } = await mountSingle({ key: null });
    await press('trigger');
    ada.replace();
    await press('confirm');
    expect(code()).toBe('changed_elsewhere');
    expect(sent()).toBe(0);
  });
});

test('an older key after a lost answer is no sign that the key was replaced', async () => {
  const w = await mountSingle();
  w.bob.replace({ createdAt: new Date(Date.now() - DAY) });
  w.ada.regenerate = async () => ((w.session.account = w.bob), Promise.reject(new Error('Lost')));
  await press('trigger', 'confirm');
  expect(code()).toBe('unknown');
});

test('recover gets a lost answer back, by the same requestId', async () => {
  const answers = new Map();
  function arrange(ada) {
    ada.regenerate = (_key, { requestId }) => (
      answers.set(requestId, ada.replace()),
      Promise.reject(new Error('Lost'))
    );
    ada.recover = async (requestId) => ({ apiKey: answers.get(requestId) });
  }
  const { ada, events } = await confirm({ arrange });
  expect(shown()).toBe(ada.keyOf());
  expect(events).toMatchObject([{ event: 'api_key_regenerated' }]);
});

test.each([
  [['current'], false],
  [['current', 'adopt'], true],
])('a key that was not saved says so, and with %j offers to save it: %s', async (methods, mayRetry) => {
  const { ada, events } = await confirm({ fault: 'not_saved', methods });
  expect(part('dialog').textContent).toContain(en.messages.notSaved);
  expect(events.map(({ event }) => event)).toEqual(['api_key_regenerated', 'api_key_save_failed']);
  expect(!!part('save-again')).toBe(mayRetry);
  if (mayRetry) await press('save-again');
  expect(ada.calls.includes('adopt')).toBe(mayRetry);
});

describe.each([false, true])('when the person changes (outlet: %s)', (hasOutlet) => {
  const pageText = () => document.body.textContent;

  test.each(['hang', undefined])('clearApiKeys() drops the key (%s)', async (fault) => {
    const w = await confirm({ fault, hasOutlet });
    w.onRegenerated.mockClear();
    act(clearApiKeys);
    await w.answer();
    await w.go(null);
    await w.go(w.card());
    expect(step()).toBeUndefined();
    expect(w.onRegenerated).not.toHaveBeenCalled();
  });

  test.each(['hang', undefined])(
    'another id sees nothing of it, and its owner gets it back (%s)',
    async (fault) => {
      const w = await confirm({ fault, hasOutlet });
      w.session.account = w.bob;
      const atOnce = w.show(w.card({ service: w.session.service() }));
      expect(atOnce).not.toContain(w.ada.keyOf().slice(-4));
      await w.answer();
      await pass(30_000);
      expect(step()).toBeUndefined();
      expect(hint()).toBe(maskKey(w.bob.keyOf()));
      expect(w.bob.calls).toEqual(['current']);
      expect(w.onRegenerated).toHaveBeenCalledTimes(fault ? 0 : 1);

      w.session.account = w.ada;
      await w.go(w.card());
      expect(shown()).toBe(w.ada.keyOf());
      expect(w.onRegenerated.mock.calls).toEqual([[w.ada.keyOf()]]);
    },
  );

  test.each([
    ['another key', () => {}],
    ['no key', ({ bob }) => (bob.current = async () => null)],
    ['an error', ({ bob }) => (bob.listing = 'fails')],
  ])(
    'a key that has waited is not shown while current gives %s under the same id',
    async (_name, arrange) => {
      const w = await mountSingle({ fault: 'hang', hasOutlet });
      await press('trigger', 'confirm');
      await pass(10_000);
      await press('cancel');
      await w.go(null);
      arrange(w);
      w.session.account = w.bob;
      await w.answer();
      await w.go(w.card());
      await pass(30_000);
      expect(pageText()).not.toContain(w.ada.keyOf().slice(-4));
      expect(w.onRegenerated).not.toHaveBeenCalled();

      w.session.account = w.ada;
      await comeBack();
      expect(shown()).toBe(w.ada.keyOf());
    },
  );
});

describe('a key whose card has unmounted', () => {
  test.each([
    ['the new key', {}],
    ['the old key', { lagMs: 60_000 }],
    ['a hint of its own making', { hintOf: (key) => `${key.slice(0, 14)}...` }],
    ['no hint', { hintOf: () => null, key: {} }],
    ['nothing, for there is no current', { methods: [] }],
    ['null for three seconds after a first key', { key: null, lagMs: 3000 }],
  ])('is shown when it is back, and current gives %s', async (_name, options) => {
    const w = await confirm({ ...options, fault: 'hang' });
    await w.go(null);
    await w.answer();
    await w.go(w.card());
    await pass(5000);
    expect(shown()).toBe(w.ada.keyOf());
    expect(cardState()).toBe('ready');
    expect(hint()).not.toBe(w.oldKey && maskKey(w.oldKey));
    expect(w.onRegenerated).toHaveBeenCalledOnce();
  });

  test('is shown by the outlet, where Try Again works too', async () => {
    const arrange = (ada) =>
      vi.spyOn(ada, 'regenerate').mockImplementationOnce(async () => void ada.replace());
    const w = await confirm({ hasOutlet: true, arrange });
    await w.go(null);
    expect(code()).toBe('key_lost');
    await press('retry', 'confirm');
    expect(shown()).toBe(w.ada.keyOf());
  });
});
