import { dehydrate, MutationCache, onlineManager, QueryClient, useIsMutating } from '@tanstack/react-query';
import { act, render, renderHook } from '@testing-library/react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { KeyturnOutlet, KeyturnProvider, SecuritySettings, useRegenerateKey } from '../../../src/index.js';
import { confirmAct, mountKeys, TWO_CALLS } from '../support/service.jsx';
import { after, code, crash, never, pass, press, refuse, shown, world } from '../support/world.js';

const mutationsOf = (client) => client.getMutationCache().getAll();
const statusesOf = (client) => mutationsOf(client).map(({ state }) => state.status);

async function confirm({ fault, cache, mutations, arrange } = {}) {
  const w = world({ fault });
  arrange?.(w);
  const queryClient = new QueryClient({
    mutationCache: new MutationCache(cache),
    defaultOptions: { mutations },
  });
  const page = (hasCard) => (
    <KeyturnProvider {...w.options} queryClient={queryClient}>
      {hasCard && <SecuritySettings />}
      <KeyturnOutlet />
    </KeyturnProvider>
  );
  const { rerender } = render(page(true));
  await press('trigger', 'confirm');
  return {
    ...w,
    queryClient,
    leave: () => rerender(page(false)),
    answer: () => (w.syncline.release(), pass(1)),
  };
}

test('it is pending while the request is open, through an unmount, and ends in success', async () => {
  const { queryClient, leave, answer } = await confirm({ fault: 'hang' });
  const { result } = renderHook(() => useIsMutating({ mutationKey: ['keyturn'] }, queryClient));
  leave();
  await pass(20_000);
  expect(result.current).toBe(1);
  await answer();
  expect(result.current).toBe(0);
  expect(mutationsOf(queryClient)).toMatchObject([
    {
      options: { mutationKey: ['keyturn', 'regenerate'] },
      state: { status: 'success', data: undefined, variables: undefined },
    },
  ]);
});

test.each([
  ['forbidden', 'forbidden'],
  ['drop_after', 'key_lost'],
  ['server_error', 'failed'],
])('after %s it ends in an error whose code is %s, though the client retries', async (fault, expected) => {
  const onError = vi.fn();
  const { posts } = await confirm({ fault, cache: { onError }, mutations: { retry: 3, throwOnError: true } });
  await pass(60_000);
  expect(onError.mock.calls.map(([error]) => error.code)).toEqual([expected]);
  expect(code()).toBe(expected);
  expect(posts()).toBe(1);
});

test('no key is in what the client holds, or could persist', async () => {
  const { queryClient, oldKey } = await confirm({
    arrange: ({ client }) => (client.regenerate = (key) => Promise.reject(new Error(`Refused ${key}`))),
  });
  const { mutations } = structuredClone(dehydrate(queryClient, { shouldDehydrateMutation: () => true }));
  expect(mutations).toHaveLength(1);
  expect(JSON.stringify([mutations, mutations[0].state.error.stack])).not.toContain(oldKey);
});

describe.each([
  ['cache', 'onMutate'],
  ['cache', 'onSuccess'],
  ['mutations', 'onMutate'],
  ['mutations', 'onSuccess'],
])('when the %s have an %s that', (where, name) => {
  test.each([
    ['throws', crash, 'error'],
    ['rejects', refuse, 'error'],
    ['hangs', never, 'pending'],
  ])('%s, only the mutation changes', async (_how, callback, status) => {
    const { queryClient, syncline, storage, posts } = await confirm({ [where]: { [name]: callback } });
    expect(shown()).toBe(syncline.keyOf());
    expect(storage.load()).toBe(syncline.keyOf());
    expect(posts()).toBe(1);
    expect(statusesOf(queryClient)).toEqual([status]);
  });
});

test('it is not paused offline, or behind a mutation in the client’s default scope', async () => {
  onlineManager.setOnline(false);
  onTestFinished(() => onlineManager.setOnline(true));
  const queryClient = new QueryClient({ defaultOptions: { mutations: { scope: { id: 'all' } } } });
  void queryClient.getMutationCache().build(queryClient, { mutationFn: never }).execute();
  const { result } = renderHook(() =>
    useRegenerateKey({ ...world().options, storage: undefined, queryClient }),
  );
  act(() => result.current.regenerate());
  await pass();
  expect(mutationsOf(queryClient)[1].state).toMatchObject({ isPaused: false, error: { code: 'no_key' } });
});

test('it succeeds only once a slow storage has the key, and onRegenerated too', async () => {
  const seen = vi.fn();
  const w = await confirm({
    cache: { onSuccess: () => seen(w.storage.load(), w.onRegenerated.mock.calls.length) },
    arrange: ({ storage, memory }) => (storage.save = after(3000, memory.save)),
  });
  await pass(3000);
  expect(seen.mock.calls).toEqual([[w.syncline.keyOf(), 1]]);
});

test('something that is no QueryClient is a problem, and the key still arrives', async () => {
  const { options, syncline } = world();
  const onProblem = vi.fn();
  render(<SecuritySettings {...options} queryClient={{}} onProblem={onProblem} />);
  await press('trigger', 'confirm');
  expect(shown()).toBe(syncline.keyOf());
  expect(onProblem.mock.calls).toMatchObject([[{ during: 'queryClient' }]]);
});

describe.each([
  ['create', 'create', {}],
  ['trigger', 'regenerate', {}],
  ['trigger', 'regenerate', TWO_CALLS],
  ['revoke', 'revoke', {}],
])('%s of ApiKeys is the mutation %s (%j)', (opener, action, options) => {
  async function act(fault) {
    const queryClient = new QueryClient();
    const { service } = await mountKeys({ ...options, props: { queryClient } });
    service.lagMs = 5000;
    service.failNext(fault);
    await confirmAct(opener);
    return mutationsOf(queryClient);
  }

  test('which succeeds without waiting for a late list', async () =>
    expect(await act(null)).toMatchObject([
      { options: { mutationKey: ['keyturn', action] }, state: { status: 'success' } },
    ]));

  test('whose error has the outcome', async () =>
    expect(await act('forbidden')).toMatchObject([{ state: { error: { code: 'forbidden' } } }]));
});
