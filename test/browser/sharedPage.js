// Loading the app is half of a short test's time, so tests of layout and looks take turns on one page.
import { watchConsole } from '../support/browser.js';
import { files, listen } from '../support/serve.js';
import { createSite, KEY_ENTRY, newProfile } from '../support/site.js';
import { REDUCED_MOTION, withApp } from './host.js';

const LAPTOP = { width: 1280, height: 720 };

async function createSharedPages({ chromium, app }, { onCleanup }) {
  let site;
  const server = await listen((...request) => site.listener(...request));
  onCleanup(server.close);

  /** A page for each set of options that only a new profile can take, such as touch and zoom. */
  const pages = new Map();
  async function pageOn(profileOptions) {
    const name = JSON.stringify(profileOptions);
    if (!pages.has(name)) {
      const page = await (await newProfile(chromium, profileOptions)).newPage();
      pages.set(name, Object.assign(page, { problems: watchConsole(page) }));
      await page.goto(`${server.url}/?props={"component":null}`);
    }
    return pages.get(name);
  }

  return async function openShared({ props, fault, context } = {}) {
    const {
      viewport = LAPTOP,
      reducedMotion,
      forcedColors = 'none',
      ...profileOptions
    } = { ...REDUCED_MOTION, ...context };
    site = createSite(files(app.folder));
    const { syncline } = site;
    const page = await pageOn(profileOptions);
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

const inWorker = withApp.extend('openShared', { scope: 'worker' }, createSharedPages);

/**
 * Gives `openShared`, which draws app.jsx afresh on the shared page, signed in to a new simulator. Replace the
 * browser's methods with `window.stub`, which is undone. Listeners, held keys, the place that Tab starts from and
 * requests on their way all outlive a test, so one that depends on those needs a page of its own: see `useHost`.
 */
export function useSharedPage() {
  let open;
  inWorker.beforeAll(({ openShared }) => void (open = openShared));
  return (options) => open(options);
}

export const refuseSaves = (page) =>
  page.evaluate(() =>
    window.stub(Storage.prototype, 'setItem', () => {
      throw new Error('Full');
    }),
  );
