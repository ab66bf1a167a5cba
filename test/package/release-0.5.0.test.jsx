// Holds the built package to what 0.5.0 offered. release-0.1.0.test.jsx compiles its host.
import { render } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { confirmAct, done, settle } from '../unit/support/service.jsx';
import { code, part, press, shown } from '../unit/support/world.js';
import { expectNamesOf } from './release.js';
import { createBackend, FIRST_KEY, Host } from './released/0.5.0/host.js';
import * as names from './released/0.5.0/names.js';

async function open(page) {
  const backend = createBackend();
  render(<Host page={page} backend={backend} />);
  await settle();
  return backend.state;
}

test.each(['card', 'list'])('its %s takes a key from a Response, and calls onDone', async (page) => {
  const state = await open(page);
  await confirmAct('trigger');
  expect([shown(), part('extra-value').textContent]).toEqual([`${FIRST_KEY}1`, 'eu']);
  expect(part('new-key-row').matches('.host-new-key-row')).toBe(true);
  await done();
  expect(state.log.at(-1)).toBe('done');
});

test('its card draws its children, and revokes', async () => {
  const state = await open('card');
  expect(part('help').textContent).toBe('Read the docs.');
  await confirmAct('revoke');
  expect(state).toMatchObject({ live: null, log: ['api_key_revoked'] });
  expect(part('notice').textContent).toBe('KEYREVOKED');
});

test.each([
  [401, 'signed_out'],
  [403, 'forbidden'],
  [422, 'refused'],
  [429, 'rate_limited'],
])('its status %i is %s', async (refusal, expected) => {
  Object.assign(await open('card'), { refusal });
  await confirmAct('trigger');
  expect(code()).toBe(expected);
});

test('its Server Action refuses with a value', async () => {
  await open('action');
  await confirmAct('trigger');
  expect(part('error').textContent).toBe('Ask your admin.');
});

test('its readable key is shown on a press', async () => {
  await open('readable');
  expect(part('current-key').textContent).toBe('host_…0000');
  await press('show-key');
  expect(part('current-key').textContent).toBe(FIRST_KEY);
});

test('its read-only card has no trigger', async () => {
  await open('readOnly');
  expect([part('current-key').textContent, part('trigger')]).toEqual(['host_…0000', null]);
});

test('its initial key is in the server’s HTML', () => {
  expect(renderToString(<Host page="initial" backend={createBackend()} />)).toContain('host_…0000');
});

test('every token, fault, string and preset is still there', () => expectNamesOf(names));
