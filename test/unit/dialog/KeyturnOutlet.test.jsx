import { act, render, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, test } from 'vitest';
import {
  KeyturnOutlet,
  KeyturnProvider,
  SecuritySettings,
  useKeyStorage,
  useRegenerateKey,
} from '../../../src/index.js';
import de from '../../../src/locales/de.js';
import { asksBeforeLeaving, code, part, pass, press, shown, step, world } from '../support/world.js';

const App = ({ children, ...provided }) => (
  <StrictMode>
    <KeyturnProvider {...provided}>
      {children}
      <KeyturnOutlet />
    </KeyturnProvider>
  </StrictMode>
);

/** Confirms on the settings route, and leaves it. */
async function leave(faults = [], props) {
  const w = world();
  w.syncline.failNext(...faults);
  const settings = <SecuritySettings {...w.options} {...props} />;
  const { rerender } = render(<App>{settings}</App>);
  async function go(route, provided) {
    rerender(<App {...provided}>{route}</App>);
    await pass();
  }
  await press('trigger', 'confirm');
  await go(null);
  return { ...w, go, settings, answer: () => (w.syncline.release(), pass()) };
}

const dialogs = () => document.querySelectorAll('[data-keyturn=dialog]').length;

test('it shows nothing by itself, nor a question or an outcome that was left', async () => {
  await leave(['forbidden']);
  expect(document.querySelector('[data-keyturn]')).toBeNull();
});

test('it goes on with an open request, in that component’s language, theme and options', async () => {
  const props = { locale: de, theme: 'dark', classNames: { done: 'mine' } };
  const { answer, syncline, storage, onRegenerated, posts } = await leave(['hang'], props);
  expect(step()).toBe('pending');
  await answer();
  expect(shown()).toEqual(syncline.keyOf());
  expect(storage.load()).toEqual(syncline.keyOf());
  expect(onRegenerated.mock.calls.length).toBe(1);
  expect(part('done').textContent).toBe('Fertig');
  expect(part('done').className).toBe('keyturn-done mine');
  expect(part('overlay').dataset.keyturnTheme).toBe('dark');
  await press('acknowledge', 'done');
  expect(dialogs()).toBe(0);
  expect(asksBeforeLeaving()).toBe(false);
  expect(posts()).toBe(1);
});

test('it keeps a shown key, once, when the route comes back', async () => {
  const { go, settings, syncline } = await leave();
  await go(settings);
  expect(dialogs()).toBe(1);
  expect(shown()).toEqual(syncline.keyOf());
  await press('acknowledge', 'done');
  expect(dialogs()).toBe(0);
});

test('of two outlets one shows the key, and the other goes on when that one leaves', async () => {
  const first = render(<KeyturnOutlet />);
  const { syncline } = await leave();
  expect(dialogs()).toBe(1);
  first.unmount();
  await pass();
  expect(dialogs()).toBe(1);
  expect(shown()).toEqual(syncline.keyOf());
});

test('it shows the key after a 401 handler has emptied storage', async () => {
  const { answer, storage, syncline, go, settings } = await leave(['hang']);
  act(() => storage.remove());
  await answer();
  await go(settings);
  expect(shown()).toEqual(syncline.keyOf());
  expect(part('not-saved')).not.toBeNull();
  expect(storage.load()).toBeNull();
});

test('it shows an outcome, and Try Again asks again there', async () => {
  const w = world({ fault: 'server_error', delayMs: 100 });
  const { rerender } = render(<App children={<SecuritySettings {...w.options} />} />);
  await press('trigger', 'confirm');
  rerender(<App />);
  await pass(200);
  expect(code()).toBe('failed');
  await press('retry');
  await pass(6000);
  await press('confirm');
  await pass(100);
  expect(shown()).toEqual(w.syncline.keyOf());
  expect(w.posts()).toBe(2);
});

test('it leaves the headless hook alone', async () => {
  const { options, syncline } = world();
  render(<App />);
  const first = renderHook(() => useRegenerateKey(options));
  act(() => first.result.current.regenerate());
  first.unmount();
  await pass();
  expect(dialogs()).toBe(0);
  const { result } = renderHook(() => useRegenerateKey(options));
  await pass();
  expect(result.current.newKey).toBe(syncline.keyOf());
});

describe.each([
  ['on its way', ['hang']],
  ['shown', []],
])('the next person is shown nothing of a key that is %s', (_name, faults) => {
  test.each([
    ['their key is stored', ({ storage }) => act(() => storage.save('sk_user_someone_else'))],
    ['clear()', ({ storage }) => act(renderHook(() => useKeyStorage(storage)).result.current.clear)],
    ['a card for their slot mounts', ({ go }) => go(<SecuritySettings {...world().options} />)],
    ['the provider has their slot', ({ go }) => go(null, { storage: world().storage })],
  ])('after %s', async (_how, signIn) => {
    const w = await leave(faults);
    expect(dialogs()).toBe(1);
    await signIn(w);
    expect(dialogs()).toBe(0);
    await w.answer();
    expect(dialogs()).toBe(0);
  });
});

test('a key that it stopped showing waits for its own card', async () => {
  const { go, settings, syncline } = await leave();
  await go(<SecuritySettings key="other" {...world().options} />);
  await go(settings);
  expect(dialogs()).toBe(1);
  expect(shown()).toEqual(syncline.keyOf());
});

test('it does not take over when the host switches a card to another person’s storage', async () => {
  const { rerender } = render(<App children={<SecuritySettings {...world().options} />} />);
  await press('trigger', 'confirm');
  rerender(<App children={<SecuritySettings {...world().options} />} />);
  await pass();
  expect(dialogs()).toBe(0);
});
