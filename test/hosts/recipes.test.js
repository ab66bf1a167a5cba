// Each recipe of docs/single-key.md, as printed, with its real client. servers.test.js has the Server Action.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { respond } from '../../stories/demo/http.js';
import { printed } from '../package/manual.js';
import { bundlePage } from '../support/bundle.js';
import { files, listen } from '../support/serve.js';
import { part, press, useChromium } from '../support/site.js';
import { answerFor, openRecipe, testRecipe } from './recipes.js';

const newTab = useChromium();
const app = inject('newest');
const built = join(app, 'built/recipes');

/** The text that finds each recipe, what a host's file has above it, and what it cannot pass on. */
const RECIPES = {
  fetch: { text: 'export const Settings', above: '' },
  csrf: {
    text: 'Idempotency-Key',
    above: `import { current } from './fetch.jsx'; const csrfToken = 'token';`,
  },
  axios: {
    text: '// axios',
    above: `import axios from 'axios'; const url = '/me/api-key';`,
    hides: ['message'],
  },
  ky: { text: '// ky', above: `import ky from 'ky'; const url = '/me/api-key';` },
  tRPC: {
    text: '// tRPC',
    above: `import { createTRPCClient, httpBatchLink } from '@trpc/client';
      const trpc = createTRPCClient({ links: [httpBatchLink({ url: '/trpc' })] });`,
    hides: ['message', 'Retry-After'],
  },
  'openapi-fetch': {
    text: '// openapi-fetch',
    above: `import createClient from 'openapi-fetch'; const client = createClient();`,
    hides: ['message'],
  },
};

beforeAll(async () => {
  mkdirSync(join(app, 'hosts/recipes'), { recursive: true });
  for (const [name, { text, above }] of Object.entries(RECIPES))
    writeFileSync(
      join(app, `hosts/recipes/${name}.jsx`),
      [above, printed('docs/single-key.md', text, 'jsx?'), 'export { current, regenerate };'].join('\n'),
    );
  await bundlePage(join(app, 'hosts/recipe.jsx'), built);
});

const serve = (name) => async (account) => {
  const { trpcHandler } = await import(pathToFileURL(join(app, 'servers/trpc.js')).href);
  const server = await listen((incoming, outgoing) => {
    if (incoming.url === '/me/api-key')
      void respond(incoming, outgoing, ({ method }) => answerFor(account, method));
    else if (incoming.url.startsWith('/trpc/'))
      void respond(
        incoming,
        outgoing,
        trpcHandler((method) => answerFor(account, method)),
      );
    else void files(built)(incoming, outgoing);
  });
  onTestFinished(server.close);
  return `${server.url}/?${name}`;
};

describe.each(Object.keys(RECIPES))('%s', (name) => testRecipe(newTab, serve(name), RECIPES[name].hides));

test('the CSRF recipe sends the token, and a new requestId for each confirmation', async () => {
  const { page, sent } = await openRecipe(await newTab(), serve('csrf'));
  await press(page, 'trigger', 'confirm', 'acknowledge', 'done', 'trigger', 'confirm');
  await part(page, 'new-key').waitFor();
  const [first, second] = sent.map((call) => call.headers());
  expect(first['x-csrf-token']).toBe('token');
  expect(second['idempotency-key']).not.toBe(first['idempotency-key']);
});
