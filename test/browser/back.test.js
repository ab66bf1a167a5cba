import { expect, test } from 'vitest';
import { part, press } from '../support/site.js';
import { useHost } from './host.js';

const open = useHost({ isWhole: true });

test.each([
  ['signs out', 'localStorage.clear()', 0],
  ['does nothing', '', 1],
])('Back, after a page that %s', async (_name, script, keys) => {
  const { page } = await open();
  await press(page, 'trigger', 'confirm');
  await part(page, 'new-key').waitFor();
  page.on('dialog', (dialog) => dialog.accept());
  // Playwright loses track of a restored page, so this asks the browser itself.
  const session = await page.context().newCDPSession(page);
  const run = async (expression) => (await session.send('Runtime.evaluate', { expression })).result.value;
  await run(`addEventListener('pageshow', (event) => (window.wasRestored = event.persisted))`);
  await page.goto(new URL('/app.css', page.url()).href);
  await run(`${script}; history.back()`);
  await expect.poll(() => run('window.wasRestored')).toBe(true);
  expect(await run(`document.querySelectorAll('[data-keyturn=new-key]').length`)).toBe(keys);
});
