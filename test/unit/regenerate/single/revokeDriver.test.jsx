import { QueryClient } from '@tanstack/react-query';
import { act, fireEvent, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { maskKey } from '../../../../src/core/index.js';
import { clearApiKeys } from '../../../../src/index.js';
import en from '../../../../src/locales/en.js';
import { cardState, hint, mountSingle } from '../../support/singleKey.jsx';
import { click, code, part, pass, press, shown, step } from '../../support/world.js';

const mount = (options) => mountSingle({ methods: ['current', 'revoke'], ...options });
const revokes = ({ ada, bob }) => [...ada.calls, ...bob.calls].filter((call) => call === 'revoke').length;
const comeBack = () => (fireEvent(document, new Event('visibilitychange')), pass());
async function revoke(options) {
  const w = await mount(options);
  await press('revoke', 'confirm');
  return w;
}

test('it asks, sends one request, and leaves an empty card with the focus on the trigger', async () => {
  const [queryClient, onDone] = [new QueryClient(), vi.fn()];
  const w = await mount({ props: { queryClient, onDone } });
  const given = vi.spyOn(w.ada, 'revoke');
  part('revoke').focus();
  await click('Revoke');
  screen.getByRole('alertdialog', { name: 'Revoke API Key?' });
  act(() => [part('confirm').click(), part('confirm').click()].at(0));
  await pass(500);
  expect(given.mock.calls).toMatchObject([[{ hint: maskKey(w.oldKey) }]]);
  expect([w.ada.works(w.oldKey), step(), cardState(), part('revoke')]).toEqual([
    false,
    undefined,
    'empty',
    null,
  ]);
  expect(document.activeElement).toBe(part('trigger'));
  expect(document.querySelector('body > [aria-live]').textContent).toBe(en.messages.keyRevoked);
  expect(w.events).toMatchObject([{ event: 'api_key_revoked', key_hint: maskKey(w.oldKey) }]);
  expect(queryClient.getMutationCache().getAll()[0].options.mutationKey).toEqual(['keyturn', 'revoke']);
  expect([onDone.mock.calls, w.onRegenerated.mock.calls]).toEqual([[], []]);

  await click('Create API Key');
  await press('confirm');
  expect(shown()).toBe(w.ada.keyOf());
  await pass(15_000);
  expect([hint(), w.problems]).toEqual([maskKey(w.ada.keyOf()), []]);
});

test.each([
  ['without current', { methods: ['revoke'] }],
  ['beside list', { arrange: (ada) => (ada.list = async () => []) }],
  ['with no key', { key: null }],
])('there is no Revoke %s', async (_name, options) => {
  await mount(options);
  expect(part('revoke')).toBeNull();
});

test('a read-only card can have it', async () => {
  await revoke({ arrange: (ada) => delete ada.regenerate });
  await pass(100);
  expect([cardState(), part('footer'), document.activeElement]).toEqual(['empty', null, part('title')]);
});

test.each([
  ['drop_before', 'failed', 'No Clear Answer'],
  ['forbidden', 'forbidden', 'Key Not Revoked'],
  ['signed_out', 'signed_out', 'Request Refused'],
  ['outage', 'unknown', 'Result Not Known'],
  ['resend_refused', 'unknown', 'Result Not Known'],
])('%s ends in %s', async (fault, expected, name) => {
  const w = await revoke({ fault });
  screen.getByRole('alertdialog', { name });
  expect(w.events).toMatchObject([{ event: 'api_key_revocation_failed', code: expected }]);
  expect([code(), revokes(w)]).toEqual([expected, 1]);
});

test.each(['drop_after', 'late'])('current finds out that it worked, after %s', async (fault) => {
  const w = await revoke({ fault });
  await pass(5000);
  expect([step(), cardState(), w.events.at(-1).event]).toEqual([undefined, 'empty', 'api_key_revoked']);
});

test.each([
  ['another tab has regenerated', ({ ada }) => ada.replace()],
  ['the cookie has changed hands', (w) => (w.session.account = w.bob)],
])('nothing is sent if %s', async (_name, change) => {
  const w = await mount();
  await press('revoke');
  change(w);
  await press('confirm');
  expect([code(), revokes(w)]).toEqual(['changed_elsewhere', 0]);
});

test('a current that lags does not bring the key back', async () => {
  const w = await revoke({ lagMs: 8000 });
  await comeBack();
  expect(cardState()).toBe('empty');
  await pass(11_000);
  expect([cardState(), w.problems]).toEqual(['empty', []]);
});

test.each([false, true])(
  'a revoke that did nothing is found out after ten seconds (away: %s)',
  async (isAway) => {
    const w = await revoke({ fault: 'ignored' });
    if (isAway) await w.go(null);
    await pass(10_000);
    await w.go(w.card());
    expect([hint(), part('notice').textContent]).toEqual([maskKey(w.oldKey), en.messages.keyNotRevoked]);
    expect(w.problems).toEqual([{ during: 'current', message: expect.stringContaining('after revoke()') }]);
  },
);

test('a key that is made elsewhere after a revoke is shown, though current tells nothing of it', async () => {
  const w = await revoke({ arrange: (ada) => (ada.current = async () => ada.keyOf() && {}) });
  w.ada.replace();
  await comeBack();
  expect(cardState()).toBe('ready');
});

test('a sign-out under the request leaves nothing on the next person’s card', async () => {
  const w = await revoke({ fault: 'hang' });
  act(clearApiKeys);
  w.session.account = w.bob;
  await w.answer();
  await comeBack();
  expect([hint(), part('notice')]).toEqual([maskKey(w.bob.keyOf()), null]);
});
