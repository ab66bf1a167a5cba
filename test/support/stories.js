import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell.js';

export const STATIC = join(ROOT, 'storybook-static');

export const entries = (type) =>
  Object.values(JSON.parse(readFileSync(join(STATIC, 'index.json'), 'utf8')).entries).filter(
    (entry) => entry.type === type,
  );

/** Opens a story of the static build and waits for its play function. Throws if that fails. */
export async function openStory(page, origin, id, globals = '') {
  // Tests run axe themselves, with the dialog in scope.
  await page.goto(`${origin}/iframe.html?id=${id}&globals=a11y.manual:!true;${globals}`);
  await page.waitForFunction(() => window.__STORYBOOK_ADDONS_CHANNEL__?.last('storyFinished'));
  const failure = await page.evaluate(() => {
    const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
    const thrown = channel.last('playFunctionThrewException') ?? channel.last('storyThrewException');
    return (
      thrown?.[0].message ??
      (channel.last('storyFinished')[0].status === 'success' ? null : 'It did not succeed.')
    );
  });
  if (failure) throw new Error(`${id}: ${failure}`);
}

/** Uses the toolbar's switches on the open story. */
export const setGlobals = (page, globals) =>
  page.evaluate(
    (globals) =>
      new Promise((resolve) => {
        const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
        channel.once('storyFinished', () => resolve());
        channel.emit('updateGlobals', { globals });
      }),
    globals,
  );
