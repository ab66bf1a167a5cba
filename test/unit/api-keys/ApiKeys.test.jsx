import { fireEvent, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { maskKey } from '../../../src/core/index.js';
import { ApiKeys, KeyServiceError, KeyturnOutlet } from '../../../src/index.js';
import ar from '../../../src/locales/ar.js';
import { createMockKeyService } from '../../../src/testing/index.js';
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
} from '../support/service.jsx';
import { asksBeforeLeaving, code, part, pass, paste, press, refuse, shown, step } from '../support/world.js';

describe('create', () => {
  test('sends the name and lifetime once, with a new request id, and keeps the key nowhere', async () => {
    let create;
    const { service, events } = await mountKeys({
      lifetimeDays: [30, null],
      arrange: (service) => (create = vi.spyOn(service, 'create')),
    });
    await press('create');
    expect([document.activeElement, [...part('lifetime').options].map(({ value }) => value)]).toEqual([
      part('name-input'),
      ['30', ''],
    ]);
    await press('confirm');
    expect([step(), part('key-problem').textContent]).toEqual(['confirm', expect.stringMatching(/name/)]);
    expect(part('key-problem').querySelector('[data-icon=stop]')).not.toBeNull();
    enter('name-input', ' Deploy ');
    fireEvent.click(part('confirm'));
    await press('confirm');
    const key = shown();
    expect([service.works(key), oldKey(), asksBeforeLeaving()]).toEqual([true, undefined, true]);
    await done();
    expect(JSON.stringify([document.body.innerHTML, localStorage, sessionStorage, events])).not.toContain(
      key,
    );
    expect(events).toMatchObject([
      { event: 'api_key_created', key_name: 'Deploy', key_id: items()[1].dataset.id, key_hint: maskKey(key) },
    ]);

    await press('create');
    expect(part('name-input').value).toBe('');
    enter('lifetime', '');
    enter('name-input', 'Deploy');
    fireEvent.keyDown(part('name-input'), { key: 'Enter' });
    await settle();
    const requestId = expect.stringMatching(/^[\da-f]{32}$/);
    expect(create.mock.calls).toStrictEqual([
      [{ name: 'Deploy', lifetimeDays: 30, requestId }],
      [{ name: 'Deploy', requestId }],
    ]);
    expect(create.mock.calls[0][0].requestId).not.toBe(create.mock.calls[1][0].requestId);
    expect(states()).toEqual(['active', 'active', 'active']);
  });

  test('cancelled returns to the question as it was filled in, with no error and no event', async () => {
    const { events, problems } = await attempt('create', 'cancelled');
    expect([step(), part('name-input').value, events, problems]).toEqual(['confirm', 'Deploy', [], []]);
    await press('confirm');
    expect(step()).toBe('reveal');
  });

  test('a resend leaves a key that is marked unseen, and is never revoked unasked', async () => {
    const { changes, service } = await attempt('create', 'resent');
    await done();
    service.add({ name: 'Deploy' }); // A colleague's, made later.
    await press('reload');
    await pass(60_000);
    expect([states(), changes()]).toEqual([['active', 'unseen', 'active', 'active'], ['create']]);
  });

  test('a colleague’s key with another name may be ours or not, and is not marked', async () => {
    await attempt('create', [], {
      arrange: (service) => (service.create = () => refuse(service.add({ name: 'Theirs' }))),
    });
    expect([code(), states()]).toEqual(['unknown', ['active', 'active']]);
  });

  test('a key that comes with no id is still shown', async () => {
    await attempt('create', [], {
      arrange: (service) => (service.create = async ({ name }) => ({ apiKey: service.add({ name }).apiKey })),
    });
    expect([step(), states()]).toEqual(['reveal', ['active', 'active']]);
  });

  test('saved: false shows not-saved', async () => {
    await attempt('create', 'not_saved');
    expect([!!part('not-saved'), part('save-again')]).toEqual([true, null]);
  });
});

describe('regenerate', () => {
  test.each([false, true])('stops the old key (the id is kept: %s)', async (keepsId) => {
    const { service, first, events, changes } = await attempt('trigger', [], { keepsId });
    expect([service.works(shown()), service.works(first.apiKey), oldKey(), part('revoke-old')]).toEqual([
      true,
      false,
      'stopped',
      null,
    ]);
    expect([changes(), states(), events.map(({ event }) => event)]).toEqual([
      ['regenerate'],
      ['active'],
      ['api_key_regenerated'],
    ]);
  });

  test('with a grace period says until when', async () => {
    await mountKeys({ graceHours: [0, 24] });
    await press('trigger');
    enter('grace', '24');
    expect(part('dialog').textContent).toContain('stop working in 24 hours');
    await press('confirm');
    await settle();
    expect([oldKey(), states()]).toEqual(['expiring', ['expiring', 'active']]);
    expect(part('old-key').textContent).toMatch(/until Jun 1\d, 2030/);
  });

  test('by two calls shows the key before the old one is revoked', async () => {
    let create;
    const { service, changes } = await attempt('trigger', [null, 'hang'], {
      ...TWO_CALLS,
      graceHours: [0, 24],
      arrange: (service) => (create = vi.spyOn(service, 'create')),
    });
    expect([service.works(shown()), oldKey()]).toEqual([true, 'checking']);
    expect(create.mock.calls).toMatchObject([[{ name: 'CI', replaces: { name: 'CI', scopes: ['read'] } }]]);
    service.release();
    await settle();
    expect([oldKey(), changes(), states()]).toEqual(['stopped', ['create', 'revoke'], ['active']]);
  });

  test.each([
    ['drop_after', 'stopped', []],
    ['drop_before', 'active', ['failed']],
    ['forbidden', 'active', ['forbidden']],
    ['signed_out', 'unknown', ['signed_out']],
  ])(
    'by two calls, after a revoke with %s, calls the old key %s and repeats nothing',
    async (fault, state, codes) => {
      const { changes, events } = await attempt('trigger', [null, fault], TWO_CALLS);
      await pass(60_000);
      expect([oldKey(), !!part('revoke-old'), changes()]).toEqual([
        state,
        state !== 'stopped',
        ['create', 'revoke'],
      ]);
      expect(
        events.filter(({ event }) => event === 'api_key_revocation_failed').map(({ code }) => code),
      ).toEqual(codes);
    },
  );

  test('Revoke Old Key revokes it once', async () => {
    const { service, first, changes, events } = await attempt('trigger', [null, 'drop_before'], TWO_CALLS);
    await press('revoke-old');
    await settle();
    expect([oldKey(), service.works(first.apiKey), service.works(shown()), changes().length]).toEqual([
      'stopped',
      false,
      true,
      3,
    ]);
    expect(events.at(-1)).toMatchObject({ event: 'api_key_revoked', key_id: first.id });
  });

  test('a revoke that answers and does nothing is not believed', async () => {
    await attempt('trigger', [], { ...TWO_CALLS, arrange: (service) => (service.revoke = async () => {}) });
    await pass(10_000);
    expect([oldKey(), items().length]).toEqual(['unknown', 2]);
  });

  test('by two calls revokes nothing when no key arrived', async () => {
    const { changes } = await attempt('trigger', 'drop_after', TWO_CALLS);
    expect([code(), changes(), states()]).toEqual(['key_lost', ['create'], ['active', 'unseen']]);
  });

  test.each(['fails', 'hangs'])('a list that %s neither delays nor hides the key', async (listing) => {
    const { service } = await mountKeys();
    await press('trigger');
    service.listing = listing;
    await press('confirm');
    await pass(750);
    expect(service.works(shown())).toBe(true);
    await pass(10_000);
    expect([service.works(shown()), oldKey()]).toEqual([true, 'unknown']);
  });

  test('a key with neither hint nor date cannot show a change', async () => {
    await attempt('trigger', 'drop_before', { keys: [{ hint: null, createdAt: null }] });
    expect(code()).toBe('unknown');
  });

  test('a lost key that kept its id is unseen until it is regenerated', async () => {
    await attempt('trigger', 'drop_after', { keepsId: true });
    expect([code(), states(), part('key-input')]).toEqual(['key_lost', ['unseen'], null]);
    await press('cancel');
    await confirmAct('trigger');
    await pass(10_000);
    expect([step(), states()]).toEqual(['reveal', ['active']]);
  });
});

describe.each([
  ['create', 'api_key_creation_failed'],
  ['trigger', 'api_key_regeneration_failed'],
  ['revoke', 'api_key_revocation_failed'],
])('the outcomes of %s', (opener, event) => {
  test.each([
    ['signed_out', 'signed_out', 'cancel'],
    ['forbidden', 'forbidden', 'cancel'],
    ['rate_limited', 'rate_limited', 'retry'],
    ['refused', 'refused', 'retry'],
    ['drop_before', 'failed', 'retry'],
    ['outage', 'unknown', 'check-again'],
  ])('%s is %s, with one call and one event', async (fault, expected, next) => {
    const { events, changes, problems } = await attempt(opener, fault);
    expect([code(), !!part(next), changes().length, problems.length > 0]).toEqual([
      expected,
      true,
      1,
      fault !== expected,
    ]);
    expect(events).toMatchObject([{ event, code: expected }]);
    expect(part('dialog').textContent).not.toMatch(/no longer|still work/i);
    expect(cardState()).toBe(fault === 'signed_out' ? fault : 'ready');
  });

  test.each(['drop_after', 'empty_answer', 'late'])('%s is found out from the list', async (fault) => {
    const { events } = await attempt(opener, fault);
    await pass(5000);
    const isRevoke = opener === 'revoke';
    expect([code(), states().includes('unseen')]).toEqual(isRevoke ? [undefined, false] : ['key_lost', true]);
    expect([step(), events.at(-1).event]).toEqual(
      isRevoke ? [undefined, 'api_key_revoked'] : ['error', event],
    );
  });

  test('after no clear answer, the service is asked to recover only a key', async () => {
    const recover = vi.fn(async () => undefined);
    await attempt(opener, 'drop_before', { arrange: (service) => (service.recover = recover) });
    expect([code(), recover.mock.calls.length]).toEqual(['failed', opener === 'revoke' ? 0 : 1]);
  });

  test('a second card is busy, and sends nothing', async () => {
    const { service, changes, go, card } = await mountKeys();
    await go([<div key={1}>{card()}</div>, <ApiKeys key={2} service={service} />]);
    service.failNext('hang');
    await confirmAct(opener);
    const last = (name) => [...document.querySelectorAll(`[data-keyturn=${name}]`)].at(-1);
    fireEvent.click(last('create'));
    fireEvent.change(last('name-input'), { target: { value: 'Second' } });
    fireEvent.click(last('confirm'));
    await settle();
    expect([code(), changes().length]).toEqual(['busy', 1]);
  });
});

describe('in Arabic, a host’s own words keep their own direction', () => {
  const message = 'Not on your plan.';
  const refusing = (method) => ({
    props: { locale: ar },
    arrange: (service) =>
      (service[method] = () => Promise.reject(new KeyServiceError('refused', { message }))),
  });

  test.each([
    ['the dialog', () => attempt('create', [], refusing('create'))],
    ['the list', () => mountKeys(refusing('list'))],
    [
      'the paste form',
      () => mountKeys({ ...refusing('adopt'), keys: [] }).then(() => paste('sk_live_0123456789abcdef')),
    ],
  ])('in %s', async (_, act) => {
    await act();
    expect(screen.getByText(message).dir).toBe('auto');
  });
});

test('a refusal has the host’s own words, and a rate limit counts down', async () => {
  await attempt('create', ['refused', 'rate_limited']);
  expect(part('error').textContent).toBe('Your plan does not allow this.');
  await press('retry', 'confirm');
  expect(screen.getByRole('timer').textContent).toContain('in 30 seconds');
});

test.each([
  ['trigger', (service, { id }) => service.remove(id)],
  ['revoke', (service, { id }) => service.remove(id)],
  ['trigger', (service, { id }) => service.add({ id })],
])('%s on a key that went or changed before Confirm sends nothing (%#)', async (opener, change) => {
  const { service, first, changes } = await mountKeys();
  await press(opener);
  change(service, first);
  await press('confirm');
  expect([code(), changes()]).toEqual(['changed_elsewhere', []]);
});

test('a slow request can be closed, and its key reopens the dialog', async () => {
  const { service } = await attempt('create', 'slow');
  await pass(10_000);
  await press('cancel');
  expect([step(), part('warning').textContent]).toEqual([undefined, expect.stringMatching(/still open/)]);
  await pass(2000);
  expect(service.works(shown())).toBe(true);
});

describe.each([
  ['no outlet', undefined],
  ['an outlet', <KeyturnOutlet />],
])('with %s, a key whose card unmounts', (_name, beside) => {
  async function leave() {
    // As with a cookie: an adapter lists the keys of whoever is signed in now.
    const session = {};
    function arrange(service) {
      session.list = service.list;
      service.list = () => session.list();
    }
    const w = await attempt('trigger', 'hang', { beside, arrange });
    await w.go(null);
    return { ...w, session, answer: () => (w.service.release(), settle()) };
  }

  test('is shown once, with its old key', async () => {
    const { service, go, card, answer } = await leave();
    await answer();
    expect([service.works(shown()), asksBeforeLeaving()]).toEqual([!!beside, true]);
    await go(card());
    expect([service.works(shown()), oldKey(), screen.getAllByRole('alertdialog').length]).toEqual([
      true,
      'stopped',
      1,
    ]);
    await done();
    expect([step(), asksBeforeLeaving()]).toEqual([undefined, false]);
  });

  test.each(['another id', 'the same id'])(
    'is not shown to the next person with %s, and waits',
    async (which) => {
      const { service, go, card, answer, session } = await leave();
      const next = createMockKeyService({
        keys: [{ id: 'theirs' }],
        ...(which === 'the same id' && { id: service.id }),
      });
      const { list } = session;
      session.list = next.list;
      await go(card(next));
      await answer();
      expect(step()).toBeUndefined();
      session.list = list;
      await go(null);
      await go(card());
      expect(step()).toBe('reveal');
    },
  );
});

test.each([undefined, <KeyturnOutlet />])(
  'a key leaves the screen when the account changes (%#)',
  async (beside) => {
    const { go, card } = await attempt('create', [], { beside });
    await go(card(createMockKeyService()));
    expect([step(), cardState()]).toEqual([undefined, 'empty']);
  },
);
