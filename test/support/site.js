import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { createMockSyncline } from '../../src/testing/index.js';
import { respond } from '../../stories/demo/http.js';
import { launch, watchConsole } from './browser.js';
import { listen } from './serve.js';

export const KEY_ENTRY = 'syncline_user_api_key';

/** The simulator under /v1 and /api, and `pages` for the rest. Its `listener` answers Node's HTTP requests. */
export function createSite(pages, simulator) {
  const syncline = createMockSyncline(simulator);
  const site = {
    syncline,
    /** Replace it to make the service answer otherwise. */
    handle: (request) => syncline.handle(request),
    /** Answers the regenerate call otherwise, and leaves the check to the simulator. */
    onPost(answer) {
      site.handle = (request) => (request.method === 'POST' ? answer(request) : syncline.handle(request));
    },
    urls: [],
    posts: () => syncline.requests.filter(({ method }) => method === 'POST').length,
    listener(incoming, outgoing) {
      site.urls.push(incoming.url);
      if (/^\/(v1|api)\//.test(incoming.url)) void respond(incoming, outgoing, site.handle);
      else pages(incoming, outgoing);
    },
  };
  return site;
}

/** Serves a new site on a loopback origin of its own, until the test ends. */
export async function serveSite(pages, simulator) {
  const site = createSite(pages, simulator);
  const server = await listen(site.listener);
  onTestFinished(server.close);
  return Object.assign(site, { url: server.url });
}

export const withChromium = test.extend('chromium', { scope: 'worker' }, async ({}, { onCleanup }) => {
  const browser = await launch();
  onCleanup(() => browser.close());
  return browser;
});

export async function newProfile(browser, options) {
  const context = await browser.newContext(options);
  context.setDefaultTimeout(20_000);
  return context;
}

/**
 * Gives a function that opens a tab in a new profile, signed in with `key`. A worker's files share one Chromium,
 * unless they have `options` for it.
 */
export function useChromium(options) {
  let browser;
  if (options) {
    beforeAll(async () => void (browser = await launch(options)));
    afterAll(() => browser?.close());
  } else withChromium.beforeAll(({ chromium }) => void (browser = chromium));

  return async function newTab({ url, key, ...options } = {}) {
    const origins = key ? [{ origin: url, localStorage: [{ name: KEY_ENTRY, value: key }] }] : [];
    const context = await newProfile(browser, { storageState: { cookies: [], origins }, ...options });
    onTestFinished(() => context.close());
    const page = await context.newPage();
    return Object.assign(page, { problems: watchConsole(page) });
  };
}

export const part = (page, name) => page.locator(`[data-keyturn="${name}"]`);
export const stored = (page) => page.evaluate((name) => localStorage.getItem(name), KEY_ENTRY);
export const outcome = (page) => part(page, 'error').getAttribute('data-code');
const focused = (page) =>
  page.evaluate(() => document.activeElement.dataset.keyturn ?? document.activeElement.id);
export const focusIs = (page, name) => expect.poll(() => focused(page)).toBe(name);
export const closed = (page) => part(page, 'dialog').waitFor({ state: 'detached' });

export async function press(page, ...names) {
  for (const name of names) await part(page, name).click();
}

/** Each step is a key, and the part or id that then has focus. */
export async function type(page, ...steps) {
  for (const [key, name] of steps) {
    await page.keyboard.press(key);
    await focusIs(page, name);
  }
}

/** For each browser, the window that `clipboard` pastes in. */
const pasteWindows = new WeakMap();

/** Reads the clipboard as a person does, by pasting in another window: it needs no permission. */
export async function clipboard(page) {
  const browser = page.context().browser();
  if (!pasteWindows.has(browser)) pasteWindows.set(browser, await browser.newPage());
  const other = pasteWindows.get(browser);
  await other.evaluate(() => (document.body.innerHTML = '<textarea></textarea>'));
  await other.locator('textarea').press('ControlOrMeta+V');
  const text = await other.locator('textarea').inputValue();
  await page.bringToFront();
  return text;
}

/** Confirm, one request, shown, copied, saved, and gone after Done. Gives the new key. */
export async function wholeFlow(page, { syncline, posts }) {
  const [oldKey, before] = [syncline.keyOf(), posts()];
  await press(page, 'trigger', 'confirm');
  const newKey = await part(page, 'new-key').textContent();
  expect(newKey).not.toBe(oldKey);
  expect(newKey).toBe(syncline.keyOf());
  await press(page, 'copy', 'done');
  await closed(page);
  expect(await clipboard(page)).toEqual(newKey);
  expect(await stored(page)).toEqual(newKey);
  expect(posts() - before).toBe(1);
  expect(await page.content()).not.toContain(newKey);
  return newKey;
}

/** How each part within `scope` is drawn, by part. Of two parts with one name, the first. */
export const lookOf = (page, scope = 'body') =>
  page.locator(`${scope} [data-keyturn]`).evaluateAll((elements) => {
    const properties = `color backgroundColor fontFamily fontSize fontWeight lineHeight padding
      borderRadius boxShadow gap`.split(/\s+/);
    const entries = elements.map((element) => {
      const style = getComputedStyle(element);
      const name = element.dataset.keyturn;
      return [
        name,
        {
          ...Object.fromEntries(properties.map((property) => [property, style[property]])),
          border: style.borderTopWidth === '0px' ? 'none' : style.borderTop,
          // The dialog's are "auto".
          margin: name === 'dialog' ? undefined : style.margin,
        },
      ];
    });
    return Object.fromEntries(entries.reverse());
  });
