import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { httpKeyService, SecuritySettings } from '../../src/index.js';
import { createKeyServer, type KeyServer, type ServerFault } from '../keyServer.js';
import { find, press, sees } from '../play.js';

// Kept by story, so that a switch in the toolbar does not start it afresh.
const servers = new Map<string, KeyServer>();

/** `SecuritySettings` over `httpKeyService`, with the real handler of `keyturn/server` running in the page. */
export default {
  id: 'key-on-your-server',
  title: 'Components/SecuritySettings',
  beforeEach:
    ({ id }) =>
    () =>
      void servers.delete(id),
  render(_args, { id, parameters }) {
    if (!servers.has(id)) {
      const server = createKeyServer();
      server.failNext(parameters.fault);
      if (parameters.isEmpty) server.vault.remove!();
      servers.set(id, server);
    }
    const { handle, vault } = servers.get(id)!;
    const fetch = (url: string, init: RequestInit): Promise<Response> => handle(new Request(url, init));
    return (
      <SecuritySettings service={httpKeyService('/api/key', { id: vault.id, fetch })} getKeyUrl="#account" />
    );
  },
} satisfies Meta;

const regenerated = (fault: ServerFault, then: (server: KeyServer) => Promise<void>): StoryObj => ({
  parameters: { fault },
  async play({ id }) {
    await sees('current-key');
    await press('trigger');
    await press('confirm');
    await then(servers.get(id)!);
  },
});

/** Your server holds the Syncline key, and the page sees only its hint. */
export const ServerReady: StoryObj = { play: () => sees('current-key') };

/** The server has no key for this person yet, so they paste one. */
export const ServerFirstKey: StoryObj = { parameters: { isEmpty: true }, play: () => sees('key-input') };

/** The connection is cut after the key was made. The page asks again, and the server gives the same answer. */
export const ServerLoseTheAnswer: StoryObj = regenerated('lose_answer', async ({ syncline }) =>
  expect(await find('new-key')).toHaveTextContent(syncline.keyOf()),
);

/** The server’s store is down as the key arrives. The person still gets it. */
export const ServerNotSaved: StoryObj = regenerated('vault_full', () => sees('not-saved'));

/** Syncline’s answer never reaches the server, so nobody has the new key. */
export const ServerKeyLost: StoryObj = regenerated('drop_after', () => sees('error', '[data-code=key_lost]'));
