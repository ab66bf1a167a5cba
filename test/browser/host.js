import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { PLAIN_HOST } from '../support/browser.js';
import { bundlePage } from '../support/bundle.js';
import { files } from '../support/serve.js';
import { KEY_ENTRY, serveSite, useChromium } from '../support/site.js';
import { tempFolder } from '../support/shell.js';

/** Gives `open`, which serves app.jsx over the built package and opens it, signed in. */
export function useHost(options) {
  const folder = tempFolder();
  const newTab = useChromium(options);
  // React's development build would tag each element for DevTools, which is slow while Playwright listens.
  const build = { minify: true, banner: { js: 'delete console.createTask;' } };
  beforeAll(() => bundlePage(join(import.meta.dirname, 'app.jsx'), folder, build));
  afterAll(() => rmSync(folder, { recursive: true }));

  return async function open({ props, fault, plain, apiKey, before, context } = {}) {
    const site = await serveSite(files(folder), { apiKey });
    site.folder = folder;
    const url = plain ? site.url.replace('127.0.0.1', PLAIN_HOST) : site.url;
    const oldKey = site.syncline.keyOf();
    const page = await newTab(context);
    // For the first load only. Playwright's `storageState` would start a second page for it.
    const signIn = await page.addInitScript((entry) => localStorage.setItem(...entry), [KEY_ENTRY, oldKey]);
    if (fault) site.syncline.failNext(fault);
    await before?.(page, site);
    await page.goto(`${url}/?${new URLSearchParams({ props: JSON.stringify(props ?? {}) })}`);
    await signIn.dispose();
    await page.locator('#after').waitFor();

    async function secondTab() {
      const tab = await page.context().newPage();
      await tab.goto(page.url());
      return tab;
    }
    return { page, site, syncline: site.syncline, oldKey, secondTab };
  };
}
