import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { launch } from '../support/browser.js';
import { bundlePage } from '../support/bundle.js';
import { files, listen } from '../support/serve.js';
import { tempFolder } from '../support/shell.js';

/** Runs page.jsx in Chromium: the time to show a key, and the heap as cycles add up. */
export async function measureSpeed() {
  const folder = await bundlePage(join(import.meta.dirname, 'page.jsx'), tempFolder(), {
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const server = await listen(files(folder));
  const browser = await launch();
  try {
    const page = await browser.newPage();
    const session = await page.context().newCDPSession(page);
    await page.goto(server.url);

    async function heapAfter(cycles) {
      await page.evaluate((cycles) => window.runCycles(cycles), cycles);
      await page.waitForTimeout(500);
      for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
      const { usedSize } = await session.send('Runtime.getHeapUsage');
      return { bytes: usedSize, ...(await session.send('Memory.getDOMCounters')) };
    }
    const heap = { 100: await heapAfter(100), 1000: await heapAfter(900), 2000: await heapAfter(1000) };
    // A fresh page, so that the first sample pays for cold code.
    await page.reload();
    const shown = await page.evaluate(() => window.timeReveals(100));
    await page.exposeFunction('collectGarbage', () => session.send('HeapProfiler.collectGarbage'));
    const lists = [];
    for (const count of [10, 100, 1000, 10_000])
      lists.push(await page.evaluate((count) => window.timeList(count, count > 1000 ? 5 : 9), count));
    return { version: browser.version(), heap, shown, lists };
  } finally {
    await Promise.all([browser.close(), server.close()]);
    rmSync(folder, { recursive: true });
  }
}
