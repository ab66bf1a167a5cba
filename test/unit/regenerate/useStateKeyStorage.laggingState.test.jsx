// State that is late, fails, or changes hands while a key is on its way or being saved.
import { QueryClient, QueryClientProvider, useQuery, useQueryClient } from '@tanstack/react-query';
import { act, render } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { rotateKey } from '../../../src/core/index.js';
import {
  KeyturnOutlet,
  RegenerateKeyButton,
  SecuritySettings,
  useKeyStorage,
  useStateKeyStorage,
} from '../../../src/index.js';
import { after, code, part, pass, paste, press, refuse, shown, world } from '../support/world.js';

const NEXT_KEY = 'sk_user_of_the_next_person';
const newId = () => crypto.randomUUID();

/** Renders `View` with a session in React state. */
async function openApp(View, first) {
  const app = {};
  function App() {
    const [session, setSession] = useState(first);
    Object.assign(app, { session, set: (change) => setSession((last) => ({ ...last, ...change })) });
    return <View {...session} app={app} />;
  }
  app.view = render(<App />, { wrapper: StrictMode });
  app.change = (change) => (act(() => app.set(change)), pass());
  await pass();
  return app;
}

/** In small steps, so that React renders in between. */
async function passSlowly(ms) {
  for (let passed = 0; passed < ms; passed += 100) await pass(100);
}

/** The recipe of docs/examples/storage/query.ts. */
function useQueryStorage(userId, { getKey, putKey }) {
  const client = useQueryClient();
  const queryKey = ['api-key', userId];
  const { data, isPending, isError } = useQuery({ queryKey, queryFn: () => getKey(userId) });
  async function onChange(key) {
    if (!key) return client.setQueryData(queryKey, null);
    await putKey(key);
    await client.invalidateQueries({ queryKey });
  }
  return useStateKeyStorage({ id: userId, value: data, isLoading: isPending, isError, onChange });
}

async function openQueryApp(w, backend, id = newId()) {
  const client = new QueryClient();
  function Root({ id, app }) {
    const storage = useQueryStorage(id, backend);
    app.clear = useKeyStorage(storage).clear;
    return <SecuritySettings {...w.options} storage={storage} />;
  }
  const View = (props) => (
    <QueryClientProvider client={client}>
      <Root {...props} />
    </QueryClientProvider>
  );
  const app = await openApp(View, { id });
  await passSlowly(300);
  return Object.assign(app, { cached: () => client.getQueryData(['api-key', id]) });
}

describe('the next person', () => {
  test('is not shown the key of a closed dialog, when the hook was called in the settings route', async () => {
    const w = world({ fault: 'hang' });
    const Route = ({ id, value, app }) => (
      <SecuritySettings
        {...w.options}
        storage={useStateKeyStorage({ id, value, onChange: (value) => app.set({ value }) })}
      />
    );
    const View = (props) => (
      <>
        {props.isOnSettings && <Route {...props} />}
        <KeyturnOutlet />
      </>
    );
    const app = await openApp(View, { id: newId(), value: w.oldKey, isOnSettings: true });
    await press('trigger', 'confirm');
    await pass(10_000);
    await press('cancel');
    await app.change({ value: null, isOnSettings: false });
    await app.change({ id: newId(), value: NEXT_KEY });
    w.syncline.release();
    await passSlowly(3000);
    expect(shown()).toBeUndefined();
  });

  test('is not shown the key while their own query is loading', async () => {
    const w = world({ fault: 'hang' });
    const ada = newId();
    const getKey = async (id) => (id === ada ? w.oldKey : after(3000, () => NEXT_KEY)());
    const app = await openQueryApp(w, { getKey, putKey() {} }, ada);
    await press('trigger', 'confirm');
    await app.change({ id: newId() });
    w.syncline.release();
    await passSlowly(1000);
    expect(shown()).toBeUndefined();
  });
});

describe('clear() during a slow save is not undone', () => {
  test('with the react-query recipe', async () => {
    const w = world();
    let kept = w.oldKey;
    const app = await openQueryApp(w, {
      getKey: after(100, () => kept),
      putKey: after(1000, (key) => void (kept = key)),
    });
    await press('trigger', 'confirm');
    await act(app.clear);
    await passSlowly(3000);
    expect(app.cached()).toBeNull();
  });

  test('with useState, set after the backend has answered', async () => {
    const w = world();
    function View({ id, value, app }) {
      const set = (value) => app.set({ value });
      const storage = useStateKeyStorage({
        id,
        value,
        onChange: (key) => (key ? after(1000, set) : set)(key),
      });
      app.clear = useKeyStorage(storage).clear;
      return <SecuritySettings {...w.options} storage={storage} />;
    }
    const app = await openApp(View, { id: newId(), value: w.oldKey });
    await press('trigger', 'confirm');
    await act(app.clear);
    await passSlowly(3000);
    expect(app.session.value).toBeNull();
  });
});

describe('a paste that storage is slow to show', () => {
  test('does not close the dialog on a later new key', async () => {
    const w = world();
    const storage = { id: newId(), load: () => w.oldKey, save() {} }; // A cookie that the browser drops.
    render(<RegenerateKeyButton {...w.options} storage={storage} />);
    await pass();
    const working = await w.client.regenerate(w.oldKey);
    await press('trigger', 'confirm');
    await paste(working);
    await press('cancel');
    await press('trigger');
    await press('confirm');
    await passSlowly(2000);
    expect(w.syncline.keyOf()).not.toBe(working);
    expect(shown()).toBe(w.syncline.keyOf());
  });

  test('does not leave the card asking for a new key meanwhile', async () => {
    const w = world();
    function View({ id, value, app }) {
      const onChange = (value) => void setTimeout(app.set, 3000, { value });
      return <SecuritySettings {...w.options} storage={useStateKeyStorage({ id, value, onChange })} />;
    }
    await openApp(View, { id: newId(), value: w.oldKey });
    const working = await w.client.regenerate(w.oldKey);
    await press('trigger', 'confirm');
    await paste(working);
    await press('cancel');
    expect(part('root').dataset.state).toBe('ready');
  });

  test('gives the key to onRegenerated once', async () => {
    const w = world();
    render(<SecuritySettings {...w.options} storage={{ id: newId(), load: () => null, save() {} }} />);
    await pass();
    await paste(w.oldKey);
    await pass(11_000);
    await press('key-submit');
    expect(w.onRegenerated).toHaveBeenCalledTimes(1);
  });
});

describe('what the card says', () => {
  test('a query that failed is not "No API key is stored here"', async () => {
    await openQueryApp(world(), { getKey: refuse, putKey() {} });
    await passSlowly(9000);
    expect(part('notice').textContent).toContain('could not be read');
  });

  test('a key that clear() dropped is not one that the person can paste', async () => {
    const w = world({ fault: 'hang' });
    function View({ id, value, app }) {
      const storage = useStateKeyStorage({ id, value, onChange: (value) => app.set({ value }) });
      app.clear = useKeyStorage(storage).clear;
      return value && <SecuritySettings {...w.options} storage={storage} />;
    }
    const app = await openApp(View, { id: newId(), value: w.oldKey });
    await press('trigger', 'confirm');
    await act(app.clear);
    w.syncline.release();
    await pass();
    await app.change({ value: w.oldKey }); // The next sign-in gets the backend's copy.
    expect(part('notice').textContent).toContain('Get a new key');
  });

  test('a second tab is not sent to get a new key by the link', async () => {
    const w = world();
    await rotateKey(w.options);
    const storage = { id: w.storage.id, load: () => w.oldKey, save() {} };
    render(<SecuritySettings {...w.options} storage={storage} getKeyUrl="/account" />);
    await pass();
    expect(document.body.textContent).toContain('Reload the page');
    expect(document.body.textContent).not.toMatch(/get a new key/i);
  });
});

describe('a host’s tests, written for 0.2.0, that reuse one id and one key', () => {
  const apiKey = 'sk_user_0123456789abcdef0123456789abcdef';

  async function hostTest(storage, fault) {
    const w = world({ apiKey, fault });
    const view = render(<SecuritySettings {...w.options} storage={storage} />);
    await pass();
    await press('trigger', 'confirm');
    const result = { code: code(), shown: shown(), newKey: w.syncline.keyOf(), posts: w.posts() };
    if (result.shown) await press('acknowledge', 'done');
    view.unmount();
    return result;
  }

  test('each rotates with a stubbed storage', async () => {
    const stub = () => ({ id: 'stub', load: () => apiKey, save: vi.fn() });
    const w = world({ apiKey });
    const view = render(<SecuritySettings {...w.options} storage={stub()} />);
    await pass();
    await press('trigger', 'confirm', 'acknowledge', 'done');
    view.unmount();
    localStorage.clear();
    render(<SecuritySettings {...world({ apiKey }).options} storage={stub()} />);
    await pass();
    expect(part('root').dataset.state).toBe('ready');
  });

  test('a lost answer is still key_lost after an earlier test rotated', async () => {
    function fresh(key = apiKey) {
      return { id: 'user-1', load: () => key, save: (next) => void (key = next) };
    }
    await hostTest(fresh());
    expect((await hostTest(fresh(), 'drop_after')).code).toBe('key_lost');
  });
});
