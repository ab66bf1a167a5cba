// A page of one release talks to the handler of another.
import { render } from '@testing-library/react';
import { ApiKeys, httpKeyService } from 'keyturn';
import { createKeyHandler } from 'keyturn/server';
import { describe, expect, test } from 'vitest';
import { confirmAct, settle } from '../unit/support/service.jsx';
import { paste, press, shown } from '../unit/support/world.js';
import { createHeldHost } from './released/0.2.0/host.js';
import * as wire020 from './released/0.2.0/wire.js';
import * as wire030 from './released/0.3.0/wire.js';
import * as wire040 from './released/0.4.0/wire.js';
import * as wire050 from './released/0.5.0/wire.js';

describe.each([
  ['the page of 0.2.0 and today’s handler', wire020.httpKeyService, createKeyHandler],
  ['today’s page and the handler of 0.2.0', httpKeyService, wire020.createKeyHandler],
  ['the page of 0.3.0 and today’s handler', wire030.httpKeyService, createKeyHandler],
  ['today’s page and the handler of 0.3.0', httpKeyService, wire030.createKeyHandler],
  ['the page of 0.4.0 and today’s handler', wire040.httpKeyService, createKeyHandler],
  ['today’s page and the handler of 0.4.0', httpKeyService, wire040.createKeyHandler],
  ['the page of 0.5.0 and today’s handler', wire050.httpKeyService, createKeyHandler],
  ['today’s page and the handler of 0.5.0', httpKeyService, wire050.createKeyHandler],
])('%s', (_name, createService, createHandler) => {
  async function connect() {
    const { state, slot } = createHeldHost();
    const handler = createHandler(() => slot);
    const line = { losesAnswer: false };
    async function fetch(url, init) {
      const response = await handler(new Request(new URL(url, 'http://localhost'), init));
      if (!line.losesAnswer || init.method !== 'POST') return response;
      line.losesAnswer = false;
      throw new TypeError('Failed to fetch');
    }
    render(<ApiKeys service={createService('/api/key', { fetch, id: slot.storage.id })} />);
    await settle();
    return { state, line };
  }

  test.each([false, true])('regenerate once (the answer is lost: %s)', async (losesAnswer) => {
    const { state, line } = await connect();
    line.losesAnswer = losesAnswer;
    await confirmAct('trigger');
    expect(shown()).toBe('held_key_00000000000000001');
    expect(state).toEqual({ live: shown(), stored: shown(), log: ['rolled'] });
  });

  test('take a pasted key in place of a dead one', async () => {
    const { state } = await connect();
    state.live = 'held_key_9999999999999999';
    await press('reload');
    await settle();
    await paste(state.live);
    await settle();
    expect(state.stored).toBe(state.live);
  });
});
