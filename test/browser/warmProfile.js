import { onTestFinished } from 'vitest';
import { watchConsole } from '../support/browser.js';
import { newProfile } from '../support/site.js';

/**
 * A profile that tests use in turn. Starting a renderer process and compiling React in it is half of a test's
 * time, and a tab that a script opens shares its opener's process. Each test still has new tabs and a new
 * origin, and so its own storage, locks, channels, caches and service workers.
 */
export async function createWarmProfile(browser, openerUrl, profileOptions) {
  const profile = await newProfile(browser, profileOptions);
  const usedOrigins = new Set();
  const openers = new Map();
  const tabsOfTest = () => profile.pages().filter((page) => ![...openers.values()].includes(page));

  /** A test's first and second tab have different openers, and so run in different processes, as a person's do. */
  async function nextOpener(hostname) {
    const name = `tab ${tabsOfTest().length} on ${hostname}`;
    if (!openers.has(name)) {
      openers.set(name, await profile.newPage());
      await openers.get(name).goto(Object.assign(new URL(openerUrl), { hostname }).href);
    }
    return openers.get(name);
  }

  return {
    /** A port can come round again, and of a profile's options a tab can set only the viewport for itself. */
    suits: (origin, options = {}) =>
      !usedOrigins.has(origin) && Object.keys(options).every((name) => name === 'viewport'),

    async newTab(origin, { viewport } = {}) {
      usedOrigins.add(origin);
      onTestFinished(() => Promise.all(tabsOfTest().map((page) => page.close())));
      const opener = await nextOpener(new URL(origin).hostname);
      const [page] = await Promise.all([opener.waitForEvent('popup'), opener.evaluate(() => void open())]);
      if (viewport) await page.setViewportSize(viewport);
      return Object.assign(page, { problems: watchConsole(page) });
    },
  };
}
