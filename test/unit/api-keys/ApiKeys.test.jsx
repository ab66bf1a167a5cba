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
    expect(document.activeElement).toEqual(part('name-input'));
    expect([...part('lifetime').options].map(({ value }) => value)).toEqual(['30', '']);
    await press('confirm');
    expect(step()).toBe('confirm');
    expect(part('key-problem').textContent).toEqual(expect.stringMatching(/name/));
    expect(part('key-problem').querySelector('[data-icon=stop]')).not.toBeNull();
    enter('name-input', ' Deploy ');
    fireEvent.click(part('confirm'));
    await press('confirm');
    const key = shown();
    expect(service.works(key)).toBe(true);
    expect(oldKey()).toBeUndefined();
    expect(asksBeforeLeaving()).toBe(true);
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
    expect(step()).toBe('confirm');
    expect(part('name-input').value).toBe('Deploy');
    expect(events).toEqual([]);
    expect(problems).toEqual([]);
    await press('confirm');
    expect(step()).toBe('reveal');
  });

  test('a resend leaves a key that is marked unseen, and is never revoked unasked', async () => {
    const { changes, service } = await attempt('create', 'resent');
    await done();
    service.add({ name: 'Deploy' }); // A colleague's, made later.
    await press('reload');
    await pass(60_000);
    expect(states()).toEqual(['active', 'unseen', 'active', 'active']);
    expect(changes()).toEqual(['create']);
  });

  test('a colleague’s key with another name may be ours or not, and is not marked', async () => {
    await attempt('create', [], {
      arrange: (service) => (service.create = () => refuse(service.add({ name: 'Theirs' }))),
    });
    expect(code()).toBe('unknown');
    expect(states()).toEqual(['active', 'active']);
  });

  test('a key that comes with no id is still shown', async () => {
    await attempt('create', [], {
      arrange: (service) => (service.create = async ({ name }) => ({ apiKey: service.add({ name }).apiKey })),
    });
    expect(step()).toBe('reveal');
    expect(states()).toEqual(['active', 'active']);
  });

  test('saved: false shows not-saved', async () => {
    await attempt('create', 'not_saved');
    expect(part('not-saved')).not.toBeNull();
    expect(part('save-again')).toBeNull();
  });
});

describe('regenerate', () => {
  test.each([false, true])('stops the old key (the id is kept: %s)', async (keepsId) => {
    const { service, first, events, changes } = await attempt('trigger', [], { keepsId });
    expect(service.works(shown())).toBe(true);
    expect(service.works(first.apiKey)).toBe(false);
    expect(oldKey()).toBe('stopped');
    expect(part('revoke-old')).toBeNull();
    expect(changes()).toEqual(['regenerate']);
    expect(states()).toEqual(['active']);
    expect(events.map(({ event }) => event)).toEqual(['api_key_regenerated']);
  });

  test('with a grace period says until when', async () => {
    await mountKeys({ graceHours: [0, 24] });
    await press('trigger');
    enter('grace', '24');
    expect(part('dialog').textContent).toContain('stop working in 24 hours');
    await press('confirm');
    await settle();
    expect(oldKey()).toBe('expiring');
    expect(states()).toEqual(['expiring', 'active']);
    expect(part('old-key').textContent).toMatch(/until Jun 1\d, 2030/);
  });

  test('by two calls shows the key before the old one is revoked', async () => {
    let create;
    const { service, changes } = await attempt('trigger', [null, 'hang'], {
      ...TWO_CALLS,
      graceHours: [0, 24],
      arrange: (service) => (create = vi.spyOn(service, 'create')),
    });
    expect(service.works(shown())).toBe(true);
    expect(oldKey()).toBe('checking');
    expect(create.mock.calls).toMatchObject([[{ name: 'CI', replaces: { name: 'CI', scopes: ['read'] } }]]);
    service.release();
    await settle();
    expect(oldKey()).toBe('stopped');
    expect(changes()).toEqual(['create', 'revoke']);
    expect(states()).toEqual(['active']);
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
      expect(oldKey()).toEqual(state);
      expect(!!part('revoke-old')).toEqual(state !== 'stopped');
      expect(changes()).toEqual(['create', 'revoke']);
      expect(
        events.filter(({ event }) => event === 'api_key_revocation_failed').map(({ code }) => code),
      ).toEqual(codes);
    },
  );

  test('Revoke Old Key revokes it once', async () => {
    const { service, first, changes, events } = await attempt('trigger', [null, 'drop_before'], TWO_CALLS);
    await press('revoke-old');
    await settle();
    expect(oldKey()).toBe('stopped');
    expect(service.works(first.apiKey)).toBe(false);
    expect(service.works(shown())).toBe(true);
    expect(changes().length).toBe(3);
    expect(events.at(-1)).toMatchObject({ event: 'api_key_revoked', key_id: first.id });
  });

  test('a revoke that answers and does nothing is not believed', async () => {
    await attempt('trigger', [], { ...TWO_CALLS, arrange: (service) => (service.revoke = async () => {}) });
    await pass(10_000);
    expect(oldKey()).toBe('unknown');
    expect(items().length).toBe(2);
  });

  test('by two calls revokes nothing when no key arrived', async () => {
    const { changes } = await attempt('trigger', 'drop_after', TWO_CALLS);
    expect(code()).toBe('key_lost');
    expect(changes()).toEqual(['create']);
    expect(states()).toEqual(['active', 'unseen']);
  });

  test.each(['fails', 'hangs'])('a list that %s neither delays nor hides the key', async (listing) => {
    const { service } = await mountKeys();
    await press('trigger');
    service.listing = listing;
    await press('confirm');
    await pass(750);
    expect(service.works(shown())).toBe(true);
    await pass(10_000);
    expect(service.works(shown())).toBe(true);
    expect(oldKey()).toBe('unknown');
  });

  test('a key with neither hint nor date cannot show a change', async () => {
    await attempt('trigger', 'drop_before', { keys: [{ hint: null, createdAt: null }] });
    expect(code()).toBe('unknown');
  });

  test('a lost key that kept its id is unseen until it is regenerated', async () => {
    await attempt('trigger', 'drop_after', { keepsId: true });
    expect(code()).toBe('key_lost');
    expect(states()).toEqual(['unseen']);
    expect(part('key-input')).toBeNull();
    await press('cancel');
    await confirmAct('trigger');
    await pass(10_000);
    expect(step()).toBe('reveal');
    expect(states()).toEqual(['active']);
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
    expect(code()).toEqual(expected);
    expect(!!part(next)).toBe(true);
    expect(changes().length).toBe(1);
    expect(problems.length > 0).toEqual(fault !== expected);
    expect(events).toMatchObject([{ event, code: expected }]);
    expect(part('dialog').textContent).not.toMatch(/no longer|still work/i);
    expect(cardState()).toBe(fault === 'signed_out' ? fault : 'ready');
  });

  test.each(['drop_after', 'empty_answer', 'late'])('%s is found out from the list', async (fault) => {
    const { events } = await attempt(opener, fault);
    await pass(5000);
    const isRevoke = opener === 'revoke';
    expect(code()).toBe(isRevoke ? undefined : 'key_lost');
    expect(states().includes('unseen')).toBe(!isRevoke);
    expect(step()).toBe(isRevoke ? undefined : 'error');
    expect(events.at(-1).event).toBe(isRevoke ? 'api_key_revoked' : event);
  });

  test('after no clear answer, the service is asked to recover only a key', async () => {
    const recover = vi.fn(async () => undefined);
    await attempt(opener, 'drop_before', { arrange: (service) => (service.recover = recover) });
    expect(code()).toBe('failed');
    expect(recover.mock.calls.length).toEqual(opener === 'revoke' ? 0 : 1);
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
    expect(code()).toBe('busy');
    expect(changes().length).toBe(1);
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
  expect(code()).toBe('changed_elsewhere');
  expect(changes()).toEqual([]);
});

test('a slow request can be closed, and its key reopens the dialog', async () => {
  const { service } = await attempt('create', 'slow');
  await pass(10_000);
  await press('cancel');
  expect(step()).toBeUndefined();
  expect(part('warning').textContent).toEqual(expect.stringMatching(/still open/));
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
    expect(service.works(shown())).toEqual(!!beside);
    expect(asksBeforeLeaving()).toBe(true);
    await go(card());
    expect(service.works(shown())).toBe(true);
    expect(oldKey()).toBe('stopped');
    expect(screen.getAllByRole('alertdialog').length).toBe(1);
    await done();
    expect(step()).toBeUndefined();
    expect(asksBeforeLeaving()).toBe(false);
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
    expect(step()).toBeUndefined();
    expect(cardState()).toBe('empty');
  },
);
