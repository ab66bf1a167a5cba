// Next.js and Express, with the code of docs/server.md as printed.
import { request } from 'node:http';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { maskKey } from '../../src/core/index.js';
import { PLAIN_HOST } from '../support/browser.js';
import { bundlePage } from '../support/bundle.js';
import { listen } from '../support/serve.js';
import { run, start } from '../support/shell.js';
import { part, press, serveSite, useChromium, wholeFlow } from '../support/site.js';

const newTab = useChromium();
const app = inject('newest');

beforeAll(async () => {
  await run(app, 'npx', 'next', 'build');
  await bundlePage(join(app, 'hosts/server.jsx'), join(app, 'built/express/key'));
});

async function startServer(args, SYNCLINE_URL) {
  const server = await start(app, 'node', args, { SYNCLINE_URL });
  onTestFinished(server.stop);
  return server;
}
const NEXT = ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', '0'];

/** A reverse proxy that hides the public host, as nginx does by default. `cuts` says which answers it loses. */
const proxyTo = (url, cuts) => (incoming, outgoing) => {
  const headers = { ...incoming.headers, host: new URL(url).host };
  let body = '';
  incoming.on('data', (chunk) => (body += chunk));
  incoming.pipe(
    request(url + incoming.url, { method: incoming.method, headers }, (answer) =>
      cuts?.(body)
        ? incoming.socket.destroy()
        : answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
    ),
  );
};

test('a held key in a Next.js production build, from a server component', async () => {
  const next = await startServer(NEXT, 'http://127.0.0.1:9');
  const site = await serveSite(proxyTo(next.url));
  const page = await newTab({ url: site.url, key: site.syncline.keyOf() });
  const keys = [site.syncline.keyOf()];
  await page.goto(site.url);
  keys.push(await wholeFlow(page, site));
  const html = await (await page.reload()).text();
  expect(html).toContain('data-keyturn="root"');
  expect(html).toContain('data-sample="sk_user_••••••••cdef"');
  for (const key of keys) expect(html).not.toContain(key);
  await wholeFlow(page, site);
  expect(page.problems).toEqual([]);
});

describe.each([
  ['Next.js', NEXT, '/key'],
  ['Express', ['servers/listen.js', 'built/express/key'], '/'],
])('a key on a server in %s', (_name, args, path) => {
  test.each(['127.0.0.1', PLAIN_HOST])(
    'behind a proxy at %s, with the connection cut after the rotation',
    async (host) => {
      const { syncline, url, posts } = await serveSite();
      const server = await startServer(args, url);
      let cuts = 0;
      const proxy = await listen(proxyTo(server.url, (body) => body.includes('"regenerate"') && cuts-- > 0));
      onTestFinished(proxy.close);
      const origin = proxy.url.replace('127.0.0.1', host);
      const page = await newTab();
      await page.goto(origin + path);
      await page.locator('[data-state=signed_out]').waitFor();

      await page.context().addCookies([{ name: 'user', value: 'first', url: origin }]);
      await press(page, 'reload');
      await part(page, 'key-input').fill(syncline.keyOf());
      await press(page, 'key-submit');

      // Once, which the browser's own resend makes good; then always, which only the recovery does.
      for (const [round, count] of [1, Infinity].entries()) {
        await expect.poll(() => part(page, 'key-hint').textContent()).toBe(maskKey(syncline.keyOf()));
        cuts = count;
        await press(page, 'trigger', 'confirm');
        expect([await part(page, 'new-key').textContent(), posts()]).toEqual([syncline.keyOf(), round + 1]);
        await press(page, 'acknowledge', 'done');
      }
      await expect
        .poll(() => server.output().match(/"user_id":"first".*"api_key_regenerated"/g))
        .toHaveLength(2);
      const everywhere = [await page.content(), await page.context().storageState(), server.output()];
      expect(JSON.stringify(everywhere)).not.toContain(syncline.keyOf());

      // The guards hold through the framework too.
      const post = (body, headers) =>
        fetch(`${server.url}/api/key`, {
          method: 'POST',
          body,
          headers: { Cookie: 'user=first', 'Content-Type': 'application/json', ...headers },
        });
      const statuses = [
        await post('x'.repeat(20_000)),
        await post('{'),
        await post('{}', { Origin: 'https://evil.example' }),
      ];
      expect(statuses.map(({ status }) => status)).toEqual([413, 400, 403]);
    },
  );
});
