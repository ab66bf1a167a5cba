import { fireEvent, render } from '@testing-library/react';
import { StrictMode } from 'react';
import { ApiKeys } from '../../../src/index.js';
import { createMockKeyService } from '../../../src/testing/index.js';
import { part, pass, press } from './world.js';

export const items = () => [...document.querySelectorAll('[data-keyturn=key-item]')];
export const states = () => items().map(({ dataset }) => dataset.state);
export const cardState = () => part('root').dataset.state;
export const oldKey = () => part('old-key')?.dataset.state;
export const TWO_CALLS = { methods: ['create', 'revoke'] };
export const enter = (name, value) => fireEvent.change(part(name), { target: { value } });

/** Lets react-query's notifications through, which take a timer each. */
export const settle = () => pass(5);

/** `ApiKeys` over a backend with one key, named CI. The service is built anew on every render. */
export async function mountKeys({ arrange, props, beside, ...options } = {}) {
  const service = createMockKeyService(options);
  const first = options.keys ? undefined : service.add({ name: 'CI', scopes: ['read'] });
  const [events, problems] = [[], []];
  arrange?.(service);
  const card = (other = service) => (
    <ApiKeys
      service={{ ...other }}
      onEvent={(event) => events.push(event)}
      onProblem={(problem) => problems.push(problem)}
      {...props}
    />
  );
  const page = (route) => (
    <StrictMode>
      {route}
      {beside}
    </StrictMode>
  );
  const { rerender } = render(page(card()));
  await settle();
  const go = (route) => (rerender(page(route)), settle());
  const changes = () => service.calls.filter((call) => call !== 'list');
  return { service, first, events, problems, card, go, changes };
}

/** Opens the question with that part, and confirms it. */
export async function confirmAct(opener, name = 'Deploy') {
  await press(opener);
  if (opener === 'create') enter('name-input', name);
  await press('confirm');
  await settle();
}

/** Mounts the card, and confirms one act with these faults queued. */
export async function attempt(opener, faults, options) {
  const w = await mountKeys(options);
  w.service.failNext(...[faults].flat());
  await confirmAct(opener);
  return w;
}

export async function done() {
  await press('acknowledge', 'done');
  await settle();
}
