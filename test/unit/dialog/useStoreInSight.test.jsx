// A card that React hides has gone, as one that it unmounts has.
import { act, fireEvent, render } from '@testing-library/react';
import { Activity, StrictMode, Suspense, use, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import {
  ApiKeys,
  ConfirmRegenerateDialog,
  KeyturnOutlet,
  SecuritySettings,
  useStateKeyStorage,
} from '../../../src/index.js';
import { createMockKeyService, createMockSession, createMockSingleKey } from '../../../src/testing/index.js';
import { enter } from '../support/service.jsx';
import { after, never, part, pass, press, shown, step, world } from '../support/world.js';

const FOR_EVER = never();
const Suspends = ({ isHidden }) => (isHidden ? use(FOR_EVER) : null);
const HIDERS = {
  Activity: ({ isHidden, children }) => (
    <Activity mode={isHidden ? 'hidden' : 'visible'}>{children}</Activity>
  ),
  Suspense: ({ isHidden, children }) => (
    <Suspense fallback="Loading">
      {children}
      <Suspends isHidden={isHidden} />
    </Suspense>
  ),
};
const isLocked = () =>
  document.body.style.overflow === 'hidden' || !!document.querySelector('body > [aria-hidden]');

describe.each(Object.keys(HIDERS))('behind %s', (name) => {
  const Hider = HIDERS[name];

  /** Gives the function that hides `card`, or shows it again. */
  async function mount(card, { hasOutlet } = {}) {
    const page = (isHidden) => (
      <StrictMode>
        <Hider isHidden={isHidden}>{card}</Hider>
        {hasOutlet && <KeyturnOutlet />}
      </StrictMode>
    );
    const { rerender } = render(page(false));
    await pass();
    return async (isHidden) => {
      await act(async () => rerender(page(isHidden)));
      await pass();
    };
  }

  const CARDS = {
    'a service’s key'(isSlow) {
      const service = createMockSingleKey();
      if (isSlow) service.failNext('hang');
      return { card: <SecuritySettings service={service} />, backend: service };
    },
    'a key in the browser'(isSlow) {
      const { options, syncline } = world({ fault: isSlow && 'hang' });
      return { card: <SecuritySettings {...options} />, backend: syncline };
    },
  };

  describe.each(Object.keys(CARDS))('%s', (kind) => {
    test.each([false, true])('goes to the outlet (in mid-request: %s)', async (isSlow) => {
      const { card, backend } = CARDS[kind](isSlow);
      const setHidden = await mount(card, { hasOutlet: true });
      await press('trigger', 'confirm');
      await setHidden(true);
      backend.release();
      await pass();
      expect(shown()).toBe(backend.keyOf());
      expect(part('overlay').style.display).not.toBe('none');
      await setHidden(false);
      await press('acknowledge', 'done');
      expect([step(), isLocked()]).toEqual([undefined, false]);
    });

    test('waits with no outlet, and leaves the page free', async () => {
      const { card, backend } = CARDS[kind](false);
      const setHidden = await mount(card);
      await press('trigger', 'confirm');
      await pass(1000);
      expect(isLocked()).toBe(true);
      await setHidden(true);
      expect([shown(), isLocked()]).toEqual([undefined, false]);
      await setHidden(false);
      expect(shown()).toBe(backend.keyOf());
    });

    test('has no question when it is back', async () => {
      const setHidden = await mount(CARDS[kind](false).card);
      await press('trigger');
      await setHidden(true);
      await setHidden(false);
      expect(step()).toBeUndefined();
    });
  });

  test('a list has nothing of the last person’s: no row, search or question', async () => {
    const keysOf = (name) => Array.from({ length: 11 }, () => ({ name }));
    const [ada, bob] = ['Ada’s', 'Bob’s'].map((name) =>
      createMockKeyService({ keys: keysOf(name), delayMs: 100 }),
    );
    const session = createMockSession(ada);
    const setHidden = await mount(<ApiKeys service={session.service('me')} />);
    await pass(100);
    enter('search', 'Ada');
    await press('revoke');
    await setHidden(true);
    session.account = bob;
    await setHidden(false);
    expect(document.body.textContent).not.toContain('Ada');
    await pass(100);
    expect([step(), part('search').value, part('key-name').textContent]).toEqual([undefined, '', 'Bob’s']);
  });

  test('a card draws no hint from before', async () => {
    const service = createMockSingleKey();
    const setHidden = await mount(<SecuritySettings service={service} />);
    await setHidden(true);
    service.listing = 'hangs';
    await setHidden(false);
    expect(part('root').dataset.state).toBe('loading');
  });

  test('a host’s open is set to false, and does not ask again', async () => {
    const { options } = world();
    function Host() {
      const [open, setOpen] = useState(false);
      return (
        <>
          <button data-keyturn="trigger" data-open={open} onClick={() => setOpen(true)} />
          <ConfirmRegenerateDialog {...options} open={open} onOpenChange={setOpen} />
        </>
      );
    }
    const setHidden = await mount(<Host />);
    await press('trigger');
    await setHidden(true);
    await setHidden(false);
    expect([step(), part('trigger').dataset.open]).toEqual([undefined, 'false']);
    await press('trigger');
    expect(step()).toBe('confirm');
  });

  if (name === 'Activity')
    test('a slow storage’s card draws neither the last key nor what was pasted', async () => {
      const { options, memory, storage } = world();
      storage.load = after(100, memory.load);
      const setHidden = await mount(<SecuritySettings {...options} />);
      await pass(100);
      expect(part('current-key')).not.toBeNull();
      await setHidden(true);
      memory.remove();
      await setHidden(false);
      expect(part('current-key')).toBeNull();
      await pass(100);
      fireEvent.change(part('key-input'), { target: { value: 'sk_user_half' } });
      await setHidden(true);
      await setHidden(false);
      await pass(100);
      expect(part('key-input').value).toBe('');
    });
  else
    test('useStateKeyStorage saves the key once it is back, and reports no problem', async () => {
      const { client, syncline, oldKey } = world({ fault: 'hang' });
      const [onProblem, onChange] = [vi.fn(), vi.fn()];
      function Host() {
        const [value, setValue] = useState(oldKey);
        const storage = useStateKeyStorage({
          id: 'ada',
          value,
          onChange: (key) => (onChange(key), setValue(key)),
        });
        return <SecuritySettings client={client} storage={storage} onProblem={onProblem} />;
      }
      const setHidden = await mount(<Host />, { hasOutlet: true });
      await press('trigger', 'confirm');
      await setHidden(true);
      syncline.release();
      await pass(3000);
      expect([shown(), part('not-saved')]).toEqual([syncline.keyOf(), null]);
      await setHidden(false);
      await pass(15_000);
      expect([onChange.mock.calls, onProblem.mock.calls]).toEqual([[[syncline.keyOf()]], []]);
      expect([shown(), part('root').dataset.state]).toEqual([syncline.keyOf(), 'ready']);
    });
});
