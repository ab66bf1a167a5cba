import { act, fireEvent, render } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { maskKey } from '../../../../src/core/index.js';
import * as thisTab from '../../../../src/index.js';
import en from '../../../../src/locales/en.js';
import {
  createMockKeyService,
  createMockSession,
  createMockSingleKey,
} from '../../../../src/testing/index.js';
import { cardState, hint, mountSingle } from '../../support/singleKey.jsx';
import { fromOtherTab, stubBrowser } from '../../support/tabs.js';
import { code, DAY, part, pass, press, shown, step, world } from '../../support/world.js';

const { ApiKeys, ConfirmRegenerateDialog, RegenerateKeyButton, RotationReminder, SecuritySettings } = thisTab;
const comeBack = () => (fireEvent(document, new Event('visibilitychange')), pass());

test('a card, a reminder, a button and a closed dialog share each read, and have no storage to poll', async () => {
  const service = createMockSingleKey({ key: { createdAt: new Date(Date.now() - 100 * DAY) } });
  const setInterval = vi.spyOn(globalThis, 'setInterval');
  const components = [SecuritySettings, RotationReminder, RegenerateKeyButton, ConfirmRegenerateDialog];
  render(components.map((Component, key) => <Component key={key} service={{ ...service }} />));
  await pass();
  expect(service.calls).toEqual(['current']);
  expect(document.querySelectorAll('[data-keyturn=reminder]')).toHaveLength(2);
  await comeBack();
  expect(service.calls).toEqual(['current', 'current']);
  expect(setInterval.mock.calls.filter(([, ms]) => ms < 60_000)).toEqual([]);
  await press('trigger', 'confirm');
  expect(service.calls.slice(2, 4)).toEqual(['current', 'regenerate']);
});

test.each([
  ['after an unmount', async ({ go }) => go(null)],
  ['in the same commit', () => {}],
])('the next person under the same id sees nothing of the last read, %s', async (_name, leave) => {
  const w = await mountSingle();
  await leave(w);
  w.session.account = w.bob;
  w.bob.listing = 'hangs';
  expect(w.show(<div>{w.card()}</div>)).not.toContain(w.oldKey.slice(-4));
  await pass();
  expect(cardState()).toBe('loading');
});

test('both kinds of card read again when another tab’s request has ended', async () => {
  stubBrowser({ hasLocks: true });
  const [one, several] = [createMockSingleKey({ id: 'ada' }), createMockKeyService({ id: 'ada' })];
  render([<SecuritySettings key={1} service={one} />, <ApiKeys key={2} service={several} />]);
  await pass();
  one.replace();
  several.add({ name: 'CI' });
  await fromOtherTab('single:ada', 'sent');
  await fromOtherTab('service:ada', 'sent');
  expect([hint(), part('key-name').textContent]).toEqual([maskKey(one.keyOf()), 'CI']);
});

describe('after a sign-out in another tab', () => {
  async function signOutElsewhere(options) {
    stubBrowser({ hasLocks: true });
    const w = await mountSingle(options);
    await fromOtherTab('keyturn:accounts', 'cleared');
    return w;
  }

  test('a card says to reload, and shows nothing of the next person’s key', async () => {
    const w = await signOutElsewhere();
    expect([cardState(), hint()]).toEqual(['signed_out', undefined]);
    await comeBack(); // The cookie has not changed hands yet.
    w.session.account = w.bob;
    await comeBack();
    expect([cardState(), hint()]).toEqual(['signed_out', undefined]);
    expect(part('notice').textContent).toContain(en.messages.signedOutElsewhere);
  });

  test.each([
    ['has a key', () => {}],
    ['has none', (bob) => (bob.current = async () => null)],
  ])('a lone button sends nothing for a next person who %s', async (_name, arrange) => {
    const w = await signOutElsewhere({ Component: RegenerateKeyButton });
    arrange(w.bob);
    w.session.account = w.bob;
    await press('trigger', 'confirm');
    expect([code(), w.sent()]).toEqual(['signed_out', 0]);
    expect(part('error').textContent).toBe(en.messages.signedOutElsewhere);
  });

  test('the same person, signed in again, can regenerate twice', async () => {
    const w = await signOutElsewhere();
    await comeBack();
    await press('trigger', 'confirm', 'acknowledge', 'done', 'trigger', 'confirm');
    expect([shown(), cardState()]).toEqual([w.ada.keyOf(), 'ready']);
  });

  test('an id that goes to null and back is trusted again', async () => {
    const w = await signOutElsewhere();
    w.session.account = w.bob;
    await w.go(w.card({ service: null }));
    await w.go(w.card());
    expect(hint()).toBe(maskKey(w.bob.keyOf()));
  });

  test('a list does the same', async () => {
    stubBrowser({ hasLocks: true });
    const [ada, bob] = ['Ada’s', 'Bob’s'].map((name) => createMockKeyService({ keys: [{ name }] }));
    const session = createMockSession(ada);
    const { rerender } = render(<ApiKeys service={session.service('me')} />);
    await pass();
    await fromOtherTab('keyturn:accounts', 'cleared');
    expect(cardState()).toBe('signed_out');
    await comeBack();
    expect(part('key-name').textContent).toBe('Ada’s');
    await press('create');
    session.account = bob;
    fireEvent.change(part('name-input'), { target: { value: 'New' } });
    await press('confirm');
    expect([code(), cardState(), bob.all().length]).toEqual(['signed_out', 'signed_out', 1]);
    rerender(<ApiKeys service={null} />);
    rerender(<ApiKeys service={session.service('me')} />);
    await pass();
    expect(cardState()).toBe('ready');
  });
});

test('a sign-out in its own tab leaves the id trusted', async () => {
  const w = await mountSingle();
  act(thisTab.clearApiKeys);
  w.session.account = w.bob;
  await comeBack();
  expect(hint()).toBe(maskKey(w.bob.keyOf()));
});

describe('a key whose card a spinner unmounts, with an outlet,', () => {
  test.each([
    (key) => `****-****-${key.slice(-4)}`,
    (key) => `sk_test_xxx${key.slice(-4)}`,
    (key) => `${key.slice(8, 16)}-****-****`,
  ])('stays under the mask %s, and so does its tick', async (hintOf) => {
    const w = await mountSingle({ hasOutlet: true, hintOf });
    await press('trigger', 'confirm', 'acknowledge');
    for (const route of [null, w.card()]) {
      await w.go(route);
      await pass(6000);
      expect([shown(), part('acknowledge').checked]).toEqual([w.ada.keyOf(), true]);
    }
    expect(w.problems).toEqual([]);
  });

  test('stays when the person’s other card comes back first, and not for a stranger’s', async () => {
    const w = await mountSingle({ hasOutlet: true });
    const [other, stranger] = ['live', 'ada:test'].map((id) => (
      <SecuritySettings key={id} service={createMockSingleKey({ id })} />
    ));
    await w.go([w.card(), other].map((card, key) => <div key={key}>{card}</div>));
    await press('trigger', 'confirm');
    await w.go(null);
    await w.go(other);
    expect(shown()).toBe(w.ada.keyOf());
    await w.go(stranger);
    expect(shown()).toBeUndefined();
  });

  test('is withheld from a hint that is not made from it, and onProblem hears', async () => {
    let count = 1000;
    const w = await mountSingle({ hasOutlet: true, hintOf: () => `Key no. ${count++}` });
    await press('trigger', 'confirm');
    await w.go(null);
    expect(shown()).toBeUndefined();
    expect(w.problems).toEqual([{ during: 'current', message: expect.stringContaining('is not shown') }]);
  });
});

describe('the developer hears', () => {
  test('of a backend that gives the old key again, which is not said to have stopped', async () => {
    const w = await mountSingle({ arrange: (ada) => (ada.regenerate = async () => ada.keyOf()) });
    await press('trigger', 'confirm');
    await pass(6000);
    expect(shown()).toBe(w.oldKey);
    expect(part('dialog').textContent).not.toMatch(/old key/);
    expect(w.problems).toEqual([
      { during: 'regenerate', message: expect.stringContaining('old key’s hint') },
    ]);
  });

  test.each([
    [{ createdAt: '2030-01-01T00:00:00Z' }, 1],
    [{ hint: 'sk_live_…' }, 1],
    [{}, 0],
  ])('of a current that still gives %j after five seconds (%i)', async (answer, count) => {
    const w = await mountSingle({ arrange: (ada) => (ada.current = async () => answer) });
    await press('trigger', 'confirm');
    await pass(4900);
    expect(w.problems).toEqual([]);
    await pass(100);
    expect(w.problems.filter(({ message }) => message.includes('still gives the old'))).toHaveLength(count);
  });

  test('of an unset service beside a storage', async () => {
    render(<SecuritySettings service={undefined} storage={world().storage} />);
    await pass();
    expect(console.warn.mock.calls).toEqual([[expect.stringContaining('leave the `service` prop out')]]);
  });
});

test('open={1} opens the dialog, and leaves it open', async () => {
  const onOpenChange = vi.fn();
  render(<ConfirmRegenerateDialog {...world().options} open={1} onOpenChange={onOpenChange} />);
  await pass();
  expect([step(), onOpenChange.mock.calls]).toEqual(['confirm', []]);
});
