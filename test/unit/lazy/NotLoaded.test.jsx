import { act, render, renderHook } from '@testing-library/react';
import { StrictMode, useEffect } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import {
  clearApiKeys,
  KeyturnOutlet,
  memoryKeyStorage,
  SecuritySettings,
  useKeyStorage,
} from '../../../src/index.js';
import * as lazy from '../../../src/lazy/index.js';
import { createMockKeyService } from '../../../src/testing/index.js';
import { slowLazy } from '../support/lazy.js';
import { DAY, part, pass, press, shown, step, world } from '../support/world.js';

async function mount(name, { arrange, ...props } = {}) {
  const w = world();
  const slow = slowLazy();
  const Component = slow[name];
  const service = createMockKeyService({ keys: [{ name: 'CI' }] });
  w.storage.savedAt = () => new Date(Date.now() - 100 * DAY);
  arrange?.(w);
  const page = (more, isHere = true) => {
    const options = {
      ...(name === 'ApiKeys' ? { service } : w.options),
      onProblem() {},
      ...props,
      ...more,
    };
    return (
      <StrictMode>
        {isHere && <Component {...options} />}
        <KeyturnOutlet />
      </StrictMode>
    );
  };
  const { rerender } = render(page());
  await pass(5);
  const requests = () => w.posts() + service.calls.filter((call) => call !== 'list').length;
  return { ...w, ...slow, service, requests, change: (...args) => (rerender(page(...args)), pass(5)) };
}

describe.each([
  ['SecuritySettings', 'trigger'],
  ['RegenerateKeyButton', 'trigger'],
  ['RotationReminder', 'rotate-now'],
  ['ApiKeys', 'trigger'],
])('%s', (name, opener) => {
  test('keeps a click that comes first, and opens once', async () => {
    const w = await mount(name);
    await press(opener, opener);
    expect(step()).toBeUndefined();
    await w.arrive();
    expect(step()).toBe('confirm');
    expect(w.requests()).toBe(0);
    await press('cancel');
    expect(step()).toBeUndefined();
  });

  test('says that a fetch failed only after a click, and the next click tries again', async () => {
    const w = await mount(name);
    await w.fail();
    expect(part('not-loaded')).toBeNull();
    await press(opener);
    await w.fail();
    expect(part('not-loaded').textContent).toEqual(expect.stringContaining('nothing was sent'));
    expect(w.requests()).toBe(0);
    await press(opener);
    await w.arrive();
    expect(part('not-loaded')).toBeNull();
    expect(step()).toBe('confirm');
  });

  test('fetches nothing more once it can send, and hands its key to the outlet', async () => {
    const w = await mount(name);
    await w.arrive();
    w.load.mockClear();
    await press(opener, 'confirm');
    await pass(5);
    const key = shown();
    await w.change({}, false);
    expect(shown()).toEqual(key);
    expect(w.requests()).toBe(1);
    expect(w.load.mock.calls).toEqual([]);
    expect(key).toMatch(/^sk_/);
  });

  test('says that a fetch has stalled after ten seconds, and opens nothing if it comes after that', async () => {
    const onProblem = vi.fn();
    const w = await mount(name, { onProblem });
    await press(opener);
    await pass(9000);
    expect(part('not-loaded')).toBeNull();
    await pass(1000);
    expect(part('not-loaded').textContent).toContain('nothing was sent');
    expect(part(opener).getAttribute('aria-disabled')).toBeNull();
    expect(onProblem).toHaveBeenCalledWith({ during: 'import', message: 'No answer in ten seconds.' });
    await w.arrive();
    expect({ message: part('not-loaded'), step: step() }).toEqual({ message: null, step: undefined });
    await press(opener);
    expect(step()).toBe('confirm');
  });

  test('tells the latest onProblem of a failed fetch', async () => {
    const w = await mount(name);
    const onProblem = vi.fn();
    await w.change({ onProblem });
    await press(opener);
    await w.fail();
    expect(onProblem).toHaveBeenCalledWith({ during: 'import', message: 'Offline' });
  });

  test('drops a kept click at a sign-out', async () => {
    const w = await mount(name);
    const { result } = renderHook(() => useKeyStorage(w.storage));
    await press(opener);
    await act(name === 'ApiKeys' ? async () => clearApiKeys() : result.current.clear);
    await w.arrive();
    expect(step()).toBeUndefined();
  });

  test('drops a kept click when someone else signs in', async () => {
    const w = await mount(name);
    await press(opener);
    await w.change(
      name === 'ApiKeys'
        ? { service: createMockKeyService() }
        : { storage: memoryKeyStorage('sk_user_other') },
    );
    await w.arrive();
    expect(step()).toBeUndefined();
  });
});

test('a reminder that is not due fetches nothing', async () => {
  const { load } = await mount('RotationReminder', { maxAgeDays: 365 });
  expect(load).not.toHaveBeenCalled();
});

test('a card with no key says that its paste form did not come, and offers to try again', async () => {
  const w = await mount('SecuritySettings', { arrange: ({ memory }) => memory.remove() });
  await w.fail();
  await press('retry');
  await w.arrive();
  expect(part('not-loaded')).toBeNull();
  expect(part('key-input')).not.toBeNull();
});

test.each([
  ['SecuritySettings', {}],
  ['ApiKeys', { service: createMockKeyService({ methods: ['adopt'] }) }],
])('Try Again for the paste form of %s keeps the focus in the card', async (name, props) => {
  const w = await mount(name, { ...props, arrange: ({ memory }) => memory.remove() });
  await w.fail();
  part('retry').focus();
  await press('retry');
  expect(part('root').contains(document.activeElement)).toBe(true);
});

test('a lazy reminder for the next person hides the key that the main entry left in the outlet', async () => {
  const { options } = world();
  const page = (route) => [route, <KeyturnOutlet key="outlet" />];
  const { rerender } = render(page(<SecuritySettings key="card" {...options} />));
  await pass();
  await press('trigger', 'confirm');
  rerender(page(null));
  await pass();
  expect(shown()).toMatch(/^sk_/);
  const next = { storage: memoryKeyStorage('sk_user_other') };
  const { RotationReminder } = slowLazy();
  rerender(page(<RotationReminder key="next" {...next} />));
  await pass();
  expect(shown()).toBeUndefined();
});

test('on a server the lazy card is the same HTML as the main one', () => {
  const html = (Card) => renderToString(<Card {...world().options} />);
  expect(html(lazy.SecuritySettings)).toBe(html(SecuritySettings));
});

test('a click survives a host Card that mounts its children anew', async () => {
  const w = world();
  const slow = slowLazy();
  const A = (props) => <section {...props} />;
  const B = (props) => <article {...props} />;
  const { rerender } = render(<slow.SecuritySettings {...w.options} components={{ Card: A }} />);
  await pass(10);
  await press('trigger');
  rerender(<slow.SecuritySettings {...w.options} components={{ Card: B }} />);
  await slow.arrive();
  expect(step()).toBe('confirm');
});

test('a question that a host’s table asks as it mounts is kept', async () => {
  const slow = slowLazy();
  const service = createMockKeyService({ keys: [{ name: 'CI' }] });
  function Table({ create }) {
    useEffect(create, []);
    return null;
  }
  render(<slow.ApiKeys service={service}>{(controls) => <Table {...controls} />}</slow.ApiKeys>);
  await pass(10);
  await slow.arrive();
  expect(step()).toBe('confirm');
});
