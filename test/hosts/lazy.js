import { expect, test } from 'vitest';
import { part, press, stored, wholeFlow } from '../support/site.js';

/** `onDialog` gets the route of each request for the script that has the dialog. */
export async function routeDialog(page, onDialog) {
  await page.route(/\.js(\?|$)/, async (route) => {
    const response = await route.fetch();
    const isDialog = (await response.text()).includes('Yes, Regenerate');
    await (isDialog ? onDialog(route, response) : route.fulfill({ response }));
  });
}

/** The main job from `keyturn/lazy`. `serve` gives the site, and `path` is its page. */
export function testLazyEntry(newTab, serve, path) {
  async function open(onDialog) {
    const site = await serve();
    const page = await newTab({ url: site.url, key: site.syncline.keyOf() });
    await routeDialog(page, onDialog);
    await page.goto(site.url + path, { waitUntil: 'commit' });
    await part(page, 'current-key').waitFor();
    return { page, site };
  }

  test('a click before the dialog has arrived opens it when it has', async () => {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    const { page, site } = await open((route, response) => released.then(() => route.fulfill({ response })));
    await press(page, 'trigger');
    expect(await part(page, 'dialog').count()).toBe(0);
    release();
    await press(page, 'cancel');
    await wholeFlow(page, site);
    expect(page.problems).toEqual([]);
  });

  test('after a fetch that fails, the card says so, and the next click works', async () => {
    let isDown = true;
    const { page, site } = await open((route, response) =>
      isDown ? route.abort() : route.fulfill({ response }),
    );
    await press(page, 'trigger');
    await part(page, 'not-loaded').waitFor();
    expect(site.posts()).toBe(0);
    isDown = false;
    await wholeFlow(page, site);
    expect(await part(page, 'not-loaded').count()).toBe(0);
  });

  test('with the network cut after the answer, the key still shows, and nothing more is fetched', async () => {
    const { page, site } = await open((route, response) => route.fulfill({ response }));
    await press(page, 'trigger');
    await part(page, 'confirm').waitFor();
    const later = [];
    await page.route('**', (route) => {
      if (route.request().method() === 'POST') return route.continue();
      if (!route.request().url().includes('/v1/')) later.push(route.request().url());
      return route.abort();
    });
    await press(page, 'confirm');
    expect(await part(page, 'new-key').textContent()).toBe(site.syncline.keyOf());
    await press(page, 'copy', 'done');
    expect(await stored(page)).toEqual(site.syncline.keyOf());
    expect(later).toEqual([]);
  });
}
