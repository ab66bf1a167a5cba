import * as keyturn from 'keyturn';
import ar from 'keyturn/locales/ar';
import 'keyturn/styles.css';
import { createMockKeyService, createMockSingleKey, resetKeyturn } from 'keyturn/testing';
import { createElement, StrictMode, Suspense } from 'react';
import { createRoot } from 'react-dom/client';

const container = document.getElementById('app');
let root = createRoot(container);
window.events = [];
window.problems = [];
window.createElement = createElement;
window.keyturn = keyturn;
window.createMockKeyService = createMockKeyService;
window.createMockSingleKey = createMockSingleKey;

function Session() {
  window.clear = keyturn.useKeyStorage(undefined, { onProblem() {} }).clear;
}

function Pending() {
  throw new Promise(() => {});
}

/** Renders one component in a wrapper, or nothing when it is null. `suspended` hides it behind a fallback. */
window.show = ({ component = 'SecuritySettings', wrapper, arabic, outlet, suspended, ...props } = {}) => {
  const Component = keyturn[component];
  root.render(
    <StrictMode>
      <div id="wrapper" {...wrapper}>
        <Suspense fallback={<p id="fallback">Loading</p>}>
          {Component && (
            <Component
              baseUrl="/"
              locale={arabic && ar}
              onEvent={(event) => window.events.push(event)}
              onProblem={(problem) => window.problems.push(problem)}
              {...props}
            />
          )}
          {suspended && <Pending />}
        </Suspense>
      </div>
      <button id="after">After</button>
      <Session />
      {outlet && <keyturn.KeyturnOutlet />}
    </StrictMode>,
  );
};

const restores = [];

/** Replaces one of the browser's methods, until `startOver`. */
window.stub = (object, name, replacement) => {
  const real = object[name];
  restores.unshift(() => (object[name] = real));
  object[name] = replacement;
};

/** Empties the body and the storage, and takes out added styles, for the next test on this page. */
window.startOver = async () => {
  for (const restore of restores.splice(0)) restore();
  root.unmount();
  await resetKeyturn();
  localStorage.clear();
  sessionStorage.clear();
  for (const style of document.querySelectorAll('style')) style.remove();
  document.body = document.createElement('body');
  root = createRoot(document.body.appendChild(container.cloneNode()));
  scrollTo(0, 0);
  window.events = [];
  window.problems = [];
};

window.show(JSON.parse(new URLSearchParams(location.search).get('props') ?? '{}'));
