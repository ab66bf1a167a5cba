import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { clipboard, closed, focusIs, part, press } from '../support/site.js';
import { useHost } from './host.js';
import { useSharedPage } from './sharedPage.js';

const open = useHost();
const openShared = useSharedPage();
const pemWith = (line) =>
  `-----BEGIN PRIVATE KEY-----\nMC4CAQAwBQYDK2VwBCIEI${line}\n  only/an+example=\n-----END PRIVATE KEY-----\n`;

/** Shows `ApiKeys` over the simulator. With `apiKey`, that is the key that a regenerate gives. */
const showKeys = (page, { name = 'CI', apiKey, ...props } = {}) =>
  page.evaluate(
    ({ name, apiKey, props }) => {
      const service = window.createMockKeyService({ keys: [{ name }] });
      const { regenerate } = service;
      if (apiKey) service.regenerate = async (...args) => ({ ...(await regenerate(...args)), apiKey });
      window.show({ component: 'ApiKeys', service, ...props });
    },
    { name, apiKey, props },
  );

test.each([false, true])(
  'a key of several lines is shown, copied by hand and downloaded as it came (unstyled: %s)',
  async (unstyled) => {
    // The clipboard outlives a test, so each case copies a different key.
    const pem = pemWith(unstyled ? 'Example1' : 'Example0');
    const { page } = await openShared();
    await showKeys(page, { apiKey: pem, unstyled });
    await press(page, 'trigger', 'confirm');
    await focusIs(page, 'copy');
    expect(await part(page, 'new-key').innerText()).toBe(pem);
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.press('ControlOrMeta+C');
    expect(await clipboard(page)).toBe(pem);
    const started = page.waitForEvent('download');
    await press(page, 'download');
    expect(readFileSync(await (await started).path(), 'utf8')).toBe(pem);
  },
);

test('a long name makes nothing scroll sideways at 320 px', async () => {
  const { page } = await openShared({ context: { viewport: { width: 320, height: 568 } } });
  const overflow = (selector) =>
    page.locator(selector).evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth);
  await showKeys(page, { name: 'W'.repeat(40) });
  await press(page, 'revoke');
  expect(await overflow('[data-keyturn=dialog]')).toBe(0);
  await press(page, 'confirm');
  await part(page, 'notice').waitFor();
  expect(await overflow('html')).toBe(0);
});

test('clearApiKeys() in another tab takes the key off the screen', async () => {
  const { page, secondTab } = await open();
  const tab = await secondTab();
  await showKeys(page);
  await press(page, 'trigger', 'confirm');
  const key = await part(page, 'new-key').textContent();
  await tab.evaluate(() => window.keyturn.clearApiKeys());
  await closed(page);
  expect(await page.content()).not.toContain(key);
});
