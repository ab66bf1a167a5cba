import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PLAIN_HOST } from '../support/browser.js';
import { bundlePage } from '../support/bundle.js';
import { skipOwnerStacks } from '../support/ownerStacks.js';
import { files, listen } from '../support/serve.js';
import { KEY_ENTRY, serveSite, useChromium, withChromium } from '../support/site.js';
import { tempFolder } from '../support/shell.js';
import { createWarmProfile } from './warmProfile.js';

// Without `createTask` and `timeStamp`, React reports nothing to DevTools. Its reports are slow while Playwright listens.
const banner = { js: `delete console.createTask; delete console.timeStamp; (${skipOwnerStacks})();` };

/** The default here, since without a GPU the fade and the spinner take a sixth of a test's time. */
export const REDUCED_MOTION = { reducedMotion: 'reduce' };

/** Every test's page takes its script from one address, since Chromium keeps compiled code by address. */
async function buildApp({}, { onCleanup }) {
  const folder = tempFolder();
  const headers = { 'Access-Control-Allow-Origin': '*', 'Cache-Control': 'max-age=3600' };
  const { url, close } = await listen(files(folder, headers));
  onCleanup(() => close().then(() => rmSync(folder, { recursive: true })));
  await bundlePage(join(import.meta.dirname, 'app.jsx'), folder, { minify: true, banner });
  const index = join(folder, 'index.html');
  writeFileSync(index, readFileSync(index, 'utf8').replace('/app.js', `${url}/app.js`));
  return { folder, url };
}

export const withApp = withChromium.extend('app', { scope: 'worker' }, buildApp);
const inWorker = withApp.extend('warmProfile', { scope: 'worker' }, ({ chromium, app }) =>
  createWarmProfile(chromium, `${app.url}/app.css`, REDUCED_MOTION),
);

/**
 * Gives `open`, which serves app.jsx over the built package and opens it, signed in, on an origin of its own.
 * A test that changes its whole profile, with Playwright's clock or `setOffline`, asks for `ownProfile`.
 */
export function useHost(options) {
  const newTab = useChromium(options);
  let folder, warm;
  inWorker.beforeAll(({ app }) => void (folder = app.folder));
  if (!options) inWorker.beforeAll(({ warmProfile }) => void (warm = warmProfile));

  return async function open({ props, fault, plain, apiKey, before, context, ownProfile } = {}) {
    const site = await serveSite(files(folder), { apiKey });
    site.folder = folder;
    const url = plain ? site.url.replace('127.0.0.1', PLAIN_HOST) : site.url;
    const oldKey = site.syncline.keyOf();
    const isWarm = !ownProfile && warm?.suits(url, context);
    const page = await (isWarm ? warm.newTab(url, context) : newTab({ ...REDUCED_MOTION, ...context }));
    // For the first load only. Playwright's `storageState` would start a second page for it.
    const signIn = await page.addInitScript((entry) => localStorage.setItem(...entry), [KEY_ENTRY, oldKey]);
    if (fault) site.syncline.failNext(fault);
    await before?.(page, site);
    await page.goto(`${url}/?${new URLSearchParams({ props: JSON.stringify(props ?? {}) })}`);
    await signIn.dispose();
    await page.locator('#after').waitFor();

    async function secondTab() {
      const tab = await (isWarm ? warm.newTab(url) : page.context().newPage());
      await tab.goto(page.url());
      return tab;
    }
    return { page, site, syncline: site.syncline, oldKey, secondTab };
  };
}
