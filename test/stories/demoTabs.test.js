// The demo after a revoke, a reload or a sign-out, and with a second tab.
import { expect, test } from 'vitest';
import { useDemo } from '../support/demo.js';
import { closed, part, press, useChromium } from '../support/site.js';
import { openView } from './demoVisitor.js';

const newTab = useChromium();
const demo = useDemo();
const open = async (view) => openView(demo, await newTab(), view);
const SOON = { timeout: 8000 };

test('the line that says what to press names a button that is there, after a revoke', async () => {
  const { page, button } = await open('single');
  await press(page, 'revoke', 'confirm');
  await closed(page);
  const named = await page.locator('.lead bdi').allTextContents();
  for (const name of named) expect(await button(name).count(), name).toBe(1);
});

test('a second window’s error clears too, once the server has stored the key', async () => {
  const { page, setFault } = await open('server');
  const other = await openView(demo, await page.context().newPage(), 'server');
  await setFault('vault_full');
  await press(page, 'trigger', 'confirm', 'acknowledge', 'done');
  await page.waitForTimeout(6000);
  await expect.poll(() => part(page, 'root').innerText(), SOON).not.toMatch(/could not be loaded/);
  await expect.poll(() => part(other.page, 'root').innerText(), SOON).not.toMatch(/could not be loaded/);
  await other.agrees();
});

test('the card hides a readable key once the demo says "You are signed out"', async () => {
  const { page } = await open('single');
  await page.getByLabel('The key can be read back').click();
  await press(page, 'show-key');
  await page.context().clearCookies();
  await page.getByText('You are signed out.', { exact: true }).waitFor();
  await expect.poll(() => part(page, 'root').innerText(), SOON).not.toMatch(/sk_test_[0-9a-f]{40}/);
});

test('a language lasts when another tab changes another preference', async () => {
  const { page } = await open('single');
  const other = await openView(demo, await page.context().newPage(), 'single');
  await page.getByLabel('Language').selectOption('de');
  await other.page.getByLabel('Dark', { exact: true }).click();
  await page.reload();
  expect(await page.locator('.lead bdi').getAttribute('lang')).toBe('de');
});

test('a reload while the server is still storing the key clears its error too', async () => {
  const { page, setFault } = await open('server');
  await setFault('vault_full');
  await press(page, 'trigger', 'confirm', 'acknowledge', 'done');
  await page.reload();
  await page.waitForTimeout(6000);
  await expect.poll(() => part(page, 'root').innerText(), SOON).not.toMatch(/could not be loaded/);
});

test('a signed-out tab does not show the next person’s readable key', async () => {
  const { page } = await open('single');
  await page.getByLabel('The key can be read back').click();
  await press(page, 'show-key');
  await page.context().clearCookies();
  const next = await openView(demo, await page.context().newPage(), 'single');
  const [key] = await next.agrees();
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await page.waitForTimeout(1500);
  expect(await part(page, 'root').innerText()).not.toContain(key.slice(-4));
});

test('the card is whole again after the demo was out of reach for a moment', async () => {
  const { page } = await openView(demo, await newTab(), 'single');
  await page.context().setOffline(true);
  await page.waitForTimeout(1500);
  await page.context().setOffline(false);
  await page.waitForTimeout(4000);
  expect(await part(page, 'root').innerText()).not.toMatch(/could not be loaded/);
});

test.each(['several', 'server', 'browser'])(
  'a signed-out %s tab does not show the next person’s key',
  async (view) => {
    const { page } = await openView(demo, await newTab(), view);
    await page.context().clearCookies();
    const next = await openView(demo, await page.context().newPage(), view);
    const [key] = await next.agrees();
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await page.getByText('You are signed out.', { exact: true }).waitFor();
    await page.waitForTimeout(1500);
    expect(await page.locator('main').innerText()).not.toContain(key.slice(-4));
  },
);
