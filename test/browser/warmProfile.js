import { onTestFinished } from 'vitest';
import { watchConsole } from '../support/browser.js';
import { newProfile } from '../support/site.js';

/**
 * A profile that tests use in turn. Starting a renderer process and compiling React in it is half of a test's
 * time, and a tab that a script opens shares its opener's process. Each test still has a new tab and a new
 * origin, and so its own storage, locks, channels, caches and service workers. Further tabs get a process each.
 */
export async function createWarmProfile(browser, openerUrl, profileOptions) {
  const profile = await newProfile(browser, profileOptions);
  const opener = await profile.newPage();
  await opener.goto(openerUrl);
  const usedOrigins = new Set();
  const closeTabs = () => Promise.all(profile.pages().map((page) => page !== opener && page.close()));

  return {
    /** A port can come round again, and of a profile's options a tab can set only the viewport for itself. */
    suits: (origin, options = {}) =>
      !usedOrigins.has(origin) && Object.keys(options).every((name) => name === 'viewport'),

    async newTab(origin, { viewport } = {}) {
      usedOrigins.add(origin);
      onTestFinished(closeTabs);
      const [page] = await Promise.all([opener.waitForEvent('popup'), opener.evaluate(() => void open())]);
      if (viewport) await page.setViewportSize(viewport);
      return Object.assign(page, { problems: watchConsole(page) });
    },
  };
}
