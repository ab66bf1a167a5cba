import { act, fireEvent, render, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import {
  ConfirmRegenerateDialog,
  RegenerateKeyButton,
  SecuritySettings,
  useKeyStorage,
  useRegenerateKey,
} from '../../../src/index.js';
import {
  after,
  asksBeforeLeaving,
  crash,
  never,
  part,
  pass,
  paste,
  press,
  pressEscape,
  refuse,
  shown,
  step,
  world,
} from '../support/world.js';

async function confirm(fault, arrange) {
  const w = world({ fault });
  arrange?.(w);
  const mount = async () => {
    const view = render(<SecuritySettings {...w.options} />, { wrapper: StrictMode });
    await pass();
    return view;
  };
  const { unmount } = await mount();
  await press('trigger', 'confirm');
  const answer = () => (w.syncline.release(), pass());
  const signOut = async () => {
    const { result } = renderHook(() => useKeyStorage(w.storage));
    await act(() => result.current.clear());
  };
  return { ...w, mount, unmount, answer, signOut };
}

describe('the new key stays', () => {
  test('through Escape and clicks outside', async () => {
    const { syncline, answer } = await confirm('hang');
    await pressEscape();
    await press('cancel');
    expect(step()).toBe('pending');
    await answer();
    await pressEscape();
    fireEvent.pointerDown(part('overlay'));
    await press('overlay');
    expect(shown()).toBe(syncline.keyOf());
  });

  test('through open={false}, and through reset() while pending', async () => {
    const { options, syncline } = world({ fault: 'hang' });
    const { rerender } = render(<ConfirmRegenerateDialog {...options} open />);
    await press('confirm');
    rerender(<ConfirmRegenerateDialog {...options} open={false} />);
    expect(step()).toBe('pending');
    syncline.release();
    await pass();
    expect(shown()).toBe(syncline.keyOf());

    const other = world({ fault: 'hang' });
    const { result } = renderHook(() => useRegenerateKey(other.options));
    act(() => [result.current.regenerate(), result.current.reset()].at(0));
    await pass();
    expect(result.current.isPending).toBe(true);
  });

  test.each([
    ['saved', undefined],
    ['not saved', (w) => (w.storage.save = refuse)],
  ])('through an unmount and remount, %s', async (_name, arrange) => {
    const { syncline, unmount, mount, onRegenerated } = await confirm(undefined, arrange);
    unmount();
    await mount();
    expect(shown()).toEqual(syncline.keyOf());
    expect(!!part('not-saved')).toEqual(!!arrange);
    expect(onRegenerated.mock.calls.length).toBe(1);
  });

  test('when it arrives with nothing mounted', async () => {
    const { syncline, storage, unmount, mount, answer, onRegenerated } = await confirm('hang');
    unmount();
    await answer();
    expect(storage.load()).toEqual(syncline.keyOf());
    expect(onRegenerated.mock.calls).toEqual([[syncline.keyOf()]]);
    await mount();
    expect(shown()).toBe(syncline.keyOf());
  });

  test('in exactly one of the components that are still mounted', async () => {
    const { options, unmount, syncline } = await confirm();
    render([1, 2].map((key) => <RegenerateKeyButton key={key} {...options} />));
    unmount();
    await pass();
    expect([...document.querySelectorAll('[data-keyturn=new-key]')].map((key) => key.textContent)).toEqual([
      syncline.keyOf(),
    ]);
  });

  test('when it comes after the slow dialog was closed', async () => {
    const { syncline, answer, posts } = await confirm('hang');
    await pass(10_000);
    expect(part('status').textContent).toMatch(/slow/);
    await press('cancel');
    expect(step()).toBeUndefined();
    await press('trigger', 'confirm', 'cancel');
    await answer();
    expect(shown()).toEqual(syncline.keyOf());
    expect(posts()).toBe(1);
  });

  test.each([[crash], [refuse], [never]])('when the host’s callbacks are %s', async (callback) => {
    const { syncline, storage } = await confirm(undefined, (w) =>
      Object.assign(w.options, { onRegenerated: callback, onEvent: callback }),
    );
    expect(shown()).toEqual(syncline.keyOf());
    expect(storage.load()).toEqual(syncline.keyOf());
    expect(part('not-saved')).toBeNull();
  });

  test('and leaving the page asks first, from the request until Done', async () => {
    expect(asksBeforeLeaving()).toBe(false);
    const { answer, unmount, mount } = await confirm('hang');
    expect(asksBeforeLeaving()).toBe(true);
    unmount();
    await answer();
    expect(asksBeforeLeaving()).toBe(true);
    await mount();
    await press('acknowledge', 'done');
    expect(asksBeforeLeaving()).toBe(false);
  });
});

describe('saving', () => {
  test('that hangs delays nothing, counts as failed after ten seconds, and as saved when it ends', async () => {
    const { syncline, onRegenerated } = await confirm(
      undefined,
      (w) => (w.storage.save = after(15_000, w.memory.save)),
    );
    expect(shown()).toEqual(syncline.keyOf());
    expect(part('not-saved')).toBeNull();
    expect(onRegenerated.mock.calls.length).toBe(0);
    await pass(10_000);
    expect(part('not-saved')).not.toBeNull();
    expect(onRegenerated.mock.calls.length).toBe(1);
    await pass(5000);
    expect(part('not-saved')).toBeNull();
    expect(onRegenerated.mock.calls.length).toBe(1);
  });

  test('that fails only after Done leaves the card asking for the person’s copy', async () => {
    const { syncline, storage, memory } = await confirm(
      undefined,
      (w) => (w.storage.save = after(3000, refuse)),
    );
    await press('acknowledge', 'done');
    await pass(3000);
    expect(shown()).toBeUndefined();
    expect(part('root').dataset.state).toBe('dead');
    storage.save = memory.save;
    await paste(syncline.keyOf());
    expect(part('root').dataset.state).toBe('ready');
  });

  test('can be tried again', async () => {
    const { syncline, storage, memory, onRegenerated, posts } = await confirm(
      undefined,
      (w) => (w.storage.save = crash),
    );
    await press('save-again');
    expect(part('not-saved')).not.toBeNull();
    storage.save = memory.save;
    await press('save-again');
    expect(part('not-saved')).toBeNull();
    expect(storage.load()).toEqual(syncline.keyOf());
    expect(onRegenerated.mock.calls.length).toBe(1);
    expect(posts()).toBe(1);
  });

  test.each([null, 'sk_user_someone_else'])(
    'leaves storage alone once it is %s, even when asked again',
    async (stored) => {
      const { syncline, storage, answer } = await confirm('hang');
      act(() => storage.save(stored));
      await answer();
      await press('save-again');
      expect(shown()).toEqual(syncline.keyOf());
      expect(part('not-saved')).not.toBeNull();
      expect(storage.load()).toEqual(stored);
    },
  );

  test('uses the latest adapter and callbacks', async () => {
    const { options, storage, syncline, onRegenerated } = world({ fault: 'hang' });
    const { rerender } = render(<SecuritySettings {...options} />);
    await press('trigger', 'confirm');
    const [save, latest] = [vi.fn(), vi.fn()];
    rerender(<SecuritySettings {...options} storage={{ ...storage, save }} onRegenerated={latest} />);
    syncline.release();
    await pass();
    expect(save).toHaveBeenCalledTimes(1);
    expect(latest).toHaveBeenCalledTimes(1);
    expect(onRegenerated).not.toHaveBeenCalled();
  });
});

describe('the next person never sees it', () => {
  test('after clear() while it is shown', async () => {
    const { signOut } = await confirm();
    await signOut();
    expect(step()).toBeUndefined();
    expect(asksBeforeLeaving()).toBe(false);
  });

  test('after clear() while it is on its way, even if removing is slow', async () => {
    const { signOut, answer, storage, oldKey, onRegenerated } = await confirm(
      'hang',
      (w) => (w.storage.remove = () => {}),
    );
    await signOut();
    await answer();
    expect(step()).toBeUndefined();
    expect(storage.load()).toEqual(oldKey);
    expect(onRegenerated.mock.calls).toEqual([]);
  });

  test('after clear() during a slow save, which is then undone', async () => {
    const { signOut, storage, onRegenerated } = await confirm(
      undefined,
      (w) => (w.storage.save = after(3000, w.memory.save)),
    );
    await press('acknowledge', 'done');
    await signOut();
    await pass(3000);
    expect(storage.load()).toBeNull();
    expect(onRegenerated.mock.calls).toEqual([]);
  });

  test.each([null, 'sk_user_someone_else'])('after a remount that finds %s in storage', async (stored) => {
    const { unmount, mount, storage, syncline } = await confirm();
    unmount();
    storage.save(stored);
    await mount();
    act(() => storage.save(syncline.keyOf()));
    await pass();
    expect(step()).toBeUndefined();
    expect(asksBeforeLeaving()).toBe(false);
  });

  test('when it arrives after they signed in, and the host is not handed it', async () => {
    const { unmount, mount, storage, answer, onRegenerated } = await confirm('hang');
    unmount();
    storage.save('sk_user_someone_else');
    await mount();
    await answer();
    expect(step()).toBeUndefined();
    expect(storage.load()).toBe('sk_user_someone_else');
    expect(onRegenerated.mock.calls).toEqual([]);
  });

  test('nor is the host handed it when they signed in on a page without the kit', async () => {
    const { unmount, storage, answer, onRegenerated } = await confirm('hang');
    unmount();
    storage.save('sk_user_someone_else');
    await answer();
    expect(storage.load()).toBe('sk_user_someone_else');
    expect(onRegenerated.mock.calls).toEqual([]);
  });

  test('when the host switches to their storage, and it is back with the first', async () => {
    const [first, second] = [world(), world()];
    const { rerender } = render(<SecuritySettings {...first.options} />);
    await press('trigger', 'confirm');
    rerender(<SecuritySettings {...second.options} />);
    await pass();
    expect(shown()).toBeUndefined();
    rerender(<SecuritySettings {...first.options} />);
    await pass();
    expect(shown()).toBe(first.syncline.keyOf());
  });

  test('while storage cannot say who is here; it waits until it can', async () => {
    const { unmount, mount, storage, memory, syncline } = await confirm();
    unmount();
    storage.load = refuse;
    const view = await mount();
    expect(shown()).toBeUndefined();
    view.unmount();
    storage.load = memory.load;
    await mount();
    expect(shown()).toBe(syncline.keyOf());
  });
});
