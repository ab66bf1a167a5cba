import { QueryClient } from '@tanstack/react-query';
import { act, fireEvent } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { maskKey } from '../../../src/core/index.js';
import { clearApiKeys, SecuritySettings } from '../../../src/index.js';
import en from '../../../src/locales/en.js';
import { createMockSingleKey } from '../../../src/testing/index.js';
import { hint, mountSingle } from '../support/singleKey.jsx';
import { click, code, DAY, part, pass, press, pressEscape, refuse, shown, step } from '../support/world.js';

const mount = (options) => mountSingle({ readable: true, ...options });
const isInPage = (key) => document.body.innerHTML.includes(key);
const comeBack = () => (fireEvent(document, new Event('visibilitychange')), pass());
const said = () => part('key-row').querySelector('[aria-live]').textContent;
const stubClipboard = (writeText) => vi.stubGlobal('navigator', { clipboard: { writeText } });

test('the key is in the page only between Show and Hide, and is kept from replays and translators', async () => {
  const { oldKey } = await mount();
  for (const name of ['current-key', 'show-key']) {
    fireEvent.mouseEnter(part(name));
    fireEvent.focus(part(name));
  }
  expect([hint(), isInPage(oldKey)]).toEqual([maskKey(oldKey), false]);
  await click('Show');
  expect([hint(), said()]).toEqual([oldKey, en.messages.keyShown]);
  expect(part('current-key').matches('.rr-block[data-sentry-block][translate=no]')).toBe(true);
  await click('Hide');
  expect([isInPage(oldKey), said()]).toEqual([false, en.messages.keyHidden]);
});

test('Copy works while it is masked, and says so only if it did', async () => {
  const { oldKey } = await mount();
  const writeText = vi.fn();
  stubClipboard(writeText);
  await click('Copy');
  expect([writeText.mock.calls, isInPage(oldKey), said()]).toEqual([
    [[oldKey]],
    false,
    en.messages.copiedStatus,
  ]);
  await pass(3000);
  stubClipboard(refuse);
  await click('Copy');
  expect([said(), part('notice').textContent]).toEqual(['', en.messages.showToCopy]);
});

test.each([
  [(apiKey) => Response.json({ api_key: apiKey }), true, true],
  [(apiKey) => ({ apiKey }), true, true],
  [() => ({ apiKey: '**********' }), true, false],
  [(apiKey) => Response.json({ api_key: apiKey, hint: 'a' }), undefined, false],
  [(apiKey) => ({ apiKey, hint: 'a' }), undefined, false],
])('%s, with readable: %s, can be shown: %s', async (answer, readable, isOffered) => {
  await mount({ readable, arrange: (ada) => (ada.current = async () => answer(ada.keyOf())) });
  expect([!!part('show-key'), !!part('copy-current')]).toEqual([isOffered, isOffered]);
});

test('with no hint, the host’s maskKey masks it', async () => {
  const arrange = (ada) => (ada.current = async () => ({ apiKey: ada.keyOf() }));
  const { oldKey } = await mount({ arrange, props: { maskKey: (key) => `…${key.slice(-2)}` } });
  expect(hint()).toBe(`…${oldKey.slice(-2)}`);
});

test.each([
  ['a sign-out', () => act(clearApiKeys)],
  ['a failed read', ({ ada }) => ((ada.listing = 'fails'), comeBack())],
  ['another id', ({ go, card, bob }) => go(card({ service: bob }))],
  ['another key', ({ ada }) => (ada.replace(), comeBack())],
])('%s takes it out of the page, and a later read does not show it', async (_name, change) => {
  const w = await mount();
  await press('show-key');
  await change(w);
  expect(isInPage(w.oldKey)).toBe(false);
  w.ada.listing = 'works';
  await w.go(w.card());
  await comeBack();
  expect([hint(), isInPage(w.ada.keyOf())]).toEqual([maskKey(w.ada.keyOf()), false]);
});

test('a read that a sign-out overtakes gives no key to show', async () => {
  const w = await mount({ arrange: (ada) => (ada.listing = 'hangs') });
  act(clearApiKeys);
  await w.answer();
  expect(part('show-key')).toBeNull();
});

test.each([{}, null])(
  'its dialog does not say "once", and Done or Escape closes it (key: %j)',
  async (key) => {
    const onDone = vi.fn();
    const { ada } = await mount({ key, props: { onDone } });
    const texts = [];
    for (const name of ['trigger', 'confirm']) {
      await press(name);
      texts.push(document.body.textContent);
    }
    expect(texts.join()).not.toMatch(/only once|not be shown again/);
    expect([shown(), part('acknowledge')]).toEqual([ada.keyOf(), null]);
    await (key ? press('done') : pressEscape());
    await press('show-key');
    expect([step(), hint(), onDone.mock.calls.length]).toEqual([undefined, ada.keyOf(), 1]);
  },
);

test.each([
  ['extras', { extrasOf: () => [{ label: 'Secret', value: 'a second secret' }] }],
  ['a key that was not saved', { fault: 'not_saved' }],
  ['a backend that did not give the old key back', { arrange: (ada) => (ada.current = async () => ({})) }],
])('with %s, the person must acknowledge', async (_name, options) => {
  await mount(options);
  await press('trigger', 'confirm');
  await pressEscape();
  expect([part('acknowledge').checked, part('done').disabled]).toEqual([false, true]);
});

test.each(['drop_after', 'empty_answer', 'resend_refused', 'late'])(
  'after %s, it shows the new key',
  async (fault) => {
    const w = await mount({ fault });
    await press('trigger', 'confirm');
    await pass(5000);
    expect([shown(), w.sent(), w.events.at(-1).event]).toEqual([w.ada.keyOf(), 1, 'api_key_regenerated']);
    expect(w.onRegenerated.mock.calls).toEqual([[w.ada.keyOf()]]);
  },
);

test('after a lost answer, a key from hours before the request may be the next person’s', async () => {
  const w = await mount({ key: { createdAt: new Date(Date.now() - DAY) } });
  w.ada.regenerate = () => (w.ada.replace({ createdAt: new Date(Date.now() - 7_200_000) }), refuse());
  await press('trigger', 'confirm');
  expect([code(), isInPage(w.ada.keyOf())]).toEqual(['unknown', false]);
});

test.each([
  ['current', 'trigger'],
  ['regenerate', 'trigger'],
  ['revoke', 'revoke'],
])('an error of %s that quotes it puts it in no problem, event, storage or cache', async (method, opener) => {
  const [apiKey, queryClient] = ['shortlowercase', new QueryClient()];
  const arrange = (ada) => (ada.current = async () => ({ apiKey }));
  const w = await mount({
    methods: ['current', 'revoke'],
    arrange,
    props: { queryClient, audit: { apiKey } },
  });
  await press(opener);
  w.ada[method] = () => Promise.reject(new Error(`No row for ${apiKey}`));
  await press('confirm');
  expect([w.problems.length > 0, w.events.length]).toEqual([true, 1]);
  const mutations = queryClient
    .getMutationCache()
    .getAll()
    .map(({ state }) => [state, state.error.message]);
  expect(JSON.stringify([w.problems, w.events, mutations, localStorage, sessionStorage])).not.toContain(
    apiKey,
  );
});

test('a server draws its buttons, so that nothing moves when the key comes', () => {
  const service = { ...createMockSingleKey({ readable: true }), initial: { hint: 'sk_…3f9a' } };
  expect(renderToString(<SecuritySettings service={service} />)).toMatch(
    /aria-disabled="true"[^>]*"show-key"/,
  );
});
