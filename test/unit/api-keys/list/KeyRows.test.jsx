import { describe, expect, test } from 'vitest';
import { KeyServiceError } from '../../../../src/index.js';
import {
  attempt,
  confirmAct,
  done,
  enter,
  items,
  mountKeys,
  oldKey,
  settle,
  TWO_CALLS,
} from '../../support/service.jsx';
import { DAY, part, pass, press } from '../../support/world.js';

const many = (count) => Array.from({ length: count }, (_, index) => ({ name: `Key ${index}` }));
const names = () => items().map((item) => item.querySelector('[data-keyturn=key-name]').textContent);
const marks = () => items().map(({ dataset }) => dataset.mark);
const ago = (ms) => new Date(Date.now() - ms);

describe('on a backend with no order', () => {
  /** It lists the keys that were renamed last, as PostgreSQL does with no ORDER BY. */
  function arrange(service) {
    const { list } = service;
    const isRenamed = ({ name }) => Number(name === 'Renamed');
    service.list = async () => (await list()).sort((a, b) => isRenamed(a) - isRenamed(b));
  }
  async function renameFirst(count) {
    const w = await mountKeys({ keys: many(count), methods: ['create', 'revoke', 'rename'], arrange });
    await press('rename');
    enter('name-input', 'Renamed');
    await press('confirm');
    await pass(2000);
    return w;
  }

  test.each([3, 40])('a renamed key among %i keeps its place, after Reload too', async (count) => {
    await renameFirst(count);
    await press('reload');
    await settle();
    expect(names().slice(0, 3)).toEqual(['Renamed', 'Key 1', 'Key 2']);
  });

  test('a colleague’s new key moves no other, and the notice of a revoke stands where its row did', async () => {
    const { service } = await renameFirst(3);
    service.add({ name: 'Theirs' });
    await press('reload');
    await settle();
    expect(names()).toEqual(['Theirs', 'Renamed', 'Key 1', 'Key 2']);
    service.remove(service.all().at(-1).id);
    await press('reload');
    await settle();
    await confirmAct('revoke');
    expect(part('key-list').firstChild.textContent).toMatch(/Renamed.* was revoked/);
  });
});

test.each([
  ['signed_out', () => new KeyServiceError('signed_out'), /You are signed out/],
  ['error', () => new Error('401'), /could not be loaded/],
])('revoking the key that the page uses says so, though the list is then %s', async (_state, error, text) => {
  function arrange(service) {
    const { list } = service;
    service.list = () => (service.all().length < 2 ? Promise.reject(error()) : list());
  }
  await mountKeys({ keys: many(2), arrange });
  await confirmAct('revoke');
  await pass(12_000);
  expect(part('root').textContent).toMatch(/Key 0.* was revoked/);
  expect(part('root').textContent).toMatch(text);
  expect(items()).toEqual([]);
});

test('a regenerated key among eight stands where its old one did', async () => {
  await mountKeys({ keys: many(8) });
  await confirmAct('trigger');
  await done();
  expect(marks()[0]).toBe('new');
});

test('an empty text that a new key keeps is "Not set"', async () => {
  const fields = [{ name: 'addresses', label: 'Allowed addresses', type: 'text' }];
  await mountKeys({ ...TWO_CALLS, fields, keys: [{ name: 'CI', addresses: '' }] });
  await press('trigger');
  expect(part('dialog').textContent).toContain('Allowed addresses Not set');
});

describe('search', () => {
  const fields = [
    { name: 'scopes', label: 'Scopes', type: 'checkboxes', options: [{ value: 'w:r', label: 'Écriture' }] },
  ];
  const keys = [
    ...many(9),
    { name: 'Straße Łódź İzmir', hint: 'sk_…ab_cd' },
    { name: 'Café (1)', scopes: ['w:r'] },
  ];

  test('is above more than ten keys, with a count and Create', async () => {
    const { service } = await mountKeys({ keys: many(10) });
    expect(part('key-count').textContent).toBe('10 keys');
    expect(part('search')).toBeNull();
    expect(part('create').compareDocumentPosition(part('key-list'))).toBe(Node.DOCUMENT_POSITION_FOLLOWING);
    service.add();
    await press('reload');
    expect(part('search')).not.toBeNull();
  });

  test.each([
    ['STRASSE lodz izmir', 9],
    ['AB_CD', 9],
    ['  cafe\u0301\u00a0', 10],
    ['ＣＡＦＥ', 10],
    ['(1)', 10],
    ['ecriture', 10],
    ['w:r', 10],
  ])('%j finds its key', async (query, index) => {
    await mountKeys({ keys, fields });
    enter('search', query);
    expect(names()).toEqual([keys[index].name]);
    expect(part('key-count').textContent).toBe('1 of 11 keys');
  });

  test('says when nothing matches, and stays while it has text', async () => {
    await mountKeys({ keys });
    enter('search', 'cafe');
    await confirmAct('revoke');
    expect(part('no-match').textContent).toBe('No key matches your search.');
    enter('search', '');
    expect(items().length).toBe(10);
    expect(part('search')).toBeNull();
    expect(part('no-match')).toBeNull();
  });
});

test('the news of a revoke stands where its row did', async () => {
  await mountKeys({ keys: many(3) });
  items()[1].querySelector('[data-keyturn=revoke]').click();
  await settle();
  await press('confirm');
  await settle();
  expect(part('key-list').children[1].textContent).toMatch(/^Key 1 .* was revoked/);
});

test.each([0, 3000])(
  'with a list %i ms late, the new key and the one it replaced are marked',
  async (lagMs) => {
    await attempt('trigger', null, { graceHours: [24], lagMs, keys: [{ name: 'CI' }] });
    expect(part('dialog').querySelector('[data-keyturn=key-name]').textContent).toBe('CI ');
    await done();
    expect(marks()).toEqual(['replaced', 'new']);
    expect(items()[1].textContent).toContain('Created just now');
    await pass(5000);
    expect(marks()).toEqual(['replaced', 'new']);
  },
);

test('another person’s key with the same id is not marked new', async () => {
  const { service } = await attempt('create', null, { countsIds: true });
  await done();
  for (const id of ['1', '2']) service.add({ id, name: 'Theirs', createdAt: ago(9 * DAY) });
  await press('reload');
  expect(marks()).toEqual([undefined, undefined]);
});

describe('the last use', () => {
  test.each([
    ['revoke', 2 * DAY, ' Last used 2 days ago'],
    ['trigger', 10_000, ' Last used just now'],
    ['revoke', 8 * DAY, undefined],
    ['rename', DAY, undefined],
  ])('before %s, %i ms ago, is %j', async (opener, ms, text) => {
    await mountKeys({
      methods: ['regenerate', 'revoke', 'rename'],
      keys: [{ name: 'CI', lastUsedAt: ago(ms) }],
    });
    await press(opener);
    expect(part('last-used')?.textContent).toBe(text);
  });

  test('comes from the list that is read as the question opens', async () => {
    const { service } = await mountKeys();
    service.add({ ...service.all()[0], lastUsedAt: ago(300_000) });
    await press('revoke');
    expect(part('last-used').textContent).toBe(' Last used 5 minutes ago');
  });
});

describe('a disabled key', () => {
  const keys = [{ name: 'CI', isDisabled: true }];

  test.each(['trigger', 'revoke'])(
    'has a badge, and the question of %s does not say that it works',
    async (opener) => {
      await mountKeys({ keys });
      expect(items()[0].dataset.disabled).toBe('');
      expect(part('key-badge').textContent).toBe('Disabled');
      await press(opener);
      expect(part('dialog').textContent).toMatch(/This key is disabled/);
      expect(part('dialog').textContent).not.toMatch(/work/);
    },
  );

  test.each([
    [[null, 'refused'], TWO_CALLS],
    [null, { graceHours: [24] }],
  ])('that outlives its regeneration is not said to work: %#', async (faults, options) => {
    await attempt('trigger', faults, { keys, ...options });
    expect(oldKey()).toBe('disabled');
    expect(part('old-key').textContent).not.toMatch(/work/);
  });

  test('that a revoke left in the list is not said to work', async () => {
    await attempt('revoke', 'ignored', { keys });
    await pass(11_000);
    expect(part('notice').textContent).toMatch(/shows it as disabled\.$/);
  });

  test('that is the new one is said to be so', async () => {
    await attempt('create', null, {
      arrange: (service) => (service.create = async () => service.add(keys[0])),
    });
    expect(part('notice').dataset.state).toBe('disabled');
  });
});
