// Rows as backends write them, and names as people type them.
import { fireEvent, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { readDate } from '../../../../src/core/service/dates.js';
import { readPaste } from '../../../../src/core/pastedText.js';
import { attempt, cardState, confirmAct, enter, items, mountKeys, states } from '../../support/service.jsx';
import { part, press, shown, step } from '../../support/world.js';

const withRows = (...rows) => mountKeys({ arrange: (service) => (service.list = async () => rows) });
const NINE = Date.UTC(2027, 2, 10, 9);

describe.each(['Asia/Tokyo', 'America/Los_Angeles'])('in %s', (zone) => {
  test.each([
    '2027-03-10 09:00:00',
    '2027-03-10T09:00',
    '2027-03-10T09:00:00.000000Z',
    '2027-03-10 09:00:00 UTC',
    '2027-03-10 09:00:00+00',
    '2027-03-10 10:00:00 +0100 CET',
    '2027-03-10T14:30:00+05:30',
    '2027-03-10T04:00:00-05:00[America/New_York]',
    '2027/03/10 9:00 AM',
    '20270310T090000Z',
    'Wed, 10 Mar 2027 09:00:00 GMT',
    'Wed Mar 10 09:00:00 2027',
    'March 10, 2027 1:00 AM PST',
    ...[NINE / 1000, NINE, NINE * 1000].flatMap((count) => [count, ` ${count}`, BigInt(count)]),
  ])('%s is nine o’clock UTC', (value) => {
    vi.stubEnv('TZ', zone);
    expect(readDate(value)).toEqual({ start: NINE, end: NINE });
  });

  test.each(['2027-03-13', '2027/3/13', '13.03.2027', '03/13/2027', 'March 13, 2027'])(
    '%s is that whole day',
    (value) => {
      vi.stubEnv('TZ', zone);
      expect(readDate(value)).toEqual({
        day: '2027-03-13',
        start: +new Date(2027, 2, 13),
        end: +new Date(2027, 2, 14),
      });
    },
  );

  test('a day is shown with no hour, and on that day the key is expiring', async () => {
    vi.stubEnv('TZ', zone);
    await withRows({ id: 1, expiresAt: '2030-06-15' }, { id: 2, expiresAt: '2030-06-14' });
    expect(states()).toEqual(['expiring', 'expired']);
    expect(document.querySelector('time')).toMatchObject({
      textContent: 'Expires today ',
      title: 'Jun 15, 2030',
      dateTime: '2030-06-15',
    });
  });
});

test.each([
  null,
  '',
  0,
  -1,
  '0',
  'never',
  '0001-01-01T00:00:00Z',
  '1970-01-01',
  '9999-12-31T23:59:59Z',
  253_402_300_799,
  253_402_300_799_000,
])('%j is no date', (value) => expect(readDate(value)).toBeUndefined());

test.each([
  '01.02.2027',
  '1/2/2027 09:00',
  '01/02/27',
  '20270102',
  '2027-02-30',
  '2027-03-10 09:00 CST',
  'March 2027',
  'soon',
])('%j is not guessed at', (value) => expect(readDate(value)).toBe('unreadable'));

test('onProblem names a field that it cannot read, once', async () => {
  const { problems } = await withRows({ id: 1, expiresAt: '01.02.2027' }, { id: 2, expiresAt: '03.04.2027' });
  await press('reload');
  expect(states()).toEqual(['active', 'active']);
  expect(problems).toMatchObject([{ during: 'list', message: expect.stringContaining('expiresAt') }]);
});

test('an id may be a bigint, and a number that was rounded is an error', async () => {
  const { service, go, card, problems } = await withRows({ id: 731200000000000123n });
  expect(items()[0].dataset.id).toBe('731200000000000123');
  await go(card({ ...service, list: async () => JSON.parse('[{ "id": 731200000000000123 }]') }));
  await press('reload');
  expect(cardState()).toBe('error');
  expect(problems[0].message).toContain('too large to be exact');
});

test('a new key is shown even if its id was rounded', async () => {
  const create = async () => JSON.parse('{ "apiKey": "sk_new", "id": 731200000000000123 }');
  const { problems } = await attempt('create', [], { arrange: (service) => (service.create = create) });
  expect(shown()).toBe('sk_new');
  expect(problems).toMatchObject([{ during: 'create' }]);
});

test.each(['CI', 'n'.repeat(70)])('keys with one name and no hints are told apart (%#)', async (name) => {
  await withRows({ id: 'a1', name }, { id: 'b2', name: name.length > 60 ? `${name}2` : name });
  expect(items()[1].textContent).toContain('b2');
  fireEvent.click(items()[1].querySelector('[data-keyturn=revoke]'));
  screen.getByRole('alertdialog', { name: /\(b2\)\?$/ });
});

test.each(['\u200b', '\u2060 \ufeff', '\u3164', '\u00ad', '\u2800'])(
  'the name %j is no name',
  async (name) => {
    const { changes } = await mountKeys();
    await confirmAct('create', name);
    expect(part('name-input').getAttribute('aria-invalid')).toBe('true');
    expect(changes()).toEqual([]);
  },
);

test.each(['Enter', 'Escape'])('%s that ends a composition in Safari’s order does nothing', async (key) => {
  await mountKeys();
  await press('create');
  enter('name-input', '鍵');
  fireEvent.keyDown(part('name-input'), { key, keyCode: 229 });
  expect(step()).toBe('confirm');
});

test.each(['token:abc123def456', 'key=abc123def456', 'my-key:abc*123'])(
  'the pasted key %s is also tried whole',
  (text) => expect(readPaste(text).candidates).toContain(text),
);

test('with no check, a key that may begin with "token:" is not guessed at', () =>
  expect(readPaste('token:abc123def456').certain).toBeUndefined());
