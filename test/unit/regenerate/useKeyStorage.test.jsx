import { act, renderHook } from '@testing-library/react';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { rotateKey } from '../../../src/core/index.js';
import { localKeyStorage, memoryKeyStorage, useKeyStorage } from '../../../src/index.js';
import { after, crash, never, pass, refuse, world } from '../support/world.js';

test('synchronous storage is ready on the first render', () => {
  localStorage.setItem('syncline_user_api_key', 'abc');
  const seen = [];
  renderHook(() => seen.push(useKeyStorage()));
  expect(seen[0]).toMatchObject({ status: 'ready', apiKey: 'abc', firstSeen: true });
});

test('an inline async adapter is read and subscribed to once', async () => {
  const [load, subscribe] = [vi.fn(after(50, () => 'abc')), vi.fn(() => () => {})];
  const { result, rerender } = renderHook(() => useKeyStorage({ id: 'inline', load, subscribe, save() {} }));
  expect(result.current.status).toBe('loading');
  await pass(50);
  for (let count = 0; count < 5; count++) rerender();
  expect(result.current).toMatchObject({ status: 'ready', apiKey: 'abc', savedAt: null });
  expect(load.mock.calls.length).toBe(1);
  expect(subscribe.mock.calls.length).toBe(1);
});

test('an inline memory storage does not loop', async () => {
  const hook = vi.fn(function useInline() {
    return useKeyStorage(memoryKeyStorage('abc'));
  });
  renderHook(hook);
  await pass(1000);
  expect(hook).toHaveBeenCalledTimes(1);
});

test('an inline adapter over React state follows a save', async () => {
  const { result } = renderHook(() => {
    const [key, setKey] = useState('old');
    return useKeyStorage({ id: 'state', load: () => key, save: setKey });
  });
  await act(() => result.current.save('new'));
  expect(result.current.apiKey).toBe('new');
});

test('every user of a slot follows save, rotateKey and clear, even with no subscribe', async () => {
  const { options, storage, syncline } = world();
  let key = null;
  Object.assign(storage, {
    subscribe: undefined,
    load: async () => key,
    save: async (next) => (key = next),
    remove: () => (key = null),
  });
  const [writer, reader] = [1, 2].map(() => renderHook(() => useKeyStorage({ ...storage })).result);
  await act(() => writer.current.save(syncline.keyOf()));
  expect(reader.current.apiKey).toBe(syncline.keyOf());
  await act(() => rotateKey(options));
  expect(reader.current.apiKey).toBe(syncline.keyOf());
  await act(() => writer.current.clear());
  expect(reader.current.apiKey).toBeNull();
});

test('a slow read cannot overwrite a later one', async () => {
  const answers = [after(500, () => 'old'), after(10, () => 'new')];
  const storage = { id: 'race', load: () => answers.shift()(), save() {} };
  const { result } = renderHook(() => useKeyStorage(storage));
  await act(() => result.current.save('new'));
  await pass(1000);
  expect(result.current.apiKey).toBe('new');
});

test('another id never shows the last slot’s key', async () => {
  const seen = [];
  const { rerender } = renderHook(
    (id) => seen.push([id, useKeyStorage({ id, load: async () => id, save() {} }).apiKey]),
    { initialProps: 'a' },
  );
  await pass();
  rerender('b');
  await pass();
  expect(seen.at(-1)).toEqual(['b', 'b']);
  expect(seen).not.toContainEqual(['b', 'a']);
});

test.each([[crash], [refuse], [never]])('load as %s is unavailable', async (load) => {
  const { result } = renderHook(() => useKeyStorage({ id: 'broken', load, save() {}, subscribe: crash }));
  await pass(10_000);
  expect(result.current).toMatchObject({ status: 'unavailable', apiKey: null });
});

test.each([
  [crash],
  [refuse],
  [never],
  [() => 'yesterday'],
  [() => new Date(NaN)],
  [() => new Date('2040-01-01')],
])('savedAt as %s costs only the date', async (savedAt) => {
  const { result } = renderHook(() => useKeyStorage({ id: 'date', load: () => 'abc', save() {}, savedAt }));
  await pass(20_000);
  expect(result.current).toMatchObject({ status: 'ready', apiKey: 'abc', savedAt: null });
});

test('save refuses what is no key, and clear says what it needs', async () => {
  localKeyStorage().save('abc');
  const { result } = renderHook(() => useKeyStorage({ ...localKeyStorage(), remove: undefined }));
  await expect(result.current.save(undefined)).rejects.toThrow(/needs a key/);
  await expect(result.current.clear()).rejects.toThrow(/remove\(\)/);
  expect(localKeyStorage().load()).toBe('abc');
});
