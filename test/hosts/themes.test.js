// newest/themes: each of the Studio's exports and each preset, as a bundler rewrites it for production.
import { formatHex, formatHex8, parse } from 'culori';
import { build } from 'esbuild';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { presetSchemes, shadcnApp } from '../../stories/presets.js';
import { launch } from '../support/browser.js';
import { files, listen } from '../support/serve.js';
import { ROOT, run } from '../support/shell.js';
import { useChromium } from '../support/site.js';

const newTab = useChromium();
const app = join(inject('newest'), 'themes');
const BRAND = '#0f766e';

/** The answers to the Studio's "Exported scheme". */
const EXPORTS = {
  'follows-page': {},
  'dark-class': { hasDarkClass: true },
  'follows-system': { followsSystem: true },
  'always-light': { only: 'light' },
  'always-dark': { only: 'dark' },
};
const PRESETS = readdirSync(join(ROOT, 'src/ui/presets')).map((file) => file.replace('.css', ''));

const PAGES = {
  light: {},
  'color-scheme': { className: 'dark-scheme' },
  meta: { hasMeta: true },
  '.dark': { className: 'dark' },
  'dark colours': { className: 'dark-colours' },
};

/** Each case is a page, a system and the option `theme`, and the scheme that the kit `looks` there. */
function casesOf(name) {
  const { only = presetSchemes[name], hasDarkClass, followsSystem } = EXPORTS[name] ?? {};
  if (only)
    return Object.keys(PAGES).map((page) => ({
      page,
      system: only === 'dark' ? 'light' : 'dark',
      looks: only,
    }));

  const darkPages = {
    'follows-page': ['color-scheme', 'meta', '.dark', 'dark colours'],
    'dark-class': ['.dark'],
    'follows-system': ['color-scheme'],
    shadcn: ['.dark'],
  }[name] ?? ['color-scheme', 'meta'];
  const dark = darkPages.map((page) => ({ page, system: followsSystem ? 'dark' : 'light' }));
  const unforced = [
    { page: 'light', system: 'light', looks: 'light' },
    { page: 'light', system: 'dark', looks: followsSystem ? 'dark' : 'light' },
    ...dark.map((around) => ({ ...around, looks: 'dark' })),
    // These two were told what to follow, and a dark page is not it.
    ...(hasDarkClass || followsSystem ? [{ page: 'color-scheme', system: 'light', looks: 'light' }] : []),
  ];
  // Its colours are the host's variables, which `theme` cannot switch.
  if (name === 'shadcn') return unforced;
  return [
    ...unforced,
    ...dark.map((around) => ({ ...around, theme: 'light', looks: 'light' })),
    { page: 'light', system: 'light', theme: 'dark', looks: 'dark' },
    { page: 'light', system: 'dark', theme: 'system', looks: 'dark' },
    { page: darkPages[0], system: 'light', theme: 'system', looks: 'light' },
  ];
}

/** By theme: the `css` that a host adds, and each token in `light` and `dark`, as the Studio resolves it with no build. */
const themes = {};

async function askStudio() {
  const { outputFiles } = await build({
    stdin: {
      contents: ['brand', 'css', 'draft', 'resolve'].map((name) => `export * from './${name}.ts';`).join(''),
      resolveDir: join(ROOT, 'stories/studio'),
    },
    bundle: true,
    write: false,
    globalName: 'studio',
  });
  const source = (file) => readFileSync(join(ROOT, 'src/ui', file), 'utf8');
  const browser = await launch();
  try {
    const page = await browser.newPage();
    await page.setContent(`<!doctype html><style>${source('styles.css')}</style><style id="preset"></style>`);
    await page.addScriptTag({ content: outputFiles[0].text });
    for (const [name, switching] of Object.entries(EXPORTS))
      themes[name] = await page.evaluate(
        ([switching, brand]) => {
          const { emptyDraft, resolveTheme, setIn, toCss, withBrand } = window.studio;
          const draft = withBrand({ ...emptyDraft(), ...switching }, brand);
          const [light, dark] = ['light', 'dark'].map((scheme) => resolveTheme(setIn(draft, scheme), scheme));
          return { css: toCss(draft), light, dark };
        },
        [switching, BRAND],
      );
    for (const name of PRESETS) {
      themes[name] = { css: name === 'shadcn' ? shadcnApp(false) + shadcnApp(true, '.dark') : '' };
      for (const scheme of ['light', 'dark'])
        themes[name][scheme] = await page.evaluate(
          ([css, scheme]) => {
            document.getElementById('preset').textContent = css;
            return window.studio.resolveTheme({}, scheme);
          },
          [shadcnApp(scheme === 'dark') + source(`presets/${name}.css`), scheme],
        );
    }
  } finally {
    await browser.close();
  }
}

function write(file, text) {
  mkdirSync(dirname(join(app, file)), { recursive: true });
  writeFileSync(join(app, file), text);
}

/** A page of its own in each app, so that no theme meets another's CSS. */
function addPages(name) {
  const imports = `
    import 'keyturn/styles.css';
    ${PRESETS.includes(name) ? `import 'keyturn/presets/${name}.css';` : ''}
    import './theme.css';
    import '../../host.css';
    import { Host } from '../../Host.jsx';`;
  for (const folder of ['app', 'vite']) write(`${folder}/${name}/theme.css`, themes[name].css);
  write(`app/${name}/page.jsx`, `${imports} export default function Page() { return <Host />; }`);
  write(
    `vite/${name}/main.jsx`,
    `${imports} import { createRoot } from 'react-dom/client';
    createRoot(document.getElementById('app')).render(<Host />);`,
  );
  write(
    `vite/${name}/index.html`,
    '<!doctype html><div id="app"></div><script type="module" src="./main.jsx"></script>',
  );
}

beforeAll(async () => {
  await askStudio();
  Object.keys(themes).forEach(addPages);
});

async function setPage(tab, { page, system }) {
  await tab.emulateMedia({ colorScheme: system });
  await tab.evaluate(({ className = '', hasMeta }) => {
    document.documentElement.className = className;
    document.querySelector('meta[name=color-scheme]')?.remove();
    if (hasMeta) document.head.insertAdjacentHTML('beforeend', '<meta name="color-scheme" content="dark">');
  }, PAGES[page]);
}

const CARD = '[data-keyturn=root]';
const CARD_BUTTON = `${CARD} [data-keyturn=trigger]`;
const LONE_BUTTON = '#alone [data-keyturn=trigger]';
const DIALOG = '[data-keyturn=dialog]';
const CONFIRM = '[data-keyturn=confirm]';

/** For each button that opens the dialog, what is then on the page, with the tokens of its background and its text. */
const PAINTED = {
  [CARD_BUTTON]: {
    [CARD]: ['surface', 'text'],
    [CARD_BUTTON]: ['button-surface', 'button-text'],
    [DIALOG]: ['dialog-surface', 'text'],
    [CONFIRM]: ['accent', 'on-accent'],
  },
  [LONE_BUTTON]: {
    [LONE_BUTTON]: ['button-surface', 'button-text'],
    [DIALOG]: ['dialog-surface', 'text'],
    [CONFIRM]: ['danger', 'on-danger'],
  },
};

const toHex = (colour) => ((parse(colour).alpha ?? 1) < 1 ? formatHex8(colour) : formatHex(colour));
const mapPairs = (pairs, change) =>
  Object.fromEntries(Object.entries(pairs).map(([selector, pair]) => [selector, pair.map(change)]));

async function expectColours(tab, opener, theme, message) {
  const read = (selectors) =>
    Object.fromEntries(
      selectors.map((selector) => {
        const { backgroundColor, color } = getComputedStyle(document.querySelector(selector));
        return [selector, [backgroundColor, color]];
      }),
    );
  await expect
    .poll(async () => mapPairs(await tab.evaluate(read, Object.keys(PAINTED[opener])), toHex), {
      message,
      timeout: 5000,
    })
    .toEqual(mapPairs(PAINTED[opener], (token) => theme[token]));
}

/** Opens the dialog and cancels it with no pointer, which would leave a button in its hover colour. */
async function whileOpen(tab, opener, check) {
  const clickUntil = (button, result) =>
    tab.evaluate(
      async (selectors) => {
        async function find(selector) {
          while (!document.querySelector(selector)) await new Promise((resolve) => setTimeout(resolve));
          return document.querySelector(selector);
        }
        (await find(selectors[0])).click();
        await find(selectors[1]);
      },
      [`${button}:not([aria-disabled])`, result],
    );
  await clickUntil(opener, CONFIRM);
  await check();
  await clickUntil('[data-keyturn=cancel]', `body:not(:has(${DIALOG}))`);
}

test('the Studio’s colours are the brand’s, and tell light from dark', () => {
  const { light, dark } = themes['follows-page'];
  expect(light.accent).toBe(BRAND);
  for (const token of ['surface', 'dialog-surface', 'text']) expect(dark[token]).not.toBe(light[token]);
});

describe.each([
  ['Vite', join(ROOT, 'node_modules/vite/bin/vite.js'), 'dist', '/vite'],
  ['Next.js', '../node_modules/next/dist/bin/next', 'out', ''],
])('in a production build by %s', (_bundler, command, output, base) => {
  let server;
  beforeAll(async () => {
    await run(app, 'node', command, 'build');
    server = await listen(files(join(app, output)));
  });
  afterAll(() => server?.close());

  async function visit(name) {
    const tab = await newTab();
    await tab.goto(`${server.url}${base}/${name}/`);
    await tab.waitForFunction(() => window.show);
    return tab;
  }

  test.each([...Object.keys(EXPORTS), ...PRESETS])('%s has the Studio’s colours', async (name) => {
    const tab = await visit(name);
    for (const given of casesOf(name)) {
      await setPage(tab, given);
      await tab.evaluate((theme) => window.show(theme), given.theme);
      for (const opener of Object.keys(PAINTED))
        await whileOpen(tab, opener, () =>
          expectColours(tab, opener, themes[name][given.looks], JSON.stringify(given)),
        );
    }
    expect(tab.problems).toEqual([]);
  });

  test.each(['follows-page', 'dark-class', 'follows-system', 'tonal', 'shadcn'])(
    '%s follows a page that turns dark, and light again, under the open dialog',
    async (name) => {
      const tab = await visit(name);
      const [light, ...others] = casesOf(name);
      const turns = others.filter(({ theme, looks }) => !theme && looks === 'dark');
      await tab.evaluate(() => window.show());
      for (const opener of Object.keys(PAINTED))
        await whileOpen(tab, opener, async () => {
          for (const given of turns.flatMap((dark) => [dark, light])) {
            await setPage(tab, given);
            await expectColours(tab, opener, themes[name][given.looks], JSON.stringify(given));
          }
        });
      expect(tab.problems).toEqual([]);
    },
  );
});
