// Whose screen it is, when one cookie changes hands and ids repeat across accounts.
import { act, fireEvent, render } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { ApiKeys, clearApiKeys, KeyturnOutlet, SecuritySettings } from '../../../../src/index.js';
import { createMockKeyService, createMockSession } from '../../../../src/testing/index.js';
import {
  cardState,
  confirmAct,
  done,
  enter,
  items,
  mountKeys,
  oldKey,
  settle,
  TWO_CALLS,
} from '../../support/service.jsx';
import { importInNewTab, stubBrowser } from '../../support/tabs.js';
import { asksBeforeLeaving, code, DAY, part, pass, press, shown, step, world } from '../../support/world.js';

const otherTab = await importInNewTab();
const oldKeys = (...names) => names.map((name) => ({ name, createdAt: new Date(Date.now() - 9 * DAY) }));
const changesOf = ({ calls }) => calls.filter((call) => call !== 'list');

/** Ada is signed in, on the settings page. */
async function openApp({ hasOutlet = true, ...options } = {}) {
  const ada = createMockKeyService({ keys: oldKeys('CI'), countsIds: true, ...options });
  const bob = createMockKeyService({ ...options, keys: oldKeys('Mine', 'Mine too'), countsIds: true });
  const session = createMockSession(ada);
  const card = (id = ada.id) => <ApiKeys service={session.service(id)} />;
  const page = (route) => (
    <StrictMode>
      {route}
      {hasOutlet && <KeyturnOutlet />}
    </StrictMode>
  );
  const { rerender } = render(page(card()));
  await settle();
  return {
    ada,
    bob,
    session,
    card,
    go: (route) => (rerender(page(route)), settle()),
    answer: () => (ada.release(), settle()),
    async confirmAndHang(opener = 'trigger') {
      ada.failNext('hang');
      await confirmAct(opener);
    },
  };
}

async function closeSlowDialog() {
  await pass(10_000);
  await press('cancel');
}

async function comeBackToTab() {
  act(() => void document.dispatchEvent(new Event('visibilitychange')));
  await settle();
}

describe('while a create is open, the cookie becomes Bob’s', () => {
  test.each([
    ['and the page names him', ({ go, card, bob }) => go(card(bob.id))],
    ['under the same id', () => {}],
    ['after the card has gone', ({ go }) => go(null)],
  ])('%s: nothing of his is revoked, and the key waits for Ada', async (_name, change) => {
    const app = await openApp(TWO_CALLS);
    const { ada, bob, session, go, card } = app;
    await app.confirmAndHang();
    session.account = bob;
    await change(app);
    await app.answer();
    bob.calls.length = 0;
    await pass(60_000);
    expect(step()).toBeUndefined();
    expect(bob.all()).toHaveLength(2);
    expect(bob.calls).toEqual([]);

    session.account = ada;
    await go(null);
    await go(card());
    expect(ada.works(shown())).toBe(true);
    expect(oldKey()).toBe('active');
    await press('revoke-old');
    expect(ada.all()).toHaveLength(1);
  });

  test('his list says nothing of a request that had no answer, and recover is not asked with his cookie', async () => {
    const { ada, bob, session, go, card } = await openApp({ keys: oldKeys('CI', 'Other') });
    let fail;
    for (const account of [ada, bob]) account.recover = async () => void account.calls.push('recover');
    ada.revoke = ada.create = () => new Promise((_resolve, reject) => (fail = reject));
    await go(card());
    await confirmAct('create');
    session.account = bob;
    fail(new Error('Dropped'));
    await pass(60_000);
    expect(changesOf(bob)).toEqual([]);
    session.account = ada;
    await comeBackToTab();
    expect(code()).toBe('unknown');
  });
});

test.each(['create', 'trigger', 'revoke'])(
  '%s sends nothing if the cookie changed under its question',
  async (opener) => {
    const { bob, session } = await openApp();
    await press(opener);
    if (opener === 'create') enter('name-input', 'Deploy');
    session.account = bob;
    await press('confirm');
    expect(code()).toBe('changed_elsewhere');
    expect(changesOf(bob)).toEqual([]);
  },
);

test.each(['create', 'trigger', 'revoke'])('clearApiKeys() closes the question of %s', async (opener) => {
  const { changes } = await mountKeys();
  await press(opener);
  expect(step()).toBe('confirm');
  act(() => clearApiKeys());
  await settle();
  expect({ step: step(), changes: changes() }).toEqual({ step: undefined, changes: [] });
});

test('nothing is sent if the page names Bob while Confirm waits for the list', async () => {
  const { ada, bob, session, go, card } = await openApp();
  ada.listing = 'hangs';
  await confirmAct('revoke');
  session.account = bob;
  await go(card(bob.id));
  await pass(1000);
  expect(changesOf(bob)).toEqual([]);
});

describe('a key on screen', () => {
  test.each([
    ['empty', (ada) => ada.all().forEach(({ id }) => ada.remove(id))],
    ['failing', (ada) => (ada.listing = 'fails')],
    ['signed out', (ada) => (ada.signedIn = false)],
  ])('stays through a list that is %s, in the card and in the outlet', async (_name, change) => {
    const { ada, go } = await openApp();
    await confirmAct('create');
    const key = shown();
    change(ada);
    await comeBackToTab();
    expect(shown()).toBe(key);
    await go(null);
    await pass(60_000);
    expect(shown()).toBe(key);
  });

  test('goes when the list is someone else’s, though that has its id', async () => {
    const { bob, session } = await openApp();
    await confirmAct('create');
    session.account = bob;
    await comeBackToTab();
    expect(step()).toBeUndefined();
    expect(items().map((item) => item.querySelector('bdi').textContent)).toEqual(['Mine', 'Mine too']);
  });

  test('stays when the browser’s clock is hours ahead of the backend’s', async () => {
    const { ada } = await openApp({ keys: [] });
    ada.create = async ({ name }) => ada.add({ name, hint: null, createdAt: new Date(Date.now() - DAY / 4) });
    await confirmAct('create');
    expect(ada.works(shown())).toBe(true);
  });

  test.each([true, false])(
    'that is a first key in a late list survives a change of route (an outlet: %s)',
    async (hasOutlet) => {
      const { ada, go, card } = await openApp({ hasOutlet, keys: [], lagMs: 3000 });
      await confirmAct('create');
      await go(null);
      expect(ada.works(shown())).toBe(hasOutlet);
      await go(card());
      await pass(3100);
      expect(ada.works(shown())).toBe(true);
    },
  );

  test('waits after Back, until the list shows who is here', async () => {
    const { ada } = await openApp();
    await confirmAct('create');
    ada.signedIn = false;
    act(() => void dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })));
    await settle();
    expect(step()).toBeUndefined();
    ada.signedIn = true;
    await press('reload');
    expect(ada.works(shown())).toBe(true);
  });
});

describe('a key whose slow dialog was closed', () => {
  test('is shown by a card that stayed, even with no list', async () => {
    const { ada, answer, confirmAndHang } = await openApp();
    await confirmAndHang();
    await closeSlowDialog();
    ada.listing = 'fails';
    await answer();
    expect(ada.works(shown())).toBe(true);
  });

  test.each([
    ['Ada', ({ ada }) => ada, true],
    ['nobody', () => null, false],
    ['Bob', ({ bob }) => bob, false],
    ['someone with no keys', () => createMockKeyService(), false],
  ])('comes to the outlet only for its owner: %s is signed in', async (_name, account, isShown) => {
    const app = await openApp({ keys: oldKeys('CI', 'Other') });
    await app.confirmAndHang();
    await closeSlowDialog();
    await app.go(null);
    app.session.account = account(app);
    await app.answer();
    await pass(60_000);
    expect(!!shown()).toBe(isShown);
    expect(asksBeforeLeaving()).toBe(true);
  });

  test('waits for a held key too, while storage is empty', async () => {
    const { options, storage, syncline, oldKey } = world({ fault: 'hang' });
    const page = (hasCard) => [
      hasCard && <SecuritySettings key={1} {...options} />,
      <KeyturnOutlet key={2} />,
    ];
    const { rerender } = render(page(true));
    await press('trigger', 'confirm');
    await closeSlowDialog();
    rerender(page(false));
    storage.remove();
    syncline.release();
    await pass(2000);
    expect(step()).toBeUndefined();
    await act(async () => storage.save(oldKey));
    expect(shown()).toBe(syncline.keyOf());
  });
});

test('a waiting key is shown by a later read, when the first one fails', async () => {
  const { ada, go, card } = await openApp({ hasOutlet: false });
  await confirmAct('create');
  await go(null);
  ada.listing = 'fails';
  await go(card());
  expect(step()).toBeUndefined();
  ada.listing = 'works';
  await press('reload');
  expect(ada.works(shown())).toBe(true);
});

describe('while the host loads its user', () => {
  const loading = [() => null, () => undefined, (service) => ({ ...service, id: undefined })];

  test.each(loading)('the card is loading, and nothing is called (%#)', async (without) => {
    const service = createMockKeyService();
    const { rerender } = render(<ApiKeys service={without(service)} />);
    await pass(60_000);
    expect(cardState()).toBe('loading');
    expect(service.calls).toEqual([]);
    rerender(<ApiKeys service={service} />);
    await settle();
    expect(cardState()).toBe('empty');
  });

  test.each(loading)('a key on screen stays, and the old one is left (%#)', async (without) => {
    const { ada, go, answer, confirmAndHang } = await openApp({ ...TWO_CALLS, hasOutlet: false });
    await confirmAndHang();
    await go(<ApiKeys service={without(ada)} />);
    ada.calls.length = 0;
    await answer();
    await pass(60_000);
    expect(ada.works(shown())).toBe(true);
    expect(items()).toEqual([]);
    expect(ada.calls).toEqual([]);
  });

  test('a question closes, and the key of a closed dialog waits', async () => {
    const { ada, go, card, answer, confirmAndHang } = await openApp();
    await confirmAndHang();
    await closeSlowDialog();
    await press('revoke');
    await go(<ApiKeys service={null} />);
    await answer();
    expect(step()).toBeUndefined();
    await go(card());
    expect(ada.works(shown())).toBe(true);
  });
});

describe.each([
  ['this tab', clearApiKeys],
  ['another tab', otherTab.clearApiKeys],
])('clearApiKeys() in %s', (_name, clear) => {
  test.each(['pending', 'shown', 'waiting'])(
    'drops a key that is %s, and nothing more is called',
    async (when) => {
      stubBrowser({ hasLocks: true });
      const { ada, go, card, answer, confirmAndHang } = await openApp({
        ...TWO_CALLS,
        hasOutlet: false,
        lagMs: 3000,
      });
      await confirmAndHang();
      if (when !== 'pending') await answer();
      if (when === 'waiting') await go(null);
      await act(async () => clear());
      ada.calls.length = 0;
      await answer();
      await pass(60_000);
      expect(ada.calls).toEqual([]);
      await go(card());
      expect(step()).toBeUndefined();
      expect(asksBeforeLeaving()).toBe(false);
    },
  );
});

test('a question about another key is its own, while a closed request is still open', async () => {
  const { ada, answer, confirmAndHang } = await openApp({
    keys: oldKeys('Production', 'Staging'),
    lagMs: 60_000,
  });
  const title = () => part('dialog').querySelector('h2').textContent;
  await confirmAndHang();
  await closeSlowDialog();
  fireEvent.click(items()[1].querySelector('[data-keyturn=revoke]'));
  expect(title()).toMatch(/^Revoke Staging/);
  await press('confirm');
  expect(code()).toBe('busy');
  await press('retry');
  expect(title()).toMatch(/^Revoke Staging/);
  await press('cancel', 'trigger');
  expect(step()).toBe('pending');
  await answer();
  expect(ada.works(shown())).toBe(true);
  await done();
  expect(step()).toBeUndefined();
});

test('Reload calls the service of the last render', async () => {
  const { ada, bob, go } = await openApp();
  await go(<ApiKeys service={{ ...bob, id: ada.id }} />);
  await press('reload');
  expect(items()).toHaveLength(2);
});

test('rendering on a server keeps nothing of anyone', () => {
  const sizes = () =>
    Object.values(globalThis[Symbol.for('keyturn.1')]).reduce((sum, { size = 0 }) => sum + size, 0);
  const renderFor = (id) => renderToString(<ApiKeys service={{ id, list() {} }} />);
  renderFor('first');
  const before = sizes();
  for (let person = 0; person < 50; person++) renderFor(`person ${person}`);
  expect(sizes()).toBe(before);
});
