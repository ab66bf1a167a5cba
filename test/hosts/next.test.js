import { request } from 'node:http';
import { expect, inject, onTestFinished, test } from 'vitest';
import { run, start } from '../support/shell.js';
import { serveSite, useChromium, wholeFlow } from '../support/site.js';

const newTab = useChromium();

test('a Next.js production build, from a server component', { timeout: 600_000 }, async () => {
  const app = inject('newest');
  await run(app, 'npx', 'next', 'build');
  const next = await start(app, 'npx', ['next', 'start', '--hostname', '127.0.0.1', '--port', '0']);
  onTestFinished(next.stop);
  const site = await serveSite((incoming, outgoing) =>
    request(next.url + incoming.url, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
    ).end(),
  );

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
