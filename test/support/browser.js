import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright';

export const onPath = (...names) =>
  names
    .flatMap((name) =>
      [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'].map((folder) => join(folder, name)),
    )
    .find(existsSync);

export function findChrome() {
  const given = process.env.CHROME_PATH;
  if (given && !existsSync(given)) throw new Error(`CHROME_PATH is "${given}", and there is no such file.`);
  return (
    given ||
    onPath('chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser') ||
    [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      `${process.env.ProgramFiles}\\Google\\Chrome\\Application\\chrome.exe`,
      chromium.executablePath(),
    ].find(existsSync)
  );
}

/** A name for loopback that is not a secure context. */
export const PLAIN_HOST = 'plain.test';

/** Chromium that can resolve nothing but loopback, so no test can reach the real Syncline. */
export function launch({ isWhole } = {}) {
  // The shell opens a page in under half the time, but keeps none for Back.
  const shell = !isWhole && !process.env.CHROME_PATH && onPath('chromium-headless-shell');
  const executablePath = shell || findChrome();
  if (!executablePath)
    throw new Error('No Chrome or Chromium found. Set CHROME_PATH, or run npm test to install one.');
  return chromium.launch({
    executablePath,
    ignoreDefaultArgs: ['--disable-back-forward-cache'], // As people have it.
    args: [
      `--host-resolver-rules=MAP ${PLAIN_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost`,
      '--no-proxy-server',
      '--disable-quic',
      '--disable-gpu',
    ],
  });
}

/** Collects what a clean page never gives: errors, warnings and policy violations. */
export function watchConsole(page) {
  const problems = [];
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on(
    'console',
    (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()),
  );
  return problems;
}
