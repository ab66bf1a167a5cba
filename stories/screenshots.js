// Shoots every story in each look into .cache/screenshots, and the pictures of the docs.
import { mkdirSync } from 'node:fs';
import { launch } from '../test/support/browser.js';
import { files, listen } from '../test/support/serve.js';
import { entries, openStory, setGlobals, STATIC } from '../test/support/stories.js';

const PRESETS = ['tonal', 'crisp', 'midnight', 'shadcn', 'terminal', 'paper'];
const LOOKS = {
  light: { width: 680 },
  dark: { width: 680, theme: 'dark' },
  arabic: { width: 680, locale: 'ar' },
  narrow: { width: 320 },
  forced: { width: 680, forcedColors: 'active' },
  ...Object.fromEntries(PRESETS.map((preset) => [preset, { width: 680, preset }])),
};

const server = await listen(files(STATIC));
const browser = await launch();
let page = await browser.newPage({ deviceScaleFactor: 2 });

/** The open story as an `<img>`: the whole viewport when a height is given, else cropped to it. */
async function shoot({
  width,
  height,
  theme = 'light',
  locale = 'en',
  preset = 'default',
  forcedColors = 'none',
}) {
  await page.emulateMedia({ forcedColors });
  await page.setViewportSize({ width, height: height ?? 720 });
  await page.addStyleTag({
    content: '.caption, .story > button:not([data-keyturn]) { display: none } body { --caption-height: 0px }',
  });
  await setGlobals(page, { theme, locale, preset });
  // A dialog that a played press holds in place is centred again.
  await page.evaluate(() => dispatchEvent(new Event('resize')));
  const dialog = page.getByRole('alertdialog');
  const box = await ((await dialog.count()) ? dialog : page.locator('#storybook-root')).boundingBox();
  const clip = height ? undefined : { x: 0, y: box.y - 12, width, height: box.height + 24 };
  const picture = await page.screenshot({
    clip,
    animations: 'disabled',
  });
  return `<img width="${width}" src="data:image/png;base64,${picture.toString('base64')}">`;
}

async function shootStory(id, look) {
  await openStory(page, server.url, id);
  return shoot(look);
}

async function sheet(path, style, shots, deviceScaleFactor = 1) {
  const paper = await browser.newPage({ deviceScaleFactor });
  await paper.setContent(
    `<!doctype html><body style="width: max-content; margin: 0; ${style}">${shots.join('')}`,
  );
  await paper.locator('body').screenshot({ path });
  await paper.close();
  console.log(path);
}

const card = { width: 600, height: 414 };
const hero = [
  await shootStory('securitysettings--reminder', card),
  await shootStory('confirmregeneratedialog--copied', { ...card, theme: 'dark' }),
];
await sheet('docs/images/keyturn.png', 'display: flex', hero, 1.5);

await openStory(page, server.url, 'confirmregeneratedialog--copied');
const looks = [];
for (const preset of PRESETS) looks.push(await shoot({ width: 560, height: 400, preset }));
await sheet('docs/images/presets.png', 'display: grid; grid-template-columns: repeat(3, auto)', looks);

await openStory(page, server.url, 'theme-studio--theme-studio');
await page.getByLabel('Brand colour', { exact: true }).fill('#635bff');
await page.frameLocator('iframe[title=Preview]').locator('[data-keyturn=key-list]').waitFor();
const studio = await shoot({ width: 1100, height: 720 });
await sheet('docs/images/studio.png', 'display: flex', [studio]);

const shots = Object.fromEntries(Object.keys(LOOKS).map((name) => [name, []]));
page = await browser.newPage(); // The sheets need no more pixels than they show.
const wanted = new RegExp(process.argv[2] ?? '^(?!.*studio)');
for (const { id } of entries('story').filter(({ id }) => wanted.test(id))) {
  await openStory(page, server.url, id);
  for (const [name, look] of Object.entries(LOOKS)) {
    shots[name].push(
      `<div style="break-inside: avoid; font: 12px sans-serif">${id}<br>${await shoot(look)}</div>`,
    );
  }
}
mkdirSync('.cache/screenshots', { recursive: true });
for (const [name, { width }] of Object.entries(LOOKS)) {
  await sheet(`.cache/screenshots/${name}.png`, `columns: ${width > 400 ? 4 : 8}`, shots[name]);
}

await browser.close();
await server.close();
