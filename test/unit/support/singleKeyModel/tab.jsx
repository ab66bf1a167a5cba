// One tab of a host's app. All tabs share jsdom's document, so each draws in an element of its own.
import { QueryClient } from '@tanstack/react-query';
import { act, fireEvent, render } from '@testing-library/react';
import { Activity, Suspense } from 'react';
import { never } from '../world.js';

/** Where the cards are: in sight, unmounted, hidden by `<Activity>`, or behind a Suspense fallback. */
export const ROUTES = ['here', 'away', 'hidden', 'suspended'];

const FOR_EVER = never();
/** With `use`, React would warn of each click's `act`, which is not awaited. */
function Suspends() {
  throw FOR_EVER;
}

/** `keyturn` is that tab's own copy of the package. */
export function openTab(name, keyturn, backend, { cards, hasOutlet, logsProblems }) {
  const { KeyturnOutlet, SecuritySettings } = keyturn;
  const element = document.body.appendChild(document.createElement('div'));
  const container = element.appendChild(document.createElement('div'));

  const tab = {
    name,
    keyturn,
    hasOutlet,
    route: 'here',
    events: [],
    problems: [],
    queryClient: new QueryClient(),
    /** The key that Show was pressed for, by the element that draws it. */
    pressedFor: new WeakMap(),
    element,
    /** Who the tab takes to be signed in. */
    account: backend.account,
    /** The parts of that name which are in sight. */
    parts: (part) =>
      [...element.querySelectorAll(`[data-keyturn="${part}"]`)].filter(
        (found) => !found.closest('[style*="display: none"]'),
      ),
    part: (part) => tab.parts(part)[0],
    step: () => tab.part('dialog')?.dataset.step,
    code: () => tab.part('error')?.dataset.code,
    shown: () => tab.part('new-key')?.textContent,
    text: (part) => tab.part(part)?.textContent ?? '',
    /** In the dialog if one is open, and otherwise on that card. Gives whether there was such a part. */
    click(part, card = 0) {
      const where = tab.part('dialog') ?? tab.parts('root')[card % cards];
      const button = where?.querySelector(`[data-keyturn="${part}"]`);
      if (button) fireEvent.click(button);
      return !!button;
    },
    /** Any render also tells the tab who is signed in. */
    go(route) {
      Object.assign(tab, { route, account: backend.account });
      return act(async () => rerender(page()));
    },
    close: () => element.remove(),
  };

  const card = (_, key) => (
    <SecuritySettings
      key={key}
      service={backend.serviceFor(tab)}
      container={element}
      queryClient={tab.queryClient}
      onEvent={(event) => tab.events.push(event)}
      onProblem={logsProblems ? undefined : (problem) => tab.problems.push(problem)}
    />
  );
  const page = () => (
    <>
      <Activity mode={tab.route === 'hidden' ? 'hidden' : 'visible'}>
        <Suspense fallback="Loading">
          {tab.route !== 'away' && Array.from({ length: cards }, card)}
          {tab.route === 'suspended' && <Suspends />}
        </Suspense>
      </Activity>
      {hasOutlet && <KeyturnOutlet />}
    </>
  );
  const { rerender } = render(page(), { container });
  return tab;
}
