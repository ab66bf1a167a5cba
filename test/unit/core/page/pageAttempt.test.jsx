// A request with no clear answer stays on the page, where any later read or check corrects what was said of it.
import { act, fireEvent, render, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { maskKey } from '../../../../src/core/index.js';
import { clearApiKeys, SecuritySettings } from '../../../../src/index.js';
import en from '../../../../src/locales/en.js';
import { attempt, confirmAct, mountKeys, oldKey, states, TWO_CALLS } from '../../support/service.jsx';
import { cardState, hint, mountSingle } from '../../support/singleKey.jsx';
import { fromOtherTab, stubBrowser } from '../../support/tabs.js';
import { code, DAY, part, pass, press, shown, step, world } from '../../support/world.js';

const comeBack = () => (fireEvent(document, new Event('visibilitychange')), pass());
const goOnline = () => (fireEvent(window, new Event('online')), pass());
const title = () => part('dialog').querySelector('[data-keyturn=title]').textContent;
const cardText = () => part('root').textContent;
const isInDoubt = () => /may have changed/.test(cardText());

async function confirmSingle(options) {
  const w = await mountSingle(options);
  await press('trigger', 'confirm');
  return w;
}

describe('a failed', () => {
  test('is titled No Clear Answer, unless nothing was sent', async () => {
    const { ada } = await confirmSingle({ fault: 'drop_before', key: null });
    expect(title()).toBe('No Clear Answer');
    ada.listing = 'fails';
    await press('retry', 'confirm');
    expect([code(), title()]).toEqual(['failed', 'Key Not Created']);
  });

  test.each([false, true])(
    'becomes key_lost at a read after eight seconds (closed: %s)',
    async (isClosed) => {
      const { ada, events } = await confirmSingle({ fault: 'drop_before' });
      if (isClosed) await press('cancel');
      await pass(8000);
      ada.replace();
      await comeBack();
      expect(code()).toBe('key_lost');
      expect(events.map(({ code }) => code)).toEqual(['failed', 'key_lost']);
    },
  );

  test.each([
    ['after a minute', async ({ ada }) => (await pass(61_000), ada.replace())],
    [
      'once another tab has sent',
      async ({ ada }) => (await fromOtherTab('single:ada', 'sending'), ada.replace()),
    ],
    ['at an older key', ({ ada }) => ada.replace({ createdAt: new Date(Date.now() - DAY) })],
  ])('stays %s', async (_name, change) => {
    stubBrowser({ hasLocks: true });
    await change(await confirmSingle({ fault: 'drop_before' }));
    await comeBack();
    expect(code()).toBe('failed');
  });

  test('of a list is corrected by a list that lags', async () => {
    await attempt('create', 'drop_after', { lagMs: 8000 });
    expect(title()).toBe('No Clear Answer');
    await pass(9000);
    await comeBack();
    expect(code()).toBe('key_lost');
  });

  test('of a list waits for a question about another key, and then names its own', async () => {
    await attempt('create', 'late');
    await press('cancel', 'revoke');
    await pass(6000);
    expect(title()).toMatch(/^Revoke CI/);
    await press('cancel');
    expect(code()).toBe('key_lost');
    expect(part('dialog').querySelector('[data-keyturn=key-name]').textContent).toBe('Deploy');
  });
});

describe('a key that is made after a failed, and that the first request then replaces,', () => {
  const expectWarning = () => expect(screen.getByRole('alert').textContent).toBe(en.messages.newKeyReplaced);

  test.each([undefined, () => null])('stays on screen, with a warning (hint: %s)', async (hintOf) => {
    const { ada } = await confirmSingle({ fault: 'late', hintOf });
    await pass(500);
    await press('retry', 'confirm');
    const key = shown();
    await pass(5000);
    expect([shown(), ada.works(key)]).toEqual([key, false]);
    expectWarning();
    await press('acknowledge', 'done');
    expect(cardText()).toContain(en.messages.keyNeverShown);
  });

  test('gets no warning while it works, whatever its hint', async () => {
    let count = 1000;
    await confirmSingle({ fault: 'drop_before', hintOf: () => `Key no. ${count++}` });
    await press('retry', 'confirm');
    await pass(5000);
    expect(screen.queryByRole('alert')).toBeNull();
  });

  test('does so in the browser too', async () => {
    render(<SecuritySettings {...world({ fault: 'late_rotation' }).options} />);
    await press('trigger', 'confirm');
    expect(title()).toBe('No Clear Answer');
    await press('retry', 'confirm');
    await pass(2000);
    await pass(3000);
    expectWarning();
    await press('acknowledge', 'done');
    expect(cardState()).toBe('dead');
  });

  test('and in a list', async () => {
    await attempt('trigger', 'late', { keepsId: true });
    await press('retry', 'confirm');
    await pass(5000);
    expectWarning();
  });
});

/** The network drops with the request, which `didChange` the key or not. The dialog is then closed. */
const DOUBTS = {
  async 'a service’s key'(didChange) {
    const w = await mountSingle();
    const { regenerate } = w.ada;
    w.ada.regenerate = () => ((w.ada.listing = 'fails'), (w.ada.regenerate = regenerate)());
    w.ada.failNext(didChange ? 'drop_after' : 'drop_before');
    await press('trigger', 'confirm');
    return { ...w, mend: () => (w.ada.listing = 'works'), signOut: clearApiKeys };
  },
  async 'a key in the browser'(didChange) {
    const w = world({ fault: didChange ? 'drop_after' : 'drop_before' });
    const client = {
      ...w.client,
      regenerate: (key) => w.client.regenerate(key).finally(() => (w.syncline.down = true)),
    };
    const card = () => <SecuritySettings {...w.options} client={client} checkOnMount={false} />;
    const { rerender } = render(card());
    await press('trigger', 'confirm');
    const signOut = () => w.memory.save(w.syncline.issue('bob'));
    return { card, go: (route) => (rerender(route), pass()), mend: () => (w.syncline.down = false), signOut };
  },
  async 'a list'(didChange) {
    const w = await mountKeys();
    const { regenerate } = w.service;
    w.service.regenerate = (...args) => ((w.service.listing = 'fails'), regenerate(...args));
    w.service.failNext(didChange ? 'drop_after' : 'drop_before');
    await w.go(w.card());
    await confirmAct('trigger');
    return { ...w, mend: () => (w.service.listing = 'works'), signOut: clearApiKeys };
  },
};

describe.each(Object.keys(DOUBTS))('a doubt about %s', (kind) => {
  async function closeDoubt(didChange) {
    const w = await DOUBTS[kind](didChange);
    expect(code()).toBe('unknown');
    await press('cancel');
    return w;
  }

  test('outlives its dialog, an hour and an unmount, until Check Again settles it', async () => {
    const { mend, go, card } = await closeDoubt(false);
    await pass(3_600_000);
    await go(null);
    await go(card());
    await press('check-again');
    expect(cardText()).toContain(`may have changed. ${en.messages.stillUnknown}`);
    mend();
    part('check-again').focus();
    await press('check-again');
    expect([isInDoubt(), step()]).toEqual([false, undefined]);
    expect(part('root').contains(document.activeElement)).toBe(true);
  });

  test('is checked when the network is back', async () => {
    const { mend } = await closeDoubt(true);
    mend();
    await goOnline();
    expect(code()).toBe('key_lost');
    await press('cancel');
    expect(isInDoubt()).toBe(false);
    expect(cardText()).toMatch(/never shown|no longer accepts/);
  });

  test('ends at a sign-out', async () => {
    const { signOut } = await closeDoubt(false);
    expect(isInDoubt()).toBe(true);
    act(signOut);
    await pass();
    expect(isInDoubt()).toBe(false);
  });

  test('ends with a later request, which the trigger still asks about', async () => {
    const { mend } = await closeDoubt(false);
    mend();
    await comeBack();
    expect(isInDoubt()).toBe(true);
    await press('trigger', 'confirm', 'acknowledge', 'done');
    expect(isInDoubt()).toBe(false);
  });
});

test.each(['ada', 'bob'])(
  'a key that a check recovers is shown to its owner alone (%s is here)',
  async (name) => {
    const w = await DOUBTS['a service’s key'](true);
    await press('cancel');
    w.mend();
    w.session.account = w[name];
    await w.go(w.card({ service: { ...w.session.service('ada'), recover: async () => w.ada.keyOf() } }));
    await goOnline();
    expect(shown()).toBe(name === 'ada' ? w.ada.keyOf() : undefined);
    w.session.account = w.ada;
    await comeBack();
    expect(shown()).toBe(w.ada.keyOf());
  },
);

test('after key_lost, the card says that this key was never shown, until there is another', async () => {
  const { ada, go, card } = await confirmSingle({ fault: 'drop_after' });
  await press('cancel');
  await go(null);
  await go(card());
  expect([hint(), part('notice').textContent]).toEqual([maskKey(ada.keyOf()), en.messages.keyNeverShown]);
  await press('trigger', 'confirm', 'acknowledge', 'done');
  expect(part('notice')).toBeNull();
});

test('with nothing to compare, an unknown offers Try Again, and no check', async () => {
  await confirmSingle({ fault: 'drop_after', arrange: (ada) => (ada.current = async () => ({})) });
  expect([code(), !!part('retry'), !!part('check-again')]).toEqual(['unknown', true, false]);
  await press('cancel');
  expect([isInDoubt(), !!part('check-again')]).toEqual([true, false]);
});

test('a lost answer to a regenerate by create and revoke says that the old key works, and what to do', async () => {
  await attempt('trigger', 'drop_after', TWO_CALLS);
  expect(part('error').textContent).toBe(`${en.messages.oldActive} ${en.messages.lostBesideOld}`);
  expect(states()).toEqual(['active', 'unseen']);
});

test('a list’s backend that gives the old key again is not said to have stopped it', async () => {
  const w = await mountKeys();
  w.service.regenerate = async () => w.first;
  await w.go(w.card());
  await confirmAct('trigger');
  expect([shown(), oldKey()]).toEqual([w.first.apiKey, 'unknown']);
  expect(w.problems[0].message).toContain('old key’s hint');
});
