// A host written against 0.5.0, with what that release added. Never edit this to make a test pass.
import {
  ApiKeys,
  KeyturnOutlet,
  SecuritySettings,
  type ApiKeysComponent,
  type KeyComponent,
  type KeyServiceLike,
  type Locale,
  type SingleKeyServiceLike,
} from 'keyturn';
import * as lazy from 'keyturn/lazy';
import { createMockSingleKey } from 'keyturn/testing';
import { messages, parts } from './names.js';

const locale: Locale = { lang: 'nl', dir: 'ltr', messages };
const classNames = Object.fromEntries(parts.map((part) => [part, `host-${part}`]));

export const FIRST_KEY = 'host_key_0000000000000000';

/** A backend that answers as `fetch` does, in snake case. */
export function createBackend() {
  const state = { live: FIRST_KEY as string | null, refusal: 0, log: [] as string[] };
  const id = Math.random();
  const describe = () =>
    state.live && { id: 1, hint: `host_…${state.live.slice(-4)}`, created_at: '2030-06-01' };
  async function regenerate() {
    if (state.refusal) return Response.json({ detail: 'Not on your plan.' }, { status: state.refusal });
    state.live += '1';
    return Response.json({ id: 1, api_key: state.live, extras: [{ label: 'Region', value: 'eu' }] });
  }
  async function revoke() {
    state.live = null;
    return new Response(null, { status: 204 });
  }
  const current = async () => Response.json(state.live && { ...describe(), api_key: state.live });
  const one = { id, current, regenerate, revoke } satisfies SingleKeyServiceLike;
  const several: KeyServiceLike = { id, list: async () => Response.json([describe()]), regenerate };
  return { state, one, several };
}

export type Page = 'card' | 'readable' | 'readOnly' | 'initial' | 'action' | 'list';

export function Host({ page, backend }: { page: Page; backend: ReturnType<typeof createBackend> }) {
  const { state, one, several } = backend;
  const { id, current } = one;
  const props = { locale, classNames, onDone: () => state.log.push('done') };
  const refuse = async () => ({ error: 'refused', message: 'Ask your admin.' });
  return (
    <>
      {page === 'card' && (
        <SecuritySettings {...props} service={one} onEvent={({ event }) => state.log.push(event)}>
          Read the docs.
        </SecuritySettings>
      )}
      {page === 'readable' && <SecuritySettings {...props} service={{ ...one, readable: true }} />}
      {page === 'readOnly' && <SecuritySettings {...props} service={{ id, current }} />}
      {page === 'initial' && (
        <SecuritySettings {...props} service={{ id, current, initial: { hint: 'host_…0000' } }} />
      )}
      {page === 'action' && <SecuritySettings {...props} service={{ id, current, regenerate: refuse }} />}
      {page === 'list' && <ApiKeys {...props} service={several} />}
      <KeyturnOutlet />
    </>
  );
}

export const held: [KeyComponent, KeyComponent, ApiKeysComponent] = [
  SecuritySettings,
  lazy.SecuritySettings,
  lazy.ApiKeys,
];

export const simulated = (
  <SecuritySettings service={createMockSingleKey({ readable: true, methods: ['current', 'revoke'] })} />
);
