import { act, render } from '@testing-library/react';
import { createElement, useState } from 'react';

/**
 * One tab of the model test, with its key in React state. `useStateKeyStorage` is called in the `app`, or in
 * each `route`. `persist` stands for the request that a host makes before it sets its state.
 */
export function createStateApp(keyturn, { hookIn, session: first, persist }) {
  const app = {};
  function useStorage({ id, key }) {
    async function onChange(next) {
      if (await persist(next)) app.setSession({ id, key: next });
    }
    return keyturn.useStateKeyStorage({ id, value: key, onChange });
  }
  function Route({ route, session, storage }) {
    route.result.current = route.useView(hookIn === 'route' ? useStorage(session) : storage);
  }
  function App() {
    const [session, setSession] = useState(first);
    const [routes, setRoutes] = useState([]);
    const storage = hookIn === 'app' && useStorage(session);
    Object.assign(app, { session, setSession, setRoutes });
    return routes.map((route) => createElement(Route, { key: route.key, route, session, storage }));
  }
  render(createElement(App));

  let count = 0;
  /** Like `renderHook`, within the app. `useView` is given the storage. */
  app.renderHook = (useView) => {
    const route = { key: count++, useView, result: {} };
    act(() => app.setRoutes((routes) => [...routes, route]));
    const unmount = () =>
      void act(() => app.setRoutes((routes) => routes.filter((other) => other !== route)));
    return { result: route.result, unmount };
  };
  return app;
}
