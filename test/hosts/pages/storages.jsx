// The recipes of docs/examples/storage, each in a small app with routes. The hash names the recipe.
import { configureStore } from '@reduxjs/toolkit';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import * as idb from 'idb-keyval';
import { getDefaultStore } from 'jotai';
import Cookies from 'js-cookie';
import { KeyturnOutlet, KeyturnProvider, SecuritySettings, useKeyStorage } from 'keyturn';
import { useState } from 'react';
import { cookieStorage } from '../manual/cookie.ts';
import { idbStorage } from '../manual/idb.ts';
import { keyAtom, useAtomStorage } from '../manual/jotai.ts';
import { useQueryStorage } from '../manual/query.ts';
import { apiKey, reduxStorage } from '../manual/redux.ts';
import { App } from '../manual/state.tsx';
import { useSession, zustandStorage } from '../manual/zustand.ts';
import { mount } from './mount.jsx';

const firstKey = localStorage.getItem('syncline_user_api_key');
const readJson = (name) => JSON.parse(localStorage.getItem(name));

window.getKey = async () => (await fetch('/api/key')).json();
window.putKey = async (key) => {
  if (!(await fetch('/api/key', { method: 'PUT', body: key })).ok) throw new Error('Not saved');
};
window.Routes = function Routes({ apiKey, onSignOut }) {
  const [isOnSettings, setOnSettings] = useState(true);
  window.app = {
    apiKey,
    go: setOnSettings,
    clear: useKeyStorage().clear,
    async signOut() {
      await onSignOut();
      setOnSettings(false);
    },
  };
  return isOnSettings ? <SecuritySettings baseUrl="/" /> : <p id="elsewhere">Another route</p>;
};

function Root({ useStorage, onSignOut }) {
  return (
    <KeyturnProvider storage={useStorage('ada')}>
      <window.Routes onSignOut={onSignOut} />
      <KeyturnOutlet />
    </KeyturnProvider>
  );
}

/** Each signs in, and gives its app, what the app would `use` now, and what a reload would find `kept`. */
const recipes = {
  state: () => ({
    app: <App user={{ id: 'ada', apiKey: firstKey }} />,
    use: () => window.app.apiKey,
    kept: window.getKey,
  }),
  jotai() {
    localStorage.setItem('api-key', JSON.stringify(firstKey));
    const store = getDefaultStore();
    return {
      app: <Root useStorage={useAtomStorage} onSignOut={() => store.set(keyAtom, null)} />,
      use: () => store.get(keyAtom),
      kept: () => readJson('api-key'),
    };
  },
  zustand() {
    if (!useSession.getState().key) useSession.setState({ key: firstKey });
    return {
      app: <Root useStorage={zustandStorage} onSignOut={() => useSession.setState({ key: null })} />,
      use: () => useSession.getState().key,
      kept: () => readJson('session').state.key,
    };
  },
  redux() {
    const store = configureStore({ reducer: { apiKey: apiKey.reducer } });
    store.subscribe(() => localStorage.setItem('redux', JSON.stringify(store.getState())));
    const set = (key) => store.dispatch(apiKey.actions.set(key));
    set(firstKey);
    return {
      app: <Root useStorage={(id) => reduxStorage(store, id)} onSignOut={() => set(null)} />,
      use: () => store.getState().apiKey,
      kept: () => readJson('redux').apiKey,
    };
  },
  query() {
    const client = new QueryClient();
    const root = (
      <Root useStorage={useQueryStorage} onSignOut={() => client.setQueryData(['api-key', 'ada'], null)} />
    );
    return {
      app: <QueryClientProvider client={client}>{root}</QueryClientProvider>,
      use: () => client.getQueryData(['api-key', 'ada']),
      kept: window.getKey,
    };
  },
  async idb() {
    await idb.set('api-key:ada', firstKey);
    const use = () => idb.get('api-key:ada');
    return { app: <Root useStorage={idbStorage} onSignOut={idb.clear} />, use, kept: use };
  },
  cookie() {
    Cookies.set('api-key', firstKey);
    const use = () => Cookies.get('api-key');
    return {
      app: <Root useStorage={cookieStorage} onSignOut={() => Cookies.remove('api-key')} />,
      use,
      kept: use,
    };
  },
};

window.recipe = await recipes[location.hash.slice(1)]();
mount(window.recipe.app);
