import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { ApiKeys, httpKeyService } from '../src/index.js';
import { createKeyServer, type KeyServer, type ServerFault } from './keyServer.js';
import { find, press, sees } from './play.js';

/** `ApiKeys` over `httpKeyService`, with the real handler of `keyturn/server` running in the page. */
export default {
  title: 'Key on your server',
  loaders: ({ parameters }) => {
    const server = createKeyServer();
    server.failNext(parameters.fault);
    if (parameters.isEmpty) server.vault.remove!();
    return { server };
  },
  render(_args, { loaded }) {
    const { handle, vault } = loaded.server as KeyServer;
    const fetch = (url: string, init: RequestInit): Promise<Response> => handle(new Request(url, init));
    return <ApiKeys service={httpKeyService('/api/key', { id: vault.id, fetch })} getKeyUrl="#account" />;
  },
} satisfies Meta;

const regenerated = (fault: ServerFault, then: (server: KeyServer) => Promise<void>): StoryObj => ({
  parameters: { fault },
  async play({ loaded }) {
    await press('trigger');
    await press('confirm');
    await then(loaded.server);
  },
});

export const Ready: StoryObj = { play: () => sees('key-item') };

export const FirstKey: StoryObj = { parameters: { isEmpty: true }, play: () => sees('key-input') };

/** The connection is cut after the rotation. The page asks again, and the server gives the same answer. */
export const LoseTheAnswer: StoryObj = regenerated('lose_answer', async ({ syncline }) =>
  expect(await find('new-key')).toHaveTextContent(syncline.keyOf()),
);

export const NotSaved: StoryObj = regenerated('vault_full', () => sees('not-saved'));

export const KeyLost: StoryObj = regenerated('drop_after', () => sees('error', '[data-code=key_lost]'));
