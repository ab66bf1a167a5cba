// Holds the built package to what 0.4.0 offered. release-0.1.0.test.jsx compiles its host.
import { render } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { done } from '../unit/support/service.jsx';
import { code, part, pass, press, shown, step } from '../unit/support/world.js';
import { dialogArrives, expectNamesOf } from './release.js';
import { createBackend, FIRST_KEY, Host } from './released/0.4.0/host.js';
import * as names from './released/0.4.0/names.js';

// An earlier file in this worker may have fetched the lazy dialog.
vi.hoisted(() => vi.resetModules());

async function open(page) {
  const backend = createBackend();
  const { rerender } = render(<Host page={page} backend={backend} />);
  await pass();
  return { ...backend, go: (other) => (rerender(<Host page={other} backend={backend} />), pass()) };
}

test.each([
  ['card', ['trigger']],
  ['button', ['trigger']],
  ['reminder', ['rotate-now']],
  ['dialog', []],
])('its %s regenerates the one key of a service whose answers have further fields', async (page, openers) => {
  const { state } = await open(page);
  await press(...openers, 'confirm');
  expect(shown()).toBe(`${FIRST_KEY}1`);
  expect(state).toMatchObject({
    given: [{ hint: 'host_…0000', error: expect.any(String) }],
    log: ['api_key_regenerated'],
  });
  expect(part('done').matches('.keyturn-done.host-done')).toBe(true);
  expect(part('done').textContent).toBe('DONE');
  await done();
  expect(step()).toBeUndefined();
});

test('its lazy card regenerates, and its outlet keeps the key', async () => {
  const { go } = await open('lazy');
  await dialogArrives(() => press('trigger'));
  await press('confirm');
  await go('away');
  expect(shown()).toBe(`${FIRST_KEY}1`);
});

test('its refusal is shown in its own language', async () => {
  const { state } = await open('card');
  state.isLimited = true;
  await press('trigger', 'confirm');
  expect(code()).toBe('rate_limited');
  expect(part('error').textContent).toBe('SERVICELIMITED RETRYIN');
});

test('its card is loading while its user is', async () => {
  await open('loading');
  expect(part('root').dataset.state).toBe('loading');
});

test('every token, fault, string and preset is still there', () => expectNamesOf(names));
