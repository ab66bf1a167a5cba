import { act, render, renderHook } from '@testing-library/react';
import { Activity, StrictMode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { maskKey } from '../../../src/core/index.js';
import {
  KeyturnOutlet,
  SecuritySettings,
  useKeyStorage,
  useStateKeyStorage,
  waitForRotation,
} from '../../../src/index.js';
import { after, crash, DAY, part, pass, press, refuse, shown, step, world } from '../support/world.js';

/** An app with its session in React state. The hook is called in the `app`, or in the settings `route`. */
async function openApp({ hookIn, hasOutlet = true, fault, onChange, ...first } = {}) {
  const w = world({ fault });
  const app = { problems: [] };
  const options = { ...w.options, onProblem: (problem) => app.problems.push(problem) };

  function useStorage({ id, value, isLoading, savedAt }) {
    const setKey = (key) => app.set({ value: key });
    return useStateKeyStorage({ id, value, isLoading, savedAt, onChange: onChange?.(setKey) ?? setKey });
  }
  const Route = ({ session }) => <SecuritySettings {...options} storage={useStorage(session)} />;
  function Root({ session }) {
    app.storage = useStorage(session);
    return session.isOnSettings && <SecuritySettings {...options} storage={app.storage} />;
  }
  function App() {
    const [session, setSession] = useState({
      id: crypto.randomUUID(),
      value: w.oldKey,
      isOnSettings: true,
      ...first,
    });
    Object.assign(app, { session, set: (change) => setSession((last) => ({ ...last, ...change })) });
    return (
      <>
        {hookIn === 'route' ? (
          session.isOnSettings && <Route session={session} />
        ) : (
          <Root session={session} />
        )}
        {hasOutlet && <KeyturnOutlet />}
      </>
    );
  }
  render(<App />, { wrapper: StrictMode });
  await pass();
  const change = (session) => (act(() => app.set(session)), pass());
  return { ...w, app, change, answer: () => (w.syncline.release(), pass()) };
}

const cardState = () => part('root').dataset.state;

test('two rotations go into the state, and the card follows', async () => {
  const { app, syncline, posts } = await openApp();
  for (const round of [1, 2]) {
    await press('trigger', 'confirm');
    expect(part('not-saved')).toBeNull();
    await press('acknowledge', 'done');
    expect(app.session.value).toBe(syncline.keyOf());
    expect(part('current-key').textContent).toBe(maskKey(syncline.keyOf()));
    expect(posts()).toBe(round);
  }
  await pass(60_000);
  expect(cardState()).toBe('ready');
  expect(app.problems).toEqual([]);
});

test.each([null, undefined])('%s is no key, and a key that comes later is heard', async (value) => {
  const { change, oldKey } = await openApp({ value });
  expect(cardState()).toBe('empty');
  await change({ value: oldKey });
  expect(cardState()).toBe('ready');
});

test('while it is loading, the card does not say that there is no key', async () => {
  const { change, oldKey } = await openApp({ value: undefined, isLoading: true });
  expect(cardState()).toBe('loading');
  await change({ value: oldKey, isLoading: false });
  expect(cardState()).toBe('ready');
});

test.each([(date) => date, (date) => date.toISOString(), Number])(
  'savedAt gives the reminder (%#)',
  async (as) => {
    const { change } = await openApp();
    expect(part('age')).toBeNull();
    await change({ savedAt: as(new Date(Date.now() - 100 * DAY)) });
    expect(part('reminder')).not.toBeNull();
  },
);

test('clear() gives null to onChange, and drops a pending key', async () => {
  const { app, answer, onRegenerated } = await openApp({ fault: 'hang' });
  await press('trigger', 'confirm');
  await act(renderHook(() => useKeyStorage(app.storage)).result.current.clear);
  await answer();
  expect(app.session.value).toBeNull();
  expect(step()).toBeUndefined();
  expect(onRegenerated).not.toHaveBeenCalled();
});

test.each([crash, refuse])(
  'an onChange that fails is a failed save, which can be tried again (%#)',
  async (fail) => {
    let isBroken = true;
    const { app, syncline } = await openApp({
      onChange: (setKey) => (key) => (isBroken ? fail() : setKey(key)),
    });
    await press('trigger', 'confirm');
    expect(part('not-saved')).not.toBeNull();
    isBroken = false;
    await press('save-again');
    expect(part('not-saved')).toBeNull();
    expect(app.session.value).toBe(syncline.keyOf());
  },
);

test('while the state lags behind a save, the new key is the one that is used', async () => {
  const { app, syncline } = await openApp({ onChange: (setKey) => (key) => void after(3000, setKey)(key) });
  await press('trigger', 'confirm', 'acknowledge', 'done');
  expect(cardState()).toBe('ready');
  expect(await waitForRotation(app.storage)).toBe(syncline.keyOf());
  await press('trigger', 'confirm');
  await pass(20_000);
  expect(shown()).toBe(syncline.keyOf());
  expect(part('not-saved')).toBeNull();
  expect(app.session.value).toBe(syncline.keyOf());
});

describe.each(['app', 'route'])('with the hook in the %s, during the request', (hookIn) => {
  async function confirm(options) {
    const w = await openApp({ hookIn, fault: 'hang', ...options });
    await press('trigger', 'confirm');
    return w;
  }

  test('a sign-out that unmounts the card is not undone', async () => {
    const { app, change, answer, onRegenerated } = await confirm({ hasOutlet: false });
    await change({ value: null, isOnSettings: false });
    await answer();
    expect(app.session.value).toBeNull();
    expect(onRegenerated).not.toHaveBeenCalled();
  });

  test.each([
    ['their own id', { id: 'next' }],
    ['the same id', {}],
  ])('the next person, under %s, keeps their key and is shown nothing', async (_name, id) => {
    const { app, change, answer, onRegenerated } = await confirm();
    await change({ value: null, isOnSettings: false });
    await change({ ...id, value: 'sk_user_of_the_next_person', isOnSettings: true });
    await answer();
    expect(app.session.value).toBe('sk_user_of_the_next_person');
    expect(step()).toBeUndefined();
    expect(onRegenerated).not.toHaveBeenCalled();
  });

  test.each([true, false])('a change of route loses nothing (an outlet: %s)', async (hasOutlet) => {
    const { app, change, answer, syncline, oldKey, onRegenerated } = await confirm({ hasOutlet });
    await change({ isOnSettings: false });
    await answer();
    expect(app.session.value).toBe(hookIn === 'app' ? syncline.keyOf() : oldKey);
    expect(!!part('not-saved')).toBe(hasOutlet && hookIn === 'route');
    await change({ isOnSettings: true });
    expect(shown()).toBe(syncline.keyOf());
    expect(part('not-saved')).toBeNull();
    expect(app.session.value).toBe(syncline.keyOf());
    expect(onRegenerated.mock.calls).toEqual([[syncline.keyOf()]]);
  });

  test('an id that turns undefined is no crash, and the key waits for its owner', async () => {
    const { app, change, answer, syncline, oldKey } = await confirm();
    const { id } = app.session;
    await change({ id: undefined, value: undefined });
    await answer();
    expect(step()).toBeUndefined();
    await change({ id, value: oldKey });
    expect(shown()).toBe(syncline.keyOf());
    expect(app.session.value).toBe(syncline.keyOf());
  });
});

test('the outlet shows nothing once the hook has another id, even with no card on the page', async () => {
  const { change, answer } = await openApp({ fault: 'hang' });
  await press('trigger', 'confirm');
  await change({ isOnSettings: false });
  await change({ id: 'next', value: 'sk_user_of_the_next_person' });
  await answer();
  expect(step()).toBeUndefined();
});

describe('a key that came after its hook had unmounted', () => {
  async function leave() {
    const w = await openApp({ hookIn: 'route', fault: 'hang' });
    await press('trigger', 'confirm');
    await w.change({ isOnSettings: false });
    await w.answer();
    await press('acknowledge', 'done');
    return w;
  }

  test('is saved on the way back, even after Done and when the state comes late', async () => {
    const { app, change, oldKey, syncline } = await leave();
    expect(app.problems[0].message).toMatch(/Call it where the state lives/);
    await change({ value: undefined, isOnSettings: true });
    await change({ value: oldKey });
    expect(app.session.value).toBe(syncline.keyOf());
    expect(cardState()).toBe('ready');
  });

  test('is forgotten once that id has had another key', async () => {
    const { app, change, oldKey } = await leave();
    await change({ value: 'sk_user_of_the_next_person', isOnSettings: true });
    await change({ value: oldKey });
    expect(app.session.value).toBe(oldKey);
  });
});

test('nothing is saved through a hook that Activity has hidden', async () => {
  const { options, syncline, oldKey } = world({ fault: 'hang' });
  const onChange = vi.fn();
  const Route = () => (
    <SecuritySettings {...options} storage={useStateKeyStorage({ id: 'hidden', value: oldKey, onChange })} />
  );
  const page = (mode) => <Activity mode={mode} children={<Route />} />;
  const { rerender } = render(page('visible'));
  await press('trigger', 'confirm');
  rerender(page('hidden'));
  syncline.release();
  await pass();
  expect(onChange).not.toHaveBeenCalled();
  rerender(page('visible'));
  await pass();
  expect(onChange.mock.calls).toEqual([[syncline.keyOf()]]);
});

test('it gives one storage for each id, and server HTML holds no key', () => {
  const { result, rerender } = renderHook((value) => useStateKeyStorage({ id: 'one', value, onChange() {} }));
  const first = result.current;
  rerender('sk_user_second_value');
  expect(result.current).toBe(first);
  expect(first.load()).toBe('sk_user_second_value');

  const Page = () => (
    <SecuritySettings
      maskKey={String}
      storage={useStateKeyStorage({ id: 'ssr', value: 'sk_user_1', onChange() {} })}
    />
  );
  expect(renderToString(<Page />)).not.toContain('sk_user_1');
});
