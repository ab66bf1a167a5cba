import { act, render, renderHook } from '@testing-library/react';
import { Profiler } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { rotateKey } from '../../../src/core/index.js';
import {
  localKeyStorage,
  RegenerateKeyButton,
  SecuritySettings,
  useRegenerateKey,
  waitForRotation,
} from '../../../src/index.js';
import en from '../../../src/locales/en.js';
import { stubBrowser } from '../support/tabs.js';
import {
  after,
  asksBeforeLeaving,
  code,
  part,
  pass,
  press,
  refuse,
  shown,
  step,
  world,
} from '../support/world.js';

async function reveal(arrange) {
  const w = world();
  arrange?.(w);
  render(<SecuritySettings {...w.options} />);
  await pass();
  await press('trigger', 'confirm');
  expect(shown()).toBe(w.syncline.keyOf());
  return { ...w, newKey: shown() };
}

async function goBack() {
  act(() => void dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })));
  await pass();
}

describe('a saved key on screen', () => {
  test('gives way to changed_elsewhere when storage holds another', async () => {
    const { storage, syncline, newKey, events } = await reveal();
    act(() => storage.save(syncline.issue()));
    expect(code()).toBe('changed_elsewhere');
    expect(document.body.innerHTML.includes(newKey)).toBe(false);
    expect(asksBeforeLeaving()).toBe(false);
    expect(events.length).toBe(1);
  });

  test.each([
    ['is emptied', () => null],
    ['gets the dead key back', (oldKey) => oldKey],
  ])('stays, as not saved, when storage %s', async (_name, value) => {
    const { storage, newKey, oldKey } = await reveal();
    await act(async () => storage.save(value(oldKey)));
    expect(shown()).toEqual(newKey);
    expect(part('not-saved')).not.toBeNull();
    await act(async () => storage.save(newKey));
    expect(shown()).toEqual(newKey);
    expect(part('not-saved')).toBeNull();
  });

  test('notices a host’s own write to localStorage, which fires no event', async () => {
    const { newKey } = await reveal((w) => (w.options.storage = localKeyStorage()).save(w.oldKey));
    localStorage.clear();
    await pass(1000);
    expect(shown()).toEqual(newKey);
    expect(part('not-saved')).not.toBeNull();
  });

  test('renders once when the default storage is emptied', async () => {
    const { oldKey, client } = world();
    localKeyStorage().save(oldKey);
    const onRender = vi.fn();
    render(<Profiler id="card" onRender={onRender} children={<SecuritySettings client={client} />} />);
    await press('trigger', 'confirm');
    localStorage.clear();
    await pass(1000);
    onRender.mockClear();
    await pass(3000);
    expect(onRender).not.toHaveBeenCalled();
  });

  test('does not poll a backend', async () => {
    const { storage } = await reveal((w) => (w.storage.load = vi.fn(async () => w.memory.load())));
    storage.load.mockClear();
    await pass(60_000);
    expect(storage.load).not.toHaveBeenCalled();
  });

  test('is not called unsaved while a replica lags, or while storage cannot be read', async () => {
    const { storage, newKey } = await reveal((w) => (w.storage.load = () => w.oldKey));
    await pass(3000);
    storage.load = refuse;
    await pass(3000);
    expect(shown()).toEqual(newKey);
    expect(part('not-saved')).toBeNull();
  });

  test('heeds only the latest read', async () => {
    const { storage, memory, newKey } = await reveal();
    storage.load = after(500, () => 'sk_user_from_a_stale_replica');
    dispatchEvent(new Event('focus'));
    storage.load = async () => memory.load();
    dispatchEvent(new Event('focus'));
    await pass(500);
    expect(shown()).toEqual(newKey);
    expect(part('not-saved')).toBeNull();
  });

  test.each([
    ['drop_after', 'unauthorized'],
    ['forbidden', undefined],
  ])('is checked after another rotation that ends in %s', async (fault, expected) => {
    const { options, syncline, newKey } = await reveal();
    syncline.failNext(fault);
    await act(() => rotateKey(options).catch(() => {}));
    await pass();
    expect(code()).toEqual(expected);
    expect(shown()).toEqual(expected ? undefined : newKey);
  });
});

test('a page that has been left holds no lock, and takes it again when it is back', async () => {
  const { locks } = stubBrowser({ hasLocks: true });
  async function held() {
    await pass();
    return (await locks.query()).held.length;
  }
  await reveal();
  expect(await held()).toBe(1);
  dispatchEvent(new Event('pagehide'));
  expect(await held()).toBe(0);
  await goBack();
  expect(await held()).toBe(1);
});

describe('when Back restores the page', () => {
  test.each([null, 'sk_user_someone_else'])('and storage holds %s, the key is dropped', async (stored) => {
    const { storage } = await reveal((w) => (w.storage.save = refuse));
    storage.load = () => stored;
    await goBack();
    expect(step()).toBeUndefined();
    expect(asksBeforeLeaving()).toBe(false);
  });

  test.each([
    ['the key', () => {}],
    ['the key that it replaced', (w) => (w.storage.save = refuse)],
  ])('and storage holds %s, it stays', async (_name, arrange) => {
    const { newKey } = await reveal(arrange);
    await goBack();
    expect(shown()).toBe(newKey);
  });
});

test('waitForRotation sees a confirmation in the same tick, and does not wait for Done', async () => {
  const { options, storage, syncline } = world({ delayMs: 100 });
  const { result } = renderHook(() => useRegenerateKey(options));
  const done = vi.fn();
  act(() => {
    result.current.regenerate();
    waitForRotation(storage).then(done);
  });
  await pass(100);
  expect(result.current.step).toBe('reveal');
  expect(done.mock.calls).toEqual([[syncline.keyOf()]]);
});

test('the card says that a request is open, whichever component sent it', async () => {
  const { options, syncline } = world({ fault: 'hang' });
  render([<RegenerateKeyButton key={1} {...options} />, <SecuritySettings key={2} {...options} />]);
  await press('trigger', 'confirm');
  expect(part('warning').textContent).toBe(en.messages.pending);
  syncline.release();
  await pass(1);
  expect(part('warning').textContent).toBe(en.messages.warning);
});
