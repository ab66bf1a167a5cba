// Where a service's answer and its list disagree.
import { fireEvent } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { allPages, maskKey } from '../../../../src/core/index.js';
import { httpKeyService, KeyServiceError } from '../../../../src/index.js';
import {
  attempt,
  cardState,
  confirmAct,
  done,
  enter,
  items,
  mountKeys,
  oldKey,
  settle,
  states,
  TWO_CALLS,
} from '../../support/service.jsx';
import { after, code, DAY, part, pass, press, refuse, shown, step } from '../../support/world.js';

const lagging = (lagMs, more) => ({ keys: [{ name: 'CI' }], lagMs, ...more });
const manyKeys = (count) => Array.from({ length: count }, (_, index) => ({ name: `Key ${index}` }));
const cardText = () => part('root').textContent;
const dialogText = () => part('dialog').textContent;
const inDays = (days) => new Date(Date.now() + days * DAY);

describe('a new key that the list does not show yet', () => {
  test('has a row at once, with no actions until it is listed', async () => {
    const { problems } = await attempt('create', [], lagging(3000, { keys: [] }));
    expect(cardState()).toBe('ready');
    expect(items()[0].textContent).toContain(`Deploy ${maskKey(shown())}`);
    expect(part('revoke')).toBeNull();
    await pass(3100);
    expect(items()).toHaveLength(1);
    expect(part('revoke')).not.toBeNull();
    await pass(60_000);
    expect(problems).toEqual([]);
  });

  test.each([false, true])(
    'takes the row of the key that it replaced (the id is kept: %s)',
    async (keepsId) => {
      await attempt('trigger', [], lagging(3000, { keepsId }));
      expect(items().map(({ textContent }) => textContent.includes(maskKey(shown())))).toEqual([true]);
      expect(oldKey()).not.toBe('active');
      await pass(3100);
      expect(oldKey()).toBe('stopped');
    },
  );

  test('never reaches the render function, which is not told that there are no keys', async () => {
    const children = vi.fn(({ create }) => <button data-keyturn="create" onClick={create} />);
    await attempt('create', [], lagging(3000, { keys: [], props: { children } }));
    expect(children.mock.lastCall[0]).toMatchObject({ status: 'loading', keys: [] });
    await pass(3100);
    expect(children.mock.lastCall[0]).toMatchObject({ status: 'ready', keys: [{ name: 'Deploy' }] });
  });

  test.each([{ id: undefined }, { saved: false }])('has no row when the answer has %o', async (change) => {
    const arrange = (service, { create } = service) =>
      (service.create = async (request) => ({ ...(await create(request)), ...change }));
    await attempt('create', [], lagging(3000, { arrange }));
    expect(step()).toBe('reveal');
    expect(items()).toHaveLength(1);
  });

  test('is reported after ten seconds and a few reads, in the dialog, in the card and to onProblem', async () => {
    const { service, problems } = await attempt('create', [], { keys: manyKeys(10), listLimit: 10 });
    service.calls.length = 0;
    await pass(9900);
    expect(problems).toEqual([]);
    await pass(200);
    expect(dialogText()).toContain('does not show it');
    await done();
    await pass(60_000);
    expect(cardText()).toMatch(/Deploy.*was made, but your list of keys does not show it/);
    expect(items()).toHaveLength(11);
    expect(problems).toMatchObject([{ during: 'list', message: expect.stringContaining('every key') }]);
    expect(service.calls).toHaveLength(5);

    service.listLimit = undefined;
    await press('reload');
    expect(part('notice')).toBeNull();
  });

  test('is not taken for a lost key by the next request', async () => {
    const { service } = await attempt('create', [], lagging(3000, { keys: [] }));
    await done();
    service.failNext('drop_before');
    await confirmAct('create');
    await pass(6000);
    expect(code()).toBe('failed');
    expect(states()).toEqual(['active']);
  });
});

describe('a revoked key that the list still shows', () => {
  test('loses its row at once', async () => {
    const { problems } = await attempt('revoke', [], lagging(3000));
    expect(items()).toEqual([]);
    await pass(60_000);
    expect(cardText()).toContain('was revoked');
    expect(problems).toEqual([]);
  });

  test('gets it back after ten seconds, and is no longer called revoked', async () => {
    const { problems } = await attempt('revoke', 'ignored');
    await pass(10_000);
    expect(items()).toHaveLength(1);
    expect(cardText()).toContain('may still work');
    expect(cardText()).not.toContain('was revoked');
    expect(problems).toMatchObject([{ message: expect.stringContaining('still has that key') }]);
  });

  test('is never said to work, under a new key', async () => {
    await attempt('trigger', [], lagging(3000, TWO_CALLS));
    const seen = new Set();
    for (let second = 0; second < 5; second++) await pass(1000, seen.add(oldKey()));
    expect([...seen]).toEqual(['checking', 'stopped']);
  });
});

describe('beside the new key', () => {
  const regenerating = (change) => ({
    keys: [{ id: 'old', name: 'CI', expiresAt: inDays(30) }],
    arrange: (service) =>
      (service.regenerate = async () => (service.remove('old'), service.add({ name: 'CI', ...change }))),
  });

  test.each([
    ['has already expired', () => ({ expiresAt: inDays(-1) })],
    ['never expires', () => ({ expiresAt: null })],
  ])('it says that it %s', async (words, change) => {
    await attempt('trigger', [], regenerating(change()));
    expect(dialogText()).toContain(words);
  });

  test('there is no warning where the expiry was kept', async () => {
    await attempt('trigger', [], regenerating({ expiresAt: inDays(30) }));
    expect(part('notice')).toBeNull();
  });

  test('a key with a grace period is not called stopped because the list lacks it', async () => {
    await attempt('trigger', [], {
      keys: [{ name: 'CI' }],
      graceHours: [24],
      listLimit: 1,
      newestFirst: true,
    });
    expect(oldKey()).toBe('expiring');
  });
});

describe('a refusal', () => {
  test('stands where the list shows no change, and is checked once more after five seconds', async () => {
    const { service, events } = await attempt('create', 'forbidden');
    expect(dialogText()).toContain('nothing was changed');
    service.calls.length = 0;
    await pass(60_000);
    expect(service.calls).toEqual(['list']);
    expect(events).toMatchObject([{ code: 'forbidden' }]);
  });

  test.each([
    ['create', 'resent', { uniqueNames: true }],
    ['trigger', 'resend_refused', {}],
    ['trigger', 'resend_refused', { keepsId: true }],
    ['trigger', 'resend_refused', TWO_CALLS],
  ])('of the browser’s resend of %s is key_lost (%s, %o)', async (opener, fault, options) => {
    const { events } = await attempt(opener, fault, options);
    expect(code()).toBe('key_lost');
    expect(states()).toContain('unseen');
    expect(events).toMatchObject([{ code: 'key_lost' }]);
  });

  test('is taken back when a late list shows the key, even after Close', async () => {
    await attempt('create', 'resend_refused', lagging(3000));
    await press('cancel');
    await pass(5000);
    expect(code()).toBe('key_lost');
  });

  test('of a revoke whose key has gone claims neither, also on Check Again', async () => {
    await attempt('revoke', 'resend_refused');
    await press('check-again');
    expect(code()).toBe('unknown');
    expect(dialogText()).toContain('looks as if it had gone through');
  });

  test.each(['forbidden', 'rate_limited', 'signed_out'])(
    '%s claims nothing while the list cannot be read',
    async (fault) => {
      const { service } = await mountKeys();
      await press('revoke');
      Object.assign(service, { listing: 'fails' }).failNext(fault);
      await press('confirm');
      expect(code()).toBe(fault);
      expect(dialogText()).not.toMatch(/nothing was changed|Not Revoked/);
      Object.assign(service, { listing: 'works', signedIn: true });
      await pass(5000);
      expect(dialogText()).toContain('nothing was changed');
    },
  );

  test('is not believed before a service with recover has been asked', async () => {
    const arrange = (service) => (service.recover = async () => service.add({ name: 'Deploy' }));
    const { service } = await attempt('create', 'rate_limited', { arrange });
    expect(service.works(shown())).toBe(true);
  });

  test.each(['cancelled', 'busy', 'changed_elsewhere'])('%s needs no check', async (refusal) => {
    const recover = vi.fn();
    const create = () => Promise.reject(new KeyServiceError(refusal));
    await attempt('create', [], { arrange: (service) => Object.assign(service, { create, recover }) });
    await pass(60_000);
    expect(recover).not.toHaveBeenCalled();
  });

  test.each([
    ['our handler', { 'Keyturn-Handler': '1' }, []],
    ['the host’s rate limiter', {}, ['recover', 'recover']],
  ])('by %s is followed by %j', async (_who, headers, expected) => {
    const actions = [];
    async function fetch(_url, { body }) {
      if (!body) return Response.json({ keys: [{ id: 'a', hint: 'sk_…1' }] });
      actions.push(JSON.parse(body).action);
      return Response.json({ error: 'rate_limited' }, { status: 429, headers });
    }
    await attempt('trigger', [], { props: { service: httpKeyService('/key', { fetch }) } });
    await pass(6000);
    expect(code()).toBe('rate_limited');
    expect(actions).toEqual(['regenerate', ...expected]);
  });
});

test('a key that recover gives after the check has given up is still shown', async () => {
  const arrange = (service) => (service.recover = after(12_000, () => service.add({ name: 'Deploy' })));
  const { service } = await attempt('create', 'drop_before', { arrange });
  await pass(13_000);
  expect(service.works(shown())).toBe(true);
});

test.each(['drop_after', 'resent'])(
  'a key under a rewritten name is unknown after %s, and is not marked',
  async (fault) => {
    await attempt('create', fault, { rewriteName: (name) => name.toLowerCase(), uniqueNames: true });
    expect(code()).toBe('unknown');
    expect(states()).toEqual(['active', 'active']);
  },
);

describe('regenerating by create and revoke', () => {
  async function regenerate(key, options) {
    let create;
    const w = await mountKeys({
      ...TWO_CALLS,
      keys: [{ name: 'CI', ...key }],
      ...options,
      arrange: (service) => (create = vi.spyOn(service, 'create')),
    });
    await press('trigger');
    return { ...w, send: () => press('confirm').then(() => create.mock.lastCall[0]) };
  }

  test.each([true, false])(
    'revokes nothing where the new key took the id (the answer has it: %s)',
    async (hasId) => {
      const arrange = (service, { create } = service) =>
        (service.create = (request) =>
          create(request).then(({ apiKey, id }) => ({ apiKey, id: hasId ? id : undefined })));
      const { service, changes } = await attempt('trigger', [], {
        ...TWO_CALLS,
        createKeepsId: true,
        arrange,
      });
      expect(changes()).toEqual(['create']);
      expect(service.works(shown())).toBe(true);
      expect(oldKey()).toBe('stopped');
      expect(part('revoke-old')).toBeNull();
    },
  );

  test('leaves the old key until the new one is saved', async () => {
    const { service, first, changes } = await attempt('trigger', 'not_saved', {
      methods: ['create', 'revoke', 'adopt'],
    });
    expect(changes()).toEqual(['create']);
    expect(part('old-key').textContent).toContain('It was not revoked.');
    expect(part('revoke-old')).not.toBeNull();
    await press('save-again');
    expect(service.works(first.apiKey)).toBe(false);
    expect(oldKey()).toBe('stopped');
  });

  test('leaves it while the list cannot be read, and Revoke Old Key reads the list first too', async () => {
    const { service, first, changes } = await attempt('trigger', 'hang', TWO_CALLS);
    Object.assign(service, { listing: 'fails' }).release();
    await settle();
    await press('revoke-old');
    expect(changes()).toEqual(['create']);
    expect(part('old-key').textContent).toMatch(/cannot tell.*not revoked/);
    service.listing = 'works';
    await press('revoke-old');
    expect(service.works(first.apiKey)).toBe(false);
  });

  test('leaves it while the list is empty, which may be anyone’s', async () => {
    const { service, changes } = await attempt('trigger', 'hang', TWO_CALLS);
    Object.assign(service, { listLimit: 0 }).release();
    await settle();
    expect(changes()).toEqual(['create']);
    expect(oldKey()).toBe('unknown');
  });

  test('says in the card that it was left, if the dialog is gone by then', async () => {
    const arrange = (service) => (service.revoke = after(2000, refuse));
    await attempt('trigger', [], { ...TWO_CALLS, arrange });
    await done();
    await pass(2100);
    expect(cardText()).toContain('cannot confirm that the old key has stopped');
  });

  test.each([
    ['refused', 'Your plan does not allow this.'],
    ['signed_out', 'You are signed out.'],
    ['drop_before', 'no clear answer'],
  ])('says why after a revoke with %s', async (fault, words) => {
    await attempt('trigger', [null, fault], TWO_CALLS);
    expect(part('old-key').textContent).toContain(words);
  });

  test('checks the revoke again later', async () => {
    const { events } = await attempt('trigger', [null, 'late'], TWO_CALLS);
    expect(oldKey()).toBe('active');
    await pass(5000);
    expect(oldKey()).toBe('stopped');
    expect(events.at(-1).event).toBe('api_key_revoked');
  });

  test.each([
    ['forbidden', 0],
    ['drop_before', 0],
    ['drop_before', 1000],
  ])(
    'does not call a key dead that the new one has pushed off the list (%s, %i ms late)',
    async (fault, lagMs) => {
      const { service } = await mountKeys({
        ...TWO_CALLS,
        keys: manyKeys(10),
        listLimit: 10,
        newestFirst: true,
        lagMs,
      });
      service.failNext(null, fault);
      fireEvent.click(items().at(-1).querySelector('button'));
      await press('confirm');
      await pass(11_000);
      expect(oldKey()).toBe('unknown');
    },
  );

  test.each([
    ['30 days and 2 minutes', 30 * DAY + 120_000, 30],
    ['8 hours', DAY / 3, 1 / 3],
    ['a day and a half', 1.5 * DAY, 1.5],
  ])('gives a key of %s the same life', async (_name, length, lifetimeDays) => {
    const createdAt = new Date(Date.now() - 3_600_000);
    const { send } = await regenerate({ createdAt, expiresAt: new Date(+createdAt + length) });
    expect(part('lifetime')).toBeNull();
    expect(await send()).toMatchObject({ lifetimeDays });
  });

  test('counts whole days to an expiry that has no time', async () => {
    const { send } = await regenerate({ createdAt: '2030-06-01T17:30:00Z', expiresAt: '2030-07-01' });
    expect(await send()).toMatchObject({ lifetimeDays: 30 });
  });

  test('shows that length as chosen, where the service has choices', async () => {
    const { send } = await regenerate({ expiresAt: inDays(1 / 3) }, { lifetimeDays: [30, null] });
    expect(part('lifetime').selectedOptions[0].textContent).toBe('in 8 hours');
    enter('lifetime', '');
    expect(await send()).not.toHaveProperty('lifetimeDays');
    expect(part('notice')).toBeNull();
  });

  test('keeps a permanent key permanent', async () => {
    const { send } = await regenerate({}, { lifetimeDays: [30, null] });
    expect(await send()).not.toHaveProperty('lifetimeDays');
  });

  test.each([{ createdAt: null, expiresAt: '2031-01-01T00:00:00Z' }, { expiresAt: '01.02.2031' }])(
    'asks for a length that it cannot read in %o',
    async (key) => {
      const { send } = await regenerate(key, { lifetimeDays: [null, 90] });
      expect(dialogText()).toContain('choose when the new one expires');
      expect(await send()).toMatchObject({ lifetimeDays: 90 });
    },
  );

  test('or says that it cannot be kept', async () => {
    await regenerate({ createdAt: null, expiresAt: inDays(9) });
    expect(dialogText()).toContain('may never expire');
  });

  test('offers another name after a refusal', async () => {
    const { service, first } = await attempt('trigger', [], { ...TWO_CALLS, uniqueNames: true });
    expect(code()).toBe('refused');
    await press('retry');
    expect(part('name-input').value).toBe('CI');
    enter('name-input', 'CI 2');
    await press('confirm');
    expect(service.all()).toMatchObject([{ name: 'CI 2' }]);
    expect(service.works(first.apiKey)).toBe(false);
  });
});

test.each(['trigger', 'revoke'])('%s on an expired key does not say that it will stop', async (opener) => {
  await mountKeys({ keys: [{ name: 'CI', expiresAt: inDays(-1) }], graceHours: [24, 0] });
  await press(opener);
  expect(dialogText()).toContain('has already expired');
  expect(dialogText()).not.toMatch(/will stop|Stop the old key/);
});

describe('allPages', () => {
  test('follows each cursor, 0 too, until there is none', async () => {
    const nexts = [0, 'b', ''];
    const getPage = vi.fn(async (cursor) => ({ keys: [{ id: `${cursor}` }], next: nexts.shift() }));
    expect(await allPages(getPage)).toEqual([{ id: 'undefined' }, { id: '0' }, { id: 'b' }]);
  });

  test('takes 100 pages of 100', async () => {
    const keys = await allPages((page = 1) => ({ keys: manyKeys(100), next: page < 100 ? page + 1 : null }));
    expect(keys).toHaveLength(10_000);
  });

  test.each([
    [/100 pages/, (page = 1) => ({ keys: [], next: page < 101 ? page + 1 : null })],
    [/10,000 keys/, () => ({ keys: manyKeys(10_001) })],
    [/same cursor/, () => ({ keys: [], next: 'a' })],
    [/must be \{ keys, next \}/, () => []],
  ])('rejects with %s', (message, getPage) => expect(allPages(getPage)).rejects.toThrow(message));
});
