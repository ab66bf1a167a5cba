import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { PLAIN_HOST } from '../support/browser.js';
import { bundlePage } from '../support/bundle.js';
import { skipOwnerStacks } from '../support/ownerStacks.js';
import { files } from '../support/serve.js';
import { KEY_ENTRY, serveSite, useChromium } from '../support/site.js';
import { tempFolder } from '../support/shell.js';

// `createTask` tags each element for DevTools, which is slow while Playwright listens.
const banner = { js: `delete console.createTask; (${skipOwnerStacks})();` };

const inWorker = test.extend('app', { scope: 'worker' }, ({}, { onCleanup }) => {
  const folder = tempFolder();
  onCleanup(() => rmSync(folder, { recursive: true }));
  return bundlePage(join(import.meta.dirname, 'app.jsx'), folder, { minify: true, banner });
});

/** Gives `open`, which serves app.jsx over the built package and opens it, signed in. */
export function useHost(options) {
  const newTab = useChromium(options);
  let folder;
  inWorker.beforeAll(({ app }) => void (folder = app));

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
