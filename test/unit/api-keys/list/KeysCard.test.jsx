import { fireEvent, render, screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { ApiKeys, KeyServiceError, KeyturnProvider, SecuritySettings } from '../../../../src/index.js';
import de from '../../../../src/locales/de.js';
import { createMockKeyService } from '../../../../src/testing/index.js';
import {
  attempt,
  cardState,
  confirmAct,
  done,
  enter,
  items,
  mountKeys,
  settle,
  states,
} from '../../support/service.jsx';
import { DAY, never, part, pass, paste, press, shown, step } from '../../support/world.js';

const inDays = (days) => new Date(Date.now() + days * DAY);

test('a row has its name, hint and dates, and a state', async () => {
  await mountKeys({
    keys: [
      {
        name: 'CI',
        hint: 'sk_…1',
        createdAt: inDays(-3),
        lastUsedAt: inDays(-0.125).toISOString(),
        expiresAt: inDays(30),
      },
      { createdAt: inDays(-91) },
      { createdAt: inDays(-91), expiresAt: inDays(7) },
      { expiresAt: inDays(-2) },
    ],
  });
  expect(items()[0].textContent).toMatch(
    /^CI sk_…1 Created 3 days ago Last used 3 hours ago Expires in 30 days/,
  );
  expect(states()).toEqual(['active', 'due', 'expiring', 'expired']);
  expect(items()[3].textContent).toContain('Expired 2 days ago');
  screen.getByRole('button', { name: 'Revoke CI (sk_…1)' });
  await press('trigger');
  screen.getByRole('alertdialog', { name: 'Regenerate CI (sk_…1)?', description: /cannot be undone/ });
});

test('rows as real backends send them say only what can be read, and markup stays text', async () => {
  const rows = [
    { id: 7, name: null, hint: null, createdAt: null },
    { id: 'a"]', name: '<img src=x> {name} $&', createdAt: 'yesterday 1', expiresAt: new Date(NaN) },
    { id: 'b', name: 'n'.repeat(5000), lastUsedAt: '0001-01-01T00:00:00Z', hint: {} },
    { id: 'c', createdAt: Date.now() / 1000 - 3 * 86_400 },
    { id: 'c', createdAt: Date.now() / 1000 - 3 * 86_400 },
  ];
  await mountKeys({ arrange: (service) => (service.list = async () => rows) });
  expect(items().map(({ dataset }) => dataset.id)).toEqual(['7', 'a"]', 'b', 'c']);
  expect([...document.querySelectorAll('time')].map((time) => time.textContent)).toEqual([
    'Created 3 days ago ',
  ]);
  expect(items()[2].querySelector('button').ariaLabel.length).toBeLessThan(100);
  fireEvent.click(items()[1].querySelector('[data-keyturn=revoke]'));
  screen.getByRole('alertdialog', { name: 'Revoke <img src=x> {name} $&?' });
  expect(document.querySelector('img')).toBeNull();
});

test.each([
  ['loading', never, []],
  ['empty', async () => [], []],
  ['signed_out', () => Promise.reject(new KeyServiceError('signed_out')), []],
  ['error', () => Promise.reject(new KeyServiceError('forbidden')), []],
  ['error', () => Promise.reject(new Error('Down')), ['Down']],
  ['error', async () => ({ keys: [] }), [expect.stringContaining('list() gave { keys }.')]],
  ['error', async () => [null], ['A key in the list has no id.']],
])('the card is %s after %s', async (state, list, heard) => {
  const { problems } = await mountKeys({ arrange: (service) => (service.list = list) });
  expect(cardState()).toEqual(state);
  expect([...new Set(problems.map(({ message }) => message))]).toEqual(heard);
  expect(!!part('create')).toEqual(state === 'empty');
  expect(!!part('reload')).toEqual(state !== 'loading');
});

test('a list that hangs is an error after ten seconds, which stays until Reload gets through', async () => {
  const { service } = await mountKeys({ arrange: (service) => (service.listing = 'hangs') });
  await pass(10_000);
  await press('reload');
  await settle();
  expect(cardState()).toBe('error');
  service.listing = 'works';
  await press('reload');
  await settle();
  expect(cardState()).toBe('ready');
});

test.each([
  [[], []],
  [['create'], ['create']],
  [['revoke'], ['revoke']],
  [['regenerate'], ['trigger']],
  [
    ['create', 'revoke'],
    ['create', 'trigger', 'revoke'],
  ],
])('a service with %j offers %j', async (methods, parts) => {
  await mountKeys({ methods });
  expect(['create', 'trigger', 'revoke'].filter(part)).toEqual(parts);
});

test('the list is read on mount, when a question opens and when the tab is seen, and not on a render', async () => {
  const { service, go, card } = await mountKeys();
  const reads = () => service.calls.splice(0).length;
  expect(reads()).toBe(1);
  await go(card());
  expect(reads()).toBe(0);
  await press('revoke', 'cancel');
  expect(reads()).toBe(1);
  service.add();
  document.dispatchEvent(new Event('visibilitychange'));
  await settle();
  expect(items()).toHaveLength(2);
});

describe('an older read', () => {
  async function startSlowRead(service) {
    service.listing = 'hangs';
    await press('reload');
    service.listing = 'works';
  }

  test('never brings back a revoked key', async () => {
    const { service } = await mountKeys();
    await startSlowRead(service);
    await confirmAct('revoke');
    service.release();
    await settle();
    expect(cardState()).toBe('empty');
  });

  test('never overwrites a newer one, even on the first load', async () => {
    const { service, first } = await mountKeys({ arrange: (service) => (service.listing = 'hangs') });
    service.remove(first.id);
    service.listing = 'works';
    document.dispatchEvent(new Event('visibilitychange'));
    await settle();
    service.release();
    await settle();
    expect(cardState()).toBe('empty');
  });

  test('does not keep a revoked key on screen while the next one hangs', async () => {
    await mountKeys({
      arrange(service) {
        const { revoke } = service;
        service.revoke = (key) => revoke(key).then(() => (service.listing = 'hangs'));
      },
    });
    await confirmAct('revoke');
    expect(step()).toBeUndefined();
    expect(items()).toEqual([]);
  });

  test('never shows another account’s', async () => {
    const { service, go, card } = await mountKeys();
    await startSlowRead(service);
    const other = createMockKeyService();
    other.listing = 'hangs';
    await go(card(other));
    service.release();
    await settle();
    expect(cardState()).toBe('loading');
  });
});

describe('focus', () => {
  test('goes to the news when its row is revoked', async () => {
    await mountKeys();
    part('revoke').focus();
    await confirmAct('revoke');
    expect(document.activeElement.textContent).toMatch(/^CI \(.*\) was revoked\.$/);
  });

  test('goes to the new key’s row when its own was replaced', async () => {
    const { service } = await mountKeys({ keys: [{ name: 'CI' }, { name: 'Other' }] });
    part('trigger').focus();
    await confirmAct('trigger');
    await done();
    expect(document.activeElement.closest('li').dataset.id).toBe((await service.list())[1].id);
  });

  test('stays in the card when a colleague revokes its row', async () => {
    const { service, first } = await mountKeys();
    part('revoke').focus();
    service.remove(first.id);
    document.dispatchEvent(new Event('visibilitychange'));
    await settle();
    expect(document.activeElement).toBe(part('title'));
  });
});

test('with a function as its child it draws only the dialogs, and typing draws nothing again', async () => {
  const children = vi.fn(({ status, keys, stateOf, create, revoke }) => (
    <p>
      <button onClick={create}>{status}</button>
      {keys.map((key) => (
        <button key={key.id} onClick={() => revoke(key)}>{`${key.scopes} ${stateOf(key)}`}</button>
      ))}
    </p>
  ));
  const { service } = await mountKeys({ props: { children } });
  expect(document.querySelector('[data-keyturn]')).toBeNull();
  fireEvent.click(screen.getByRole('button', { name: 'read active' }));
  await press('confirm');
  await settle();
  fireEvent.click(screen.getByRole('button', { name: 'empty' }));
  await settle();
  children.mockClear();
  enter('name-input', 'Deploy');
  expect(children).not.toHaveBeenCalled();
  await press('confirm');
  expect(service.works(shown())).toBe(true);
});

describe('with no key', () => {
  test('adopt takes a pasted one, and a wrong one or a mask is refused', async () => {
    const { service, changes } = await mountKeys({ keys: [], methods: ['adopt', 'regenerate'] });
    await paste('sk_live_****aaaa');
    expect(part('key-problem').dataset.state).toBe('pasteMasked');
    expect(changes()).toEqual([]);
    await paste('hello');
    expect(part('key-problem').dataset.state).toBe('pasteRefused');
    await paste('Bearer sk_live_0123456789abcdef.');
    await settle();
    expect(cardState()).toBe('ready');
    expect(service.works('sk_live_0123456789abcdef')).toBe(true);
  });

  test.each([
    ['https://example.com/keys', true],
    ['/account', true],
    ['javascript:alert(1)', false],
    [' java\nscript:alert(1)', false],
    ['data:text/html,x', false],
    ['http://', false],
  ])('both cards link to %j: %s', async (getKeyUrl, isLinked) => {
    await mountKeys({
      keys: [],
      methods: [],
      props: { getKeyUrl },
      beside: <SecuritySettings getKeyUrl={getKeyUrl} />,
    });
    expect(screen.queryAllByRole('link', { name: /Get a new key/ })).toHaveLength(isLinked ? 2 : 0);
  });
});

test('it takes the provider’s options', async () => {
  const onEvent = vi.fn();
  const service = createMockKeyService({ keys: [{ createdAt: inDays(-31) }] });
  render(
    <KeyturnProvider {...{ locale: de, maxAgeDays: 30, headingLevel: 3, onEvent, audit: { user_id: 7 } }}>
      <ApiKeys service={service} unstyled className="mine" />
    </KeyturnProvider>,
  );
  await settle();
  screen.getByRole('heading', { level: 3, name: 'API-Schlüssel' });
  expect(states()).toEqual(['due']);
  expect(part('root').className).toBe('mine');
  expect(document.querySelector('[class*=keyturn-]')).toBeNull();
  await confirmAct('revoke');
  expect(onEvent.mock.calls).toMatchObject([[{ event: 'api_key_revoked', user_id: 7 }]]);
});

test('a server renders the loading state and calls nothing; a missing service is named', () => {
  const service = createMockKeyService();
  expect(renderToString(<ApiKeys service={service} />)).toEqual(expect.stringContaining('Loading your keys'));
  expect(service.calls).toEqual([]);
  expect(() => renderToString(<ApiKeys />)).toThrow(/needs a service/);
});

describe('a regenerate whose answer is lost', () => {
  test.each([
    [['regenerate'], /regenerate it\./, /revoke/i],
    [['regenerate', 'revoke'], /regenerate or revoke/, /regenerate it\./],
  ])(
    'with %j says that the old key has stopped, and advises what the service can do',
    async (methods, has, lacks) => {
      await attempt('trigger', 'drop_after', { methods, keepsId: true });
      expect(part('error').textContent).toMatch(/^The old key no longer works\./);
      for (const { textContent } of [part('error'), part('key-item')]) {
        expect(textContent).toMatch(has);
        expect(textContent).not.toMatch(lacks);
      }
    },
  );

  test('says until when a key with a grace period works', async () => {
    await attempt('trigger', 'drop_after', { graceHours: [24] });
    expect(part('error').dataset.code).toBe('key_lost');
    expect(part('error').textContent).toMatch(/^The old key works until Jun 16, 2030/);
  });

  test('just after one that worked, under the same id, is not marked New', async () => {
    const hintOf = (key) => `…${key.slice(-4)}`;
    const { service } = await attempt('trigger', null, { methods: ['regenerate'], keepsId: true, hintOf });
    await done();
    service.failNext('drop_after');
    await confirmAct('trigger');
    expect(items().map(({ dataset }) => [dataset.state, dataset.mark])).toEqual([['unseen', undefined]]);
  });
});
