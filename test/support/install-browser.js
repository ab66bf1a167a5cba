import { spawnSync } from 'node:child_process';
import { aptInstall } from './apt.js';
import { findChrome } from './browser.js';

if (!findChrome()) {
  console.log('No Chrome or Chromium found. Installing Playwright’s Chromium…');
  spawnSync('npx playwright install --with-deps --no-shell chromium', {
    shell: true,
    stdio: 'ignore',
    timeout: 300_000,
  });
}
if (!findChrome()) {
  console.log('Playwright’s Chromium could not be installed. Installing Debian’s chromium package…');
  aptInstall('chromium');
  aptInstall('chromium-headless-shell'); // Optional: it makes the tests faster.
}
if (!findChrome()) {
  console.error('No browser could be installed. Install Chrome or Chromium, or set CHROME_PATH.');
  process.exit(1);
}
console.log(`Browser tests use ${findChrome()}`);
