// Holds the built package to what 0.3.0 offered. release-0.1.0.test.jsx compiles its host, and vault.test.js opens its rows.
import { render } from '@testing-library/react';
import { SecuritySettings } from 'keyturn';
import { expect, test, vi } from 'vitest';
import { done, enter, settle } from '../unit/support/service.jsx';
import { part, pass, press, shown, step } from '../unit/support/world.js';
import { dialogArrives, expectNamesOf } from './release.js';
import { buttonRef, createList, FIRST_KEY, StateHost } from './released/0.3.0/host.js';
import * as names from './released/0.3.0/names.js';
import stored from './released/0.3.0/stored.json';

// An earlier file in this worker may have fetched the lazy dialog.
vi.hoisted(() => vi.resetModules());

test.each([
  ['card', ['trigger']],
  ['button', ['trigger']],
  ['reminder', ['rotate-now']],
  ['dialog', []],
])('its %s regenerates into React state, with its own components and language', async (page, openers) => {
  const backend = { live: FIRST_KEY, stored: FIRST_KEY };
  render(<StateHost page={page} backend={backend} />);
  await press(...openers);
  await dialogArrives();
  await press('confirm');
  expect(backend).toEqual({ live: `${FIRST_KEY}1`, stored: `${FIRST_KEY}1` });
  expect(shown()).toBe(backend.live);
  expect(part('done').matches('.host-done[data-own=primary]')).toBe(true);
  expect(part('done').textContent).toBe('DONE');
  expect(buttonRef.current?.title).toBe(page === 'button' ? 'Roll' : undefined);
  await done();
  expect(step()).toBeUndefined();
});

test('its outlet keeps the key of a lazy card', async () => {
  const backend = { live: FIRST_KEY, stored: FIRST_KEY };
  const { rerender } = render(<StateHost page="card" backend={backend} />);
  await press('trigger');
  await dialogArrives();
  await press('confirm');
  rerender(<StateHost page="away" backend={backend} />);
  await pass();
  expect(shown()).toBe(`${FIRST_KEY}1`);
});

test.each(['whole', 'lazy'])(
  'its %s list creates a key with fields and an id, and renames one',
  async (entry) => {
    const list = createList();
    render(list[entry]);
    await settle();
    expect(part('key-badge').textContent).toBe('DISABLED');
    await press('create');
    await dialogArrives();
    enter('name-input', 'Deploy');
    await press('option', 'confirm');
    await settle();
    expect(shown()).toBe('host_key_0000000000000001');
    expect(part('extra-value').textContent).toBe('AKIA1');
    await done();
    await press('rename');
    enter('name-input', 'Spare');
    await press('confirm');
    await settle();
    expect(list.rows).toMatchObject([
      { name: 'Spare' },
      { name: 'Deploy', addresses: '10.0.0.1', region: '', scopes: ['read'], levels: ['billing:read'] },
    ]);
  },
);

test.each([0, 1])('its list is loading while its user is (%i)', async (index) => {
  render(createList().whileUserLoads[index]);
  await settle();
  expect(part('root').dataset.state).toBe('loading');
});

test('a key that it replaced in another tab is known to be out of date', async () => {
  for (const [name, value] of Object.entries(stored.localStorage)) localStorage.setItem(name, value);
  const storage = { id: 'own', load: () => stored.vault.keys.saved, save() {} };
  const locale = { lang: 'nl', dir: 'ltr', messages: names.messages };
  render(<SecuritySettings storage={storage} client={{ verify: async () => false }} locale={locale} />);
  await pass();
  expect(part('notice').textContent).toBe('OUTDATED');
});

test('every token, fault, string and preset is still there', () => expectNamesOf(names));
