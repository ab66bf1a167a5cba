import { act, render } from '@testing-library/react';
import { Activity } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { maskKey } from '../../../../src/core/index.js';
import { clearApiKeys, RegenerateKeyButton, SecuritySettings } from '../../../../src/index.js';
import { createMockSingleKey } from '../../../../src/testing/index.js';
import { lazyOver } from '../../support/lazy.js';
import { cardState, hint } from '../../support/singleKey.jsx';
import { part, pass, press, shown, step } from '../../support/world.js';

const INITIAL = { hint: 'sk_…0001', createdAt: '2030-06-01T00:00:00Z' };
const slowWith = (initial) => Object.assign(createMockSingleKey({ delayMs: 100 }), { initial });

test.each([SecuritySettings, lazyOver().SecuritySettings])(
  'a server draws it, and keeps nothing of it',
  (Card) => {
    const service = slowWith(INITIAL);
    expect(renderToString(<Card service={service} />)).toMatch(/sk_…0001.*Created 14 days ago/);
    expect(renderToString(<Card service={{ ...service, initial: undefined }} />)).not.toContain('0001');
    expect(service.calls).toEqual([]);
  },
);

test.each([
  [null, 'data-state="empty"'],
  [{}, 'A key is set.'],
  [{ error: 'signed_out' }, 'data-state="loading"'],
])('%j is drawn with %s', (initial, text) =>
  expect(renderToString(<SecuritySettings service={slowWith(initial)} />)).toContain(text),
);

test('a lone button goes by it', () =>
  expect(renderToString(<RegenerateKeyButton service={slowWith(null)} />)).toContain('Create API Key'));

test('it hydrates with no warning on a later day', async () => {
  const card = <SecuritySettings service={slowWith(INITIAL)} />;
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(card);
  vi.setSystemTime(Date.now() + 86_400_000);
  const [onRecoverableError, logged] = [vi.fn(), vi.spyOn(console, 'error')];
  render(card, { container, hydrate: true, onRecoverableError });
  expect(part('age').textContent).toBe('Created 15 days ago');
  expect([onRecoverableError.mock.calls, logged.mock.calls]).toEqual([[], []]);
});

test('a question waits for the first read, and is about that key', async () => {
  const service = slowWith(INITIAL);
  render(<SecuritySettings service={service} />);
  await press('trigger');
  expect([hint(), step()]).toEqual([INITIAL.hint, undefined]);
  await pass(100);
  expect(hint()).toBe(maskKey(service.keyOf()));
  await press('confirm');
  await pass(200);
  expect(shown()).toBe(service.keyOf());
});

test('a sign-out ends it, and so does a read that fails', async () => {
  const service = Object.assign(slowWith(INITIAL), { listing: 'fails' });
  const { rerender } = render(<SecuritySettings key={1} service={service} />);
  act(clearApiKeys);
  expect(cardState()).toBe('loading');
  rerender(<SecuritySettings key={2} service={service} />);
  await pass(100);
  expect([cardState(), hint()]).toEqual(['error', undefined]);
});

test('it does not come back with a hidden card, or after its key was replaced here', async () => {
  const service = slowWith(INITIAL);
  const page = (mode, key) => (
    <Activity mode={mode}>
      <SecuritySettings key={key} service={service} />
    </Activity>
  );
  const { rerender } = render(page('visible'));
  await pass(100);
  for (const mode of ['hidden', 'visible']) rerender(page(mode));
  expect(cardState()).toBe('loading');
  await pass(100);
  await press('trigger', 'confirm');
  await pass(300);
  await press('acknowledge', 'done');
  rerender(page('visible', 'remounted'));
  expect(cardState()).toBe('loading');
});

test('onProblem hears of a whole key in it', async () => {
  const [apiKey, onProblem] = ['sk_live_0123456789abcdef3f9a', vi.fn()];
  render(<SecuritySettings service={slowWith({ ...INITIAL, apiKey })} onProblem={onProblem} />);
  expect(onProblem.mock.calls).toEqual([[{ during: 'current', message: expect.stringContaining('HTML') }]]);
  expect(document.body.innerHTML).not.toContain(apiKey);
});
