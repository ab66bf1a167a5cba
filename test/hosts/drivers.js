import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { inject, onTestFinished, vi } from 'vitest';
import { onPath } from '../support/browser.js';
import { listen } from '../support/serve.js';

// Playwright drives only its own builds of these browsers. Each function starts the system's, and gives
// a function that opens a tab: { goto(url), run(script), click(selector), press(key), paste() }.

export async function firefox() {
  const puppeteer = createRequire(join(inject('newest'), 'package.json'))('puppeteer-core');
  const executablePath = onPath('firefox-esr', 'firefox');
  if (!executablePath) throw new Error('Firefox is not on the PATH. Install firefox-esr.');
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath });
  onTestFinished(() => browser.close());

  return async function newTab() {
    const page = await browser.newPage();
    return {
      goto: (url) => page.goto(url),
      run: (script) => page.evaluate(script),
      async click(selector) {
        await page.bringToFront();
        await page.click(selector);
      },
      press: (key) => page.keyboard.press(key),
      async paste() {
        await page.keyboard.down('Control');
        await page.keyboard.press('v');
        await page.keyboard.up('Control');
      },
    };
  };
}

export async function webkit() {
  if (!onPath('WebKitWebDriver'))
    throw new Error('WebKitWebDriver is not on the PATH. Install webkit2gtk-driver.');
  const { url: origin, close } = await listen();
  await close();
  const driver = spawn(
    'xvfb-run',
    ['--auto-servernum', 'WebKitWebDriver', `--port=${new URL(origin).port}`],
    {
      detached: true,
      stdio: 'ignore',
    },
  );
  onTestFinished(() => process.kill(-driver.pid));

  async function send(path, body) {
    const response = await fetch(origin + path, {
      method: body ? 'POST' : 'GET',
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  await vi.waitFor(() => fetch(`${origin}/status`), 30_000);
  const { sessionId } = await send('/session', { capabilities: {} });
  const command = (path, body = {}) => send(`/session/${sessionId}/${path}`, body);
  const handles = () => send(`/session/${sessionId}/window/handles`);
  const [opener] = await handles();
  async function click(value) {
    const [id] = Object.values(await command('element', { using: 'css selector', value }));
    await command(`element/${id}/click`);
  }

  return async function newTab() {
    // The driver's own new windows share no storage, as two tabs of one browser do.
    const before = await handles();
    const script = `document.body.innerHTML = '<button onclick="window.open()">Open</button>'`;
    await command('window', { handle: opener });
    await command('execute/sync', { script, args: [] });
    await click('button');
    const handle = await vi.waitUntil(
      async () => (await handles()).find((id) => !before.includes(id)),
      15_000,
    );
    const here = (path, body) => command('window', { handle }).then(() => command(path, body));
    const CONTROL = '\uE009';
    const keys = [
      { type: 'keyDown', value: CONTROL },
      { type: 'keyDown', value: 'v' },
      { type: 'keyUp', value: 'v' },
      { type: 'keyUp', value: CONTROL },
    ];
    return {
      goto: (url) => here('url', { url }),
      run: (script) => here('execute/sync', { script: `return ${script}`, args: [] }),
      click: (selector) => command('window', { handle }).then(() => click(selector)),
      press(key) {
        const value = { Escape: '\uE00C', Tab: '\uE004' }[key];
        const actions = ['keyDown', 'keyUp'].map((type) => ({ type, value }));
        return here('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
      },
      paste: () => here('actions', { actions: [{ type: 'key', id: 'keyboard', actions: keys }] }),
    };
  };
}
