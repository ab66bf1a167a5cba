import { act, cleanup, render, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import {
  KeyturnOutlet,
  localKeyStorage,
  SecuritySettings,
  useKeyStorage,
  useRegenerateKey,
} from '../../../../src/index.js';
import { confirmAct, mountKeys } from '../../support/service.jsx';
import { pass, press, world } from '../../support/world.js';

const warnings = () => console.warn.mock.calls.map(([text]) => text);
const clear = (storage) => act(renderHook(() => useKeyStorage(storage)).result.current.clear);

async function mount({ fault, hasOutlet, presses = ['trigger', 'confirm'] } = {}) {
  const w = world({ fault });
  const page = (hasCard) => [
    hasCard && <SecuritySettings key={1} {...w.options} />,
    hasOutlet && <KeyturnOutlet key={2} />,
  ];
  const { rerender } = render(page(true), { wrapper: StrictMode });
  await press(...presses);
  return { ...w, leave: () => (rerender(page(false)), pass()) };
}

describe('an unmount', () => {
  test.each(['hang', undefined])(
    'with a request open or a key on screen names KeyturnOutlet (%s)',
    async (fault) => {
      await (await mount({ fault })).leave();
      expect(warnings()).toEqual([expect.stringContaining('<KeyturnOutlet />')]);
    },
  );

  test('of ApiKeys does too', async () => {
    const { go } = await mountKeys();
    await confirmAct('create');
    await go(null);
    expect(warnings()).toEqual([expect.stringContaining('<KeyturnOutlet />')]);
  });

  test.each([
    ['with an outlet', { hasOutlet: true }],
    ['at the question', { presses: ['trigger'] }],
    ['after Done', { presses: ['trigger', 'confirm', 'acknowledge', 'done'] }],
  ])('%s gets no warning', async (_name, how) => {
    await (await mount(how)).leave();
    expect(warnings()).toEqual([]);
  });

  test('of the whole app, outlet and all, gets none', async () => {
    await mount({ hasOutlet: true });
    cleanup();
    await pass();
    expect(warnings()).toEqual([]);
  });

  test('of the hook gets none, since the outlet is no fix for it', async () => {
    const { options } = world();
    const { result, unmount } = renderHook(() => useRegenerateKey(options));
    act(result.current.regenerate);
    unmount();
    await pass();
    expect(warnings()).toEqual([]);
  });
});

describe('clear()', () => {
  test('during the request names waitForRotation', async () => {
    await clear((await mount({ fault: 'hang' })).storage);
    expect(warnings()).toEqual([expect.stringContaining('waitForRotation()')]);
  });

  test('of the empty default storage, beside a card with another, says to pass that one', async () => {
    await mount({ presses: [] });
    await clear();
    expect(warnings()).toEqual([expect.stringContaining('Pass that storage')]);
  });

  test('of the card’s storage, or of a default one that has a key, gets no warning', async () => {
    const { storage } = await mount();
    localKeyStorage().save('sk_user_another');
    await clear();
    await clear(storage);
    expect(warnings()).toEqual([]);
  });
});

test('production has none', async () => {
  vi.stubEnv('NODE_ENV', 'production');
  const { leave, storage } = await mount({ fault: 'hang' });
  await clear();
  await leave();
  await clear(storage);
  expect(warnings()).toEqual([]);
});
