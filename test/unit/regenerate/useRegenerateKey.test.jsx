import { onlineManager, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { act, render, renderHook } from '@testing-library/react';
import { StrictMode, useEffect } from 'react';
import { describe, expect, onTestFinished, test } from 'vitest';
import { SecuritySettings, useRegenerateKey } from '../../../src/index.js';
import { code, pass, press, world } from '../support/world.js';

describe('one confirmation sends one request', () => {
  test('when called twice in a tick, or again while the key is shown', async () => {
    const { options, posts, events } = world();
    const { result } = renderHook(() => useRegenerateKey(options));
    act(() => [result.current.regenerate(), result.current.regenerate()].at(0));
    await pass();
    act(() => result.current.regenerate());
    await pass();
    expect(result.current.step).toBe('reveal');
    expect(posts()).toBe(1);
    expect(events.length).toBe(1);
  });

  test('from an effect that StrictMode runs twice', async () => {
    const { options, posts, syncline } = world();
    const { result } = renderHook(
      () => {
        const flow = useRegenerateKey(options);
        useEffect(flow.regenerate, [flow.regenerate]);
        return flow;
      },
      { wrapper: StrictMode },
    );
    await pass();
    expect(result.current.newKey).toEqual(syncline.keyOf());
    expect(posts()).toBe(1);
  });

  test('whatever the host’s react-query does, and its cache sees nothing', async () => {
    const { options, posts } = world({ fault: 'server_error' });
    const host = new QueryClient({ defaultOptions: { mutations: { retry: 3 } } });
    onlineManager.setOnline(false);
    onTestFinished(() => onlineManager.setOnline(true));
    render(
      <QueryClientProvider client={host}>
        <SecuritySettings {...options} />
      </QueryClientProvider>,
    );
    await press('trigger', 'confirm');
    await pass(60_000);
    expect(code()).toBe('failed');
    expect(posts()).toBe(1);
    expect(host.getMutationCache().getAll()).toEqual([]);
    expect(host.getQueryCache().getAll()).toEqual([]);
  });

  test.each(['hang', undefined])(
    'and a second component is busy until the key is acknowledged (%s)',
    async (fault) => {
      const { options, posts } = world({ fault });
      const [first, second] = [1, 2].map(() => renderHook(() => useRegenerateKey(options)).result);
      for (const hook of [first, second]) {
        act(() => hook.current.regenerate());
        await pass();
      }
      expect(second.current.error.code).toBe('busy');
      expect(second.current.newKey).toBeNull();
      expect(posts()).toBe(1);
    },
  );
});
