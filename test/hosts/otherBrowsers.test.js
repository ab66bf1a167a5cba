import { describe, expect, test, vi } from 'vitest';
import { maskKey } from '../../src/core/index.js';
import { files } from '../support/serve.js';
import { KEY_ENTRY, serveSite } from '../support/site.js';
import { firefox, webkit } from './drivers.js';
import { bundleLayers } from './layers.js';
import { serveHost } from './serveHost.js';

const selector = (name) => `[data-keyturn=${name}]`;
const read = (tab, name, property) =>
  expect.poll(() =>
    tab.run(
      `document.querySelector('${selector(name)}')?.${property} ?? '${name} is missing at ' + location.search`,
    ),
  );

async function press(tab, ...names) {
  for (const name of names) {
    await read(tab, name, 'matches(":disabled,[aria-disabled]")').toBe(false);
    await tab.click(selector(name));
  }
}

describe.each([
  ['Firefox', firefox],
  ['WebKit', webkit],
])('%s', (_name, launch) => {
  async function signIn() {
    const site = await serveHost('logged');
    const newTab = await launch();
    const tab = await newTab();
    await tab.goto(site.url);
    await tab.run(`localStorage.setItem('${KEY_ENTRY}', '${site.syncline.keyOf()}')`);
    await tab.goto(`${site.url}/?signed-in`);
    return { site, syncline: site.syncline, tab, newTab };
  }

  test('the whole flow', async () => {
    const { site, syncline, tab } = await signIn();
    const oldKey = syncline.keyOf();
    await press(tab, 'trigger');
    await read(tab, 'cancel', 'matches(":focus")').toBe(true);
    await press(tab, 'confirm', 'copy');
    const newKey = syncline.keyOf();
    expect(newKey).not.toBe(oldKey);
    await read(tab, 'new-key', 'textContent').toBe(newKey);
    await press(tab, 'done');
    await read(tab, 'trigger', 'matches(":focus")').toBe(true);
    expect(await tab.run('document.documentElement.outerHTML')).not.toContain(newKey);
    expect(await tab.run(`localStorage.getItem('${KEY_ENTRY}')`)).toEqual(newKey);
    expect(site.posts()).toBe(1);

    await tab.click('textarea');
    await tab.paste();
    await expect.poll(() => tab.run('document.querySelector("textarea").value')).toBe(newKey);
    expect(await tab.run('window.problems')).toEqual([]);
  });

  test('in the main hosts: Tab loops, Escape stays with us, a click does the job, and focus returns', async () => {
    const site = await serveSite(files(await bundleLayers()), { rateLimit: { max: 99, windowMs: 1 } });
    const tab = await (await launch())();
    await tab.goto(site.url);
    await tab.run(`localStorage.setItem('${KEY_ENTRY}', '${site.syncline.keyOf()}')`);
    for (const host of ['native', 'radix', 'mui', 'headless', 'mantine', 'radixMenu']) {
      await tab.goto(`${site.url}/?host=${host}`);
      await expect.poll(() => tab.run(`!!document.querySelector('#open')`)).toBe(true);
      await tab.click('#open');
      // These drivers do not wait for a host that is sliding in, so the first click can miss.
      await vi.waitFor(
        async () => {
          const isOpen = () => tab.run(`!!document.querySelector('${selector('dialog')}')`);
          if (!(await isOpen())) await read(tab, 'trigger', 'ownerDocument.getAnimations().length').toBe(0);
          if (!(await isOpen())) await press(tab, 'trigger');
          expect(await isOpen(), host).toBe(true);
        },
        { timeout: 30_000, interval: 1000 },
      );
      for (const name of ['cancel', 'confirm', 'cancel']) {
        await read(tab, name, 'matches(":focus")').toBe(true);
        await tab.press('Tab');
      }
      await press(tab, 'confirm');
      await read(tab, 'copy', 'matches(":focus")').toBe(true);
      await tab.press('Escape');
      await read(tab, 'new-key', 'textContent').toBe(site.syncline.keyOf());
      await press(tab, 'acknowledge', 'done');
      const focused = () => tab.run('document.activeElement.dataset.keyturn || document.activeElement.id');
      await expect.poll(focused, { message: host }).toBe(host === 'radixMenu' ? 'open' : 'trigger');
      expect(await tab.run('[window.heard, window.problems]'), host).toEqual([[], []]);
    }
  });

  test('two tabs send one request, and the second follows', async () => {
    const { site, syncline, tab, newTab } = await signIn();
    const second = await newTab();
    await second.goto(site.url);
    syncline.failNext('hang');
    await press(tab, 'trigger', 'confirm');
    await expect.poll(site.posts).toBe(1);
    await press(second, 'trigger', 'confirm');
    await read(second, 'error', 'dataset.code').toBe('busy');

    syncline.release();
    await read(tab, 'new-key', 'textContent').toBe(syncline.keyOf());
    await read(second, 'current-key', 'textContent').toBe(maskKey(syncline.keyOf()));
    await press(tab, 'acknowledge', 'done');
    expect(site.posts()).toBe(1);
    expect(await tab.run('window.problems')).toEqual([]);
    expect(await second.run('window.problems')).toEqual([]);
  });
});
