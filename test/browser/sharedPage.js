// Loading the app is half of a short test's time, so tests of layout and looks take turns on one page.
import { watchConsole } from '../support/browser.js';
import { files, listen } from '../support/serve.js';
import { createSite, KEY_ENTRY, newProfile } from '../support/site.js';
import { NO_MOTION, withApp } from './host.js';

const LAPTOP = { width: 1280, height: 720 };

async function createMount({ chromium, app }, { onCleanup }) {
  let site;
  const server = await listen((...request) => site.listener(...request));
  onCleanup(server.close);

  /** Touch and zoom are fixed when a profile is made, so each such device has a page. */
  const pages = new Map();
  async function pageOn(device) {
    const name = JSON.stringify(device);
    if (!pages.has(name)) {
      const page = await (await newProfile(chromium, device)).newPage();
      pages.set(name, Object.assign(page, { problems: watchConsole(page) }));
      await page.goto(`${server.url}/?props={"component":null}`);
    }
    return pages.get(name);
  }

  return async function mount({ props, fault, context } = {}) {
    const {
      viewport = LAPTOP,
      reducedMotion,
      forcedColors = 'none',
      ...device
    } = { ...NO_MOTION, ...context };
    site = createSite(files(app.folder));
    const { syncline } = site;
    const page = await pageOn(device);
    await page.evaluate(() => window.startOver());
    await Promise.all([
      page.mouse.move(0, 0),
      page.setViewportSize(viewport),
      page.emulateMedia({ colorScheme: 'light', reducedMotion, forcedColors }),
    ]);
    page.problems.length = 0;
    if (fault) syncline.failNext(fault);
    await page.evaluate(
      ({ entry, props }) => {
        localStorage.setItem(...entry);
        window.show(props);
      },
      { entry: [KEY_ENTRY, syncline.keyOf()], props },
    );
    await page.locator('#after').waitFor();
    return { page, site, syncline };
  };
}

const withMount = withApp.extend('sharedMount', { scope: 'worker' }, createMount);

/**
 * Gives `mount`, which draws app.jsx afresh on the shared page, signed in to a new simulator. Replace the
 * browser's methods with `window.stub`. A test that adds a listener, holds a key down, starts with Tab, counts
 * requests or needs another tab must have a page of its own: see `useHost`.
 */
export function useSharedPage() {
  let mount;
  withMount.beforeAll(({ sharedMount }) => void (mount = sharedMount));
  return (options) => mount(options);
}

export const refuseSaves = (page) =>
  page.evaluate(() =>
    window.stub(Storage.prototype, 'setItem', () => {
      throw new Error('Full');
    }),
  );
