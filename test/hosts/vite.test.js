import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { files } from '../support/serve.js';
import { ROOT, run } from '../support/shell.js';
import { part, press, serveSite, useChromium } from '../support/site.js';
import { routeDialog, testLazyEntry } from './lazy.js';

const newTab = useChromium();
const app = join(inject('newest'), 'hosts');

/** Builds one of `pages` by itself, so that its chunks are those of an app with that page alone. */
async function build(name) {
  const built = join(app, '../built/vite', name);
  writeFileSync(
    join(app, 'index.html'),
    `<!doctype html><div id="app"></div><script type="module" src="./${name}.jsx"></script>`,
  );
  await run(app, 'node', join(ROOT, 'node_modules/vite/bin/vite.js'), 'build', '--outDir', built);
  return files(built);
}

describe('keyturn/lazy in a Vite production build', () => {
  let pages;
  beforeAll(async () => void (pages = await build('lazy')));
  testLazyEntry(newTab, () => serveSite(pages), '/');

  test('a service’s key is on screen before the dialog has come', async () => {
    const site = await serveSite(await build('lazyService'));
    site.handle = async () => Response.json({ hint: '****-****-3f9a' });
    const page = await newTab();
    const held = [];
    await routeDialog(page, (route, response) => held.push(() => route.fulfill({ response })));
    await page.goto(site.url, { waitUntil: 'commit' });
    expect(await part(page, 'current-key').textContent()).toBe('****-****-3f9a');
    await expect.poll(() => held).toHaveLength(1);
    expect(site.urls.filter((url) => url === '/api/key')).toHaveLength(1);

    await press(page, 'trigger');
    expect(await part(page, 'dialog').count()).toBe(0);
    await held[0]();
    await part(page, 'confirm').waitFor();
    expect(page.problems).toEqual([]);
  });
});
