import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { launch } from '../support/browser.js';
import { listen } from '../support/serve.js';
import { ROOT } from '../support/shell.js';

/** Lighthouse's "slow 4G". */
const NETWORK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 };
const TYPES = { html: 'text/html', js: 'text/javascript', css: 'text/css' };

const appOf = (entry) => `
  import { SecuritySettings } from '${entry}';
  import 'keyturn/styles.css';
  import { createElement } from 'react';
  import { createRoot } from 'react-dom/client';
  const app = document.getElementById('app');
  new MutationObserver(() => requestAnimationFrame(() => (window.drawnAt ??= performance.now()))).observe(app, { childList: true });
  createRoot(app).render(createElement(SecuritySettings));`;

/** The median of five cold loads of a Vite app that has only the card, for each entry. */
export async function measureFirstDraw() {
  // Within the checkout, where "keyturn" names the built package.
  const root = join(ROOT, '.cache/first-draw');
  mkdirSync(root, { recursive: true });
  writeFileSync(
    join(root, 'index.html'),
    '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="./main.js"></script>',
  );
  const server = await listen(({ url }, response) => {
    const path = url === '/' ? 'index.html' : url;
    response.writeHead(200, { 'Content-Type': TYPES[path.split('.').at(-1)], 'Content-Encoding': 'gzip' });
    response.end(gzipSync(readFileSync(join(root, 'dist', path))));
  });
  const browser = await launch();
  const rows = [];
  for (const entry of ['keyturn', 'keyturn/lazy']) {
    writeFileSync(join(root, 'main.js'), appOf(entry));
    await build({ root, configFile: false, logLevel: 'error' });
    const samples = [];
    while (samples.length < 5) {
      const page = await browser.newPage();
      const session = await page.context().newCDPSession(page);
      await session.send('Network.enable');
      await session.send('Network.emulateNetworkConditions', NETWORK);
      await page.goto(server.url);
      samples.push(await (await page.waitForFunction(() => window.drawnAt)).jsonValue());
      await page.close();
    }
    rows.push({ entry, ms: samples.sort((a, b) => a - b)[2] });
  }
  await Promise.all([browser.close(), server.close()]);
  rmSync(root, { recursive: true });
  return rows;
}
