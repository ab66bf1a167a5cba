// Where the record meets hidden cards, the outlet and awkward hints at once.
import { act, fireEvent, render } from '@testing-library/react';
import { Activity, Suspense, use } from 'react';
import { describe, expect, test } from 'vitest';
import { ApiKeys, clearApiKeys, KeyturnOutlet, RotationReminder } from '../../../../src/index.js';
import { createMockKeyService, createMockSession } from '../../../../src/testing/index.js';
import { confirmAct, mountKeys } from '../../support/service.jsx';
import { cardState, hint, mountSingle } from '../../support/singleKey.jsx';
import { fromOtherTab, stubBrowser } from '../../support/tabs.js';
import { code, never, part, pass, press, step } from '../../support/world.js';

const FOR_EVER = never();
const Suspends = () => use(FOR_EVER);
const suspense = (card, isHidden) => (
  <Suspense fallback="Loading">
    {card}
    {isHidden && <Suspends />}
  </Suspense>
);
const comeBack = () => (fireEvent(document, new Event('visibilitychange')), pass());
const cardText = () => part('root').textContent;

/** The next request has this fault, and reads fail from then on. */
function dropNetworkWith(mock, fault) {
  const { regenerate } = mock;
  mock.failNext(fault);
  mock.regenerate = (...args) => ((mock.listing = 'fails'), (mock.regenerate = regenerate)(...args));
}

describe('a sign-out in another tab is not forgotten at a Suspense fallback', () => {
  async function signOutAndSuspend(card, changeHands) {
    stubBrowser({ hasLocks: true });
    const { rerender } = render(suspense(card));
    await pass();
    await fromOtherTab('keyturn:accounts', 'cleared');
    changeHands();
    for (const isHidden of [true, false]) await act(async () => rerender(suspense(card, isHidden)));
    await pass();
  }

  test('by one key', async () => {
    const { ada, bob, session, go, card } = await mountSingle();
    await go(null);
    await signOutAndSuspend(card(), () => (session.account = bob));
    await press('trigger');
    if (step()) await press('confirm');
    expect([...ada.calls, ...bob.calls]).not.toContain('regenerate');
  });

  test('by a list', async () => {
    const [ada, bob] = ['Ada’s', 'Bob’s'].map((name) => createMockKeyService({ keys: [{ name }] }));
    const session = createMockSession(ada);
    await signOutAndSuspend(<ApiKeys service={session.service('ada')} />, () => (session.account = bob));
    expect(cardState()).toBe('signed_out');
  });
});

test('beside a reminder in the layout, a route that is shown again has nothing of the last person’s', async () => {
  const w = await mountSingle();
  const page = (mode) => (
    <>
      <RotationReminder service={w.session.service('ada')} />
      <Activity mode={mode}>{w.card()}</Activity>
    </>
  );
  await w.go(page('visible'));
  await w.go(page('hidden'));
  act(clearApiKeys);
  w.session.account = w.bob;
  w.bob.listing = 'fails';
  await w.go(page('visible'));
  expect(hint()).toBeUndefined();
});

test('after Close on a doubt, while the network is still down, the trigger still asks', async () => {
  await mountSingle({ arrange: (ada) => dropNetworkWith(ada, 'drop_before') });
  await press('trigger', 'confirm');
  expect(code()).toBe('unknown');
  await press('cancel', 'trigger');
  expect(step()).toBe('confirm');
});

describe('a doubt that is closed in the outlet stays on the card that has come back', () => {
  async function spinAndClose({ go, card }) {
    await go(null);
    await go(card());
    expect(code()).toBe('unknown');
    await press('cancel');
    await pass(10_000);
    expect(cardText()).toMatch(/may have changed/);
  }

  test('for one key', async () => {
    const w = await mountSingle({ fault: 'outage', hasOutlet: true });
    await press('trigger', 'confirm');
    await spinAndClose(w);
  });

  test('for a list', async () => {
    const w = await mountKeys({
      beside: <KeyturnOutlet />,
      arrange: (service) => service.failNext('outage'),
    });
    await confirmAct('trigger');
    await spinAndClose(w);
  });
});

test('a card still says that its key was never shown, after a later request that changed nothing', async () => {
  const { ada } = await mountSingle({ fault: 'drop_after' });
  await press('trigger', 'confirm');
  ada.failNext('outage');
  await press('retry', 'confirm', 'check-again');
  expect(code()).toBe('failed');
  await press('cancel');
  expect(cardText()).toMatch(/never shown/);
});

describe('a key that the first request replaces stays on screen, with a warning,', () => {
  const WARNING = /This key no longer works/;

  test('in the outlet', async () => {
    const w = await mountSingle({ fault: 'late', hasOutlet: true });
    await press('trigger', 'confirm', 'retry', 'confirm');
    await w.go(null);
    await pass(6000);
    expect(part('dialog')?.textContent ?? '').toMatch(WARNING);
  });

  test('when a read after the fifth second shows it', async () => {
    const { ada } = await mountSingle({ fault: 'drop_before' });
    await press('trigger', 'confirm', 'retry', 'confirm');
    await pass(8000);
    ada.replace(); // The 502 of section B, which commits after eight seconds.
    await comeBack();
    expect(hint().slice(-4)).toBe(ada.keyOf().slice(-4));
    expect(part('dialog').textContent).toMatch(WARNING);
  });
});

test('Try Again after a late commit does not blame somewhere else', async () => {
  await mountSingle({ fault: 'late' });
  await press('trigger', 'confirm', 'retry');
  await pass(3000);
  await press('confirm');
  expect(code()).toBe('key_lost');
});
