// Backends that are not the simulator: other hints, other clocks, and slow lists.
import { render } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { SlotObserver } from '../../../../src/regenerate/slotObserver.js';
import { ApiKeys, clearApiKeys, KeyturnOutlet, SecuritySettings } from '../../../../src/index.js';
import { confirmAct, items, oldKey, settle } from '../../support/service.jsx';
import { DAY, code, part, pass, press, pressEscape, shown, step, world } from '../../support/world.js';

const HOUR = 3_600_000;
const sleep = (ms) => ms && new Promise((resolve) => setTimeout(resolve, ms));
const HINTS = {
  lastFour: (key) => `…${key.slice(-4)}`,
  prefixWithDots: (key) => `${key.slice(0, 9)}…`,
  barePrefix: (key) => key.slice(0, 9),
};
let serial = 0;

/** Two accounts behind one cookie. Ids count from 1 in each. */
function backend({ hint = HINTS.lastFour, hasDates = true, rename = (name) => name, clockBehind = 0 } = {}) {
  const b = { cookie: 'a', createMs: 0, listMs: 0, lagMs: 0, newest: Infinity, calls: [], a: [], b: [] };
  b.id = `account-${++serial}`;
  b.add = (who, name, age = 0) => {
    const n = (++serial * 7919).toString(36).padStart(6, 'q');
    const key = {
      id: String(b[who].length + 1),
      name,
      apiKey: `sk_${n}0123456789abcdef${[...n].reverse().join('').slice(0, 4)}`,
    };
    b[who].push(Object.assign(key, { at: Date.now() - age, revokedAt: Infinity }));
    return key;
  };
  b.live = (who) => b[who].filter((key) => key.revokedAt === Infinity).map(({ name }) => name);
  b.service = {
    id: b.id,
    async list() {
      const [who, asOf] = [b.cookie, Date.now() - b.lagMs];
      b.calls.push(`list ${who}`);
      await sleep(b.listMs);
      return b[who]
        .filter((key) => key.at <= asOf && key.revokedAt > asOf)
        .slice(-b.newest)
        .map(({ id, name, apiKey, at }) => ({
          id,
          name,
          hint: hint(apiKey),
          ...(hasDates && { createdAt: new Date(at - clockBehind).toISOString() }),
        }));
    },
    async create({ name }) {
      b.calls.push(`create ${b.cookie}`);
      const key = (b.made = b.add(b.cookie, rename(name)));
      await sleep(b.createMs);
      if (b.losesAnswer) throw new TypeError('Failed to fetch');
      return { id: key.id, apiKey: key.apiKey };
    },
    async revoke({ id }) {
      b.calls.push(`revoke ${b.cookie}`);
      b[b.cookie].find((key) => key.id === id).revokedAt = Date.now();
    },
  };
  return b;
}

async function mount(b, { outlet = false, ...props } = {}) {
  const card = (service = b.service) => <ApiKeys service={service} onProblem={() => {}} {...props} />;
  const page = (route) => (
    <>
      {route}
      {outlet && <KeyturnOutlet />}
    </>
  );
  const { rerender } = render(page(card()));
  await settle();
  return { card, go: (route) => (rerender(page(route)), settle()) };
}

describe('another account has a row with the id of the new key', () => {
  test.each([
    ['no dates, other names', { hasDates: false }, 'Staging'],
    ['the same name, made five hours ago', {}, 'CI'],
  ])('does not revoke their key: %s', async (_, options, name) => {
    const b = backend({ hint: HINTS.prefixWithDots, ...options });
    b.add('a', 'CI', 30 * DAY);
    b.add('b', 'Production', 9 * DAY);
    b.add('b', name, 5 * HOUR);
    b.createMs = 2000;
    await mount(b);
    await confirmAct('trigger');
    b.cookie = 'b';
    await pass(3000);
    expect(b.live('b')).toEqual(['Production', name]);
  });

  test.each([
    ['no dates, other names', { hasDates: false }, 'Production'],
    ['the same name, made five hours ago', {}, 'Deploy'],
  ])('does not show them the key: %s', async (_, options, name) => {
    const b = backend({ hint: HINTS.prefixWithDots, ...options });
    b.add('b', name, 5 * HOUR);
    b.createMs = 20_000;
    const { go } = await mount(b, { outlet: true });
    await confirmAct('create');
    await pass(11_000);
    await pressEscape();
    await go(null);
    b.cookie = 'b';
    await pass(12_000);
    expect(shown()).toBeUndefined();
  });
});

describe('a hint that is the start of the key', () => {
  const slug = (name) => name.toLowerCase().replaceAll(' ', '-');

  test.each([
    ['the backend rewrites the name', { rename: slug }],
    ['the browser clock is six minutes fast', { clockBehind: 6 * 60_000 }],
  ])('keeps a first key on screen when %s', async (_, options) => {
    const b = backend({ hint: HINTS.barePrefix, ...options });
    await mount(b);
    await confirmAct('create', 'My Laptop');
    await pass(12_000);
    await press('reload');
    expect(shown()).toBe(b.made.apiKey);
  });

  test('does not call a listed key unlisted when the backend rewrites the name', async () => {
    const b = backend({ hint: HINTS.barePrefix, rename: slug });
    b.add('a', 'ci', DAY);
    await mount(b);
    await confirmAct('create', 'My Laptop');
    await pass(12_000);
    expect(document.body.textContent).not.toContain('does not show it');
  });
});

describe('a live key that the list lacks at Confirm', () => {
  test('is not called revoked on the word of another person’s list', async () => {
    const b = backend();
    b.add('a', 'CI', DAY);
    b.add('a', 'Staging', DAY);
    b.add('b', 'Production', 9 * DAY);
    await mount(b);
    await press('revoke');
    b.cookie = 'b';
    await press('confirm');
    await settle();
    expect(b.live('a')).toContain('CI');
    expect(part('error').textContent).toMatch(/nothing was done here/);
    expect(document.body.textContent).not.toContain('was revoked');
  });

  test('is not called revoked because a colleague’s key pushed it off a short list', async () => {
    const b = backend();
    for (let n = 0; n < 10; n++) b.add('a', `Key ${n}`, DAY);
    b.newest = 10;
    await mount(b);
    await press('revoke');
    b.add('a', 'Colleague');
    await press('confirm');
    await settle();
    expect(part('error').textContent).toMatch(/nothing was done here/);
    expect(document.body.textContent).not.toContain('was revoked');
  });
});

test('gives an outcome for a lost create that follows a revoke of the only key, on a late list', async () => {
  const b = backend();
  b.add('a', 'CI', DAY);
  b.lagMs = 3000;
  await mount(b);
  await confirmAct('revoke');
  await pass(2000);
  Object.assign(b, { losesAnswer: true, createMs: 4000 });
  await confirmAct('create');
  await pass(20_000);
  expect({ step: step(), code: code(), rows: items().map(({ dataset }) => dataset.state) }).toEqual({
    step: 'error',
    code: 'key_lost',
    rows: ['unseen'],
  });
});

test('does not revoke under another cookie when the list takes a second', async () => {
  const b = backend();
  b.add('a', 'CI', DAY);
  b.add('b', 'Production', 9 * DAY);
  await mount(b);
  await press('revoke');
  Object.assign(b, { cookie: 'b', listMs: 1000 });
  await press('confirm');
  await pass(3000);
  expect(b.live('b')).toEqual(['Production']);
});

describe('the host loads its user again during a request', () => {
  test('shows a first key once the late list has it', async () => {
    const b = backend();
    Object.assign(b, { createMs: 2000, lagMs: 3000 });
    const { card, go } = await mount(b);
    await confirmAct('create');
    await go(card({ ...b.service, id: undefined }));
    await go(null);
    await go(card());
    await pass(30_000);
    expect(shown()).toBe(b.made.apiKey);
  });

  test('revokes the old key, or offers to, from the outlet', async () => {
    const b = backend();
    b.add('a', 'CI', DAY);
    b.createMs = 2000;
    const { card, go } = await mount(b, { outlet: true });
    await confirmAct('trigger');
    await go(card({ ...b.service, id: undefined }));
    await go(null);
    await go(card());
    await pass(15_000);
    expect(shown()).toBe(b.made.apiKey);
    expect(oldKey() === 'stopped' || !!part('revoke-old')).toBe(true);
  });
});

test('makes no call for an attempt once the page names another account', async () => {
  const b = backend();
  b.add('a', 'CI', DAY);
  b.createMs = 2000;
  const { card, go } = await mount(b);
  await confirmAct('trigger');
  Object.assign(b, { cookie: 'b', calls: [] });
  await go(card({ id: 'other', list: async () => [] }));
  await pass(15_000);
  expect(b.calls).toEqual([]);
});

describe('the question that Try Again opened in the outlet', () => {
  test('goes at clearApiKeys', async () => {
    const b = backend();
    b.add('a', 'CI', DAY);
    b.service.revoke = () => sleep(1000).then(() => Promise.reject(new TypeError('Failed to fetch')));
    const { go } = await mount(b, { outlet: true });
    await confirmAct('revoke');
    await go(null);
    await pass(2000);
    await press('retry');
    await pass(6000);
    expect(step()).toBe('confirm');
    clearApiKeys();
    await pass(1000);
    expect(part('title')?.textContent).toBeUndefined();
  });

  test('does not rotate the next person’s held key', async () => {
    const w = world();
    const regenerate = vi.fn(() => sleep(1000).then(() => Promise.reject(new TypeError('Failed to fetch'))));
    const page = (route) => (
      <>
        {route}
        <KeyturnOutlet />
      </>
    );
    const { rerender } = render(
      page(<SecuritySettings {...w.options} client={{ ...w.client, regenerate }} />),
    );
    await settle();
    await press('trigger', 'confirm');
    rerender(page(null));
    await pass(2000);
    await press('retry');
    await pass(6000);
    expect(step()).toBe('confirm');
    await new SlotObserver(w.options).clear();
    await w.storage.save('sk_user_the_next_person_0123456789');
    await pass(2000);
    if (part('confirm')) await press('confirm');
    expect(regenerate.mock.calls.map(([key]) => key)).toEqual([w.oldKey]);
  });
});
