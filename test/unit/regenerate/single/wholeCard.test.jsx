// The whole card, where a read lags, a request lands late, or `current` tells little.
import { act, fireEvent, render } from '@testing-library/react';
import { Suspense } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { maskKey } from '../../../../src/core/index.js';
import { clearApiKeys, SecuritySettings } from '../../../../src/index.js';
import { createMockSingleKey } from '../../../../src/testing/index.js';
import { hint, mountSingle } from '../../support/singleKey.jsx';
import { code, never, part, pass, press, step } from '../../support/world.js';

const mount = (options) => mountSingle({ methods: ['current', 'revoke'], ...options });
const comeBack = () => (fireEvent(document, new Event('visibilitychange')), pass());
const cardText = () => part('root').textContent;
/** `current` says only whether there is a key, as in Sentry and Directus. */
const withNoHint = (ada) => (ada.current = async () => ada.keyOf() && {});
async function regenerate() {
  await press('trigger', 'confirm', 'acknowledge', 'done');
}

describe('a readable key', () => {
  const FOR_EVER = never();
  function Suspends() {
    throw FOR_EVER;
  }
  const page = (card, isHidden) => (
    <Suspense fallback="Loading">
      {card}
      {isHidden && <Suspends />}
    </Suspense>
  );

  test('is not sent to Syncline', async () => {
    const fetch = vi.fn(() => Promise.reject(new Error('No network')));
    vi.stubGlobal('fetch', fetch);
    await mount({ readable: true });
    expect(fetch.mock.calls.map(([url, { headers }]) => [url, headers])).toEqual([]);
  });

  test('that was shown is not in the page after a sign-out, behind a Suspense fallback', async () => {
    const ada = createMockSingleKey({ readable: true });
    const card = <SecuritySettings service={ada} />;
    const { rerender } = render(page(card));
    await pass();
    await press('show-key');
    await act(async () => rerender(page(card, true)));
    act(clearApiKeys);
    await pass(1000);
    expect(document.body.innerHTML.includes(ada.keyOf())).toBe(false);
  });

  test('that is null is not said to be set, with no word to the developer', async () => {
    const arrange = (ada) => (ada.current = async () => ({ apiKey: ada.keyOf() }));
    const { problems } = await mount({ readable: true, arrange, props: { checkOnMount: false } });
    await press('revoke', 'confirm');
    await pass(11_000);
    expect(cardText().includes('A key is set') && !problems.length).toBe(false);
  });

  test('that is null beside a date is a problem too', async () => {
    const arrange = (ada) => (ada.current = async () => ({ apiKey: null, createdAt: '2026-01-01' }));
    const { problems } = await mount({ readable: true, arrange });
    expect(JSON.stringify(problems)).toContain('return null');
  });

  test('is not masked our way after a sign-out', async () => {
    const arrange = (ada) => (ada.current = async () => ({ apiKey: ada.keyOf() }));
    const { ada } = await mount({ readable: true, arrange, props: { maskKey: () => '(hidden)' } });
    expect(hint()).toBe('(hidden)');
    act(clearApiKeys);
    expect(hint()).not.toBe(maskKey(ada.keyOf()));
  });

  test('keeps the host’s mask after a failed read', async () => {
    const arrange = (ada) => (ada.current = async () => ({ apiKey: ada.keyOf() }));
    const { ada } = await mount({ readable: true, arrange, props: { maskKey: () => '(hidden)' } });
    ada.current = () => Promise.reject(new Error('Offline'));
    await comeBack();
    expect(hint()).not.toBe(maskKey(ada.keyOf()));
  });
});

describe('a key with no hint', () => {
  test('is not "never shown" once it has been shown', async () => {
    await mount({ key: null, arrange: withNoHint, fault: 'drop_after' });
    await press('trigger', 'confirm');
    expect(code()).toBe('key_lost');
    await press('retry', 'confirm', 'acknowledge', 'done');
    expect(cardText()).not.toMatch(/never shown/);
  });

  test('is not "revoked, but still shown" once it has been regenerated', async () => {
    await mount({ arrange: withNoHint, fault: 'ignored' });
    await press('revoke', 'confirm');
    await pass(11_000);
    await regenerate();
    expect(cardText()).not.toMatch(/had revoked this key/);
  });

  test('leaves a way on, when its revoke is lost after a regenerate', async () => {
    const { ada } = await mount({ arrange: withNoHint });
    await regenerate();
    await pass(600_000);
    ada.failNext('drop_before');
    await press('revoke', 'confirm');
    if (part('check-again')) await press('check-again');
    expect([code(), !!part('retry')]).toEqual([expect.any(String), true]);
  });
});

describe('initial, from the router’s cache,', () => {
  async function mountAndReturn(options, work) {
    const ada = createMockSingleKey({ methods: ['current', 'revoke'], ...options });
    const service = { ...ada, initial: await ada.current() };
    const { rerender } = render(<SecuritySettings key="first" service={service} />);
    await pass();
    await work();
    await pass(11_000);
    rerender(null);
    ada.listing = 'hangs';
    rerender(<SecuritySettings key="second" service={service} />);
    await pass();
  }

  test('does not bring back a key that this page revoked', async () => {
    await mountAndReturn({}, () => press('revoke', 'confirm'));
    expect(hint()).toBeUndefined();
  });

  test('does not say "no key" after this page made the first', async () => {
    await mountAndReturn({ key: null }, regenerate);
    expect(cardText()).not.toMatch(/no API key yet/);
  });
});

describe('a revoke that lands late', () => {
  test.each([3000, 6000])(
    'is not asked again, or blamed on somewhere else (Try Again, %i ms)',
    async (ms) => {
      const { events } = await mount({ fault: 'late' });
      await press('revoke', 'confirm', 'retry');
      await pass(ms);
      for (let count = 0; count < 2 && step() === 'confirm'; count++) await press('confirm');
      expect([code(), events.at(-1).event]).toEqual([undefined, 'api_key_revoked']);
    },
  );
});

test('the question has the last use of a key that was unused when the card read it', async () => {
  let lastUsedAt = null;
  await mount({ arrange: (ada) => (ada.current = async () => ({ hint: maskKey(ada.keyOf()), lastUsedAt })) });
  await pass(600_000);
  lastUsedAt = new Date();
  await press('revoke');
  expect(part('last-used')).not.toBeNull();
});
