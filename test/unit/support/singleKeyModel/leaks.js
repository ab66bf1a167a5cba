// Looks for whole keys where none may be.
import { inspect } from 'node:util';
import { expect, vi } from 'vitest';

const textOf = (value) => inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null });
const keysIn = ({ owners }, text) => [...owners.keys()].filter((key) => text.includes(key));

/** Gives the lists that the console, web storage and `fetch` write to from now on. React's errors are still printed. */
export function recordOutput() {
  const output = { log: [], storage: [], requests: [] };
  vi.stubGlobal('fetch', (...args) => (output.requests.push(args), Promise.reject(new Error('No network'))));
  for (const name of ['debug', 'log', 'info', 'warn', 'error']) {
    const print = name === 'error' && console.error;
    vi.spyOn(console, name).mockImplementation((...args) => (output.log.push(args), print && print(...args)));
  }
  const { setItem } = Storage.prototype;
  vi.spyOn(Storage.prototype, 'setItem').mockImplementation(function (...args) {
    output.storage.push(args);
    setItem.apply(this, args);
  });
  return output;
}

/** It empties each list, so that nothing is searched twice. */
export function checkOutput(backend, tabs, output, seen) {
  const entriesOf = ({ queryClient }) =>
    [...queryClient.getMutationCache().getAll(), ...queryClient.getQueryCache().getAll()].map(
      ({ options, state }) => [options.mutationKey, options.queryKey, options.meta, state],
    );
  const places = {
    'an event': tabs.flatMap(({ events }) => events.splice(0)),
    'a problem': tabs.flatMap(({ problems }) => problems.splice(0)),
    'a log': output.log.splice(0),
    'web storage': output.storage.splice(0),
    'a request of the kit’s own': output.requests.splice(0),
    'a query cache': tabs.flatMap(entriesOf),
  };
  for (const [place, entries] of Object.entries(places)) {
    if (!entries.length) continue;
    expect(keysIn(backend, textOf(entries)), `keys in ${place}`).toEqual([]);
    if (backend.readable) seen.add(`${place} beside a readable key`);
  }
  for (const { event } of places['an event']) seen.add(event);
}

/** Hidden markup counts too. */
export const keysInPage = (backend, element = document.body) => keysIn(backend, element.innerHTML);

/** A whole key is in a tab only as the new key, or on a card whose Show was pressed for it. */
export function checkPage(backend, tab) {
  const onCards = [...tab.element.querySelectorAll('[data-keyturn="current-key"]')]
    .filter((code) => tab.pressedFor.get(code) === code.textContent)
    .map(({ textContent }) => textContent);
  const unasked = keysInPage(backend, tab.element).filter((key) => ![tab.shown(), ...onCards].includes(key));
  expect(unasked, 'keys in the page that nobody asked to see').toEqual([]);
}
