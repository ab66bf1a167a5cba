import { beforeAll, describe, expect, test } from 'vitest';
import { files } from '../support/serve.js';
import { clipboard, closed, part, serveSite, useChromium } from '../support/site.js';
import { bundleLayers, LAYERS } from './layers.js';

const newTab = useChromium();
let folder;
beforeAll(async () => void (folder = await bundleLayers()));

async function open({ host }, kit = 'SecuritySettings', context) {
  const site = await serveSite(files(folder));
  const tab = await newTab({ url: site.url, key: site.syncline.keyOf(), ...context });
  tab.setDefaultTimeout(8000);
  await tab.goto(`${site.url}/?${new URLSearchParams({ host, kit })}`);
  const page = host === 'frame' ? tab.frameLocator('iframe') : tab;
  const hasFocus = (locator) =>
    expect.poll(() => locator.evaluate((element) => element.matches(':focus'))).toBe(true);
  async function key(name, then) {
    await tab.keyboard.press(name);
    if (then) await hasFocus(part(page, then));
  }
  const works = (apiKey) =>
    kit === 'ApiKeys'
      ? tab.evaluate((key) => window.service.works(key), apiKey)
      : apiKey === site.syncline.keyOf();
  return { site, tab, page, hasFocus, key, works };
}

async function isOnTopAndStyled({ tab, page }) {
  expect(await part(page, 'overlay').boundingBox()).toEqual({ x: 0, y: 0, ...tab.viewportSize() });
  const look = await part(page, 'dialog').evaluate((dialog) => {
    const { x, y } = dialog.getBoundingClientRect();
    const { paddingTop, textTransform } = getComputedStyle(dialog);
    return [dialog.getRootNode().elementFromPoint(x + 12, y + 12) === dialog, paddingTop, textTransform];
  });
  expect(look).toEqual([true, '24px', 'none']);
}

/** Focus is back, the host is as it was, and it still closes and leaves a page that takes clicks. */
async function isUndisturbed(
  { tab, page, hasFocus, key },
  { closes, isMenu },
  opener = part(page, 'trigger'),
) {
  await closed(page);
  if (opener) await hasFocus(isMenu ? page.locator('#open') : opener);
  expect(await page.locator('#inside').isVisible()).toEqual(!isMenu);
  expect(await tab.evaluate(() => window.heard)).toEqual([]);
  if (closes) {
    await key('Escape');
    await page.locator('#inside').waitFor({ state: 'hidden' });
  }
  if (closes || isMenu) await page.locator('#outside').check();
  expect(tab.problems).toEqual([]);
}

describe.each(LAYERS)('in $name', (layer) => {
  const hasCard = !layer.isMenu && !layer.isItem;

  // Touch takes the other component, so that each host has both.
  test.each([
    ['click', 'SecuritySettings'],
    ['tap', hasCard ? 'ApiKeys' : 'SecuritySettings'],
  ])('the whole job by %s, with %s', async (how, kit) => {
    const opened = await open(layer, kit, { hasTouch: how === 'tap' });
    const { tab, page, works } = opened;
    await tab.locator('#open')[how]();
    await part(page, 'trigger')[how]();
    await isOnTopAndStyled(opened);
    await part(page, 'confirm')[how]();
    const newKey = await part(page, 'new-key').textContent();
    await part(page, 'overlay')[how]({ position: { x: 3, y: 3 } });
    await part(page, 'description').last()[how]();
    for (const name of ['copy', 'done']) await part(page, name)[how]();
    await isUndisturbed(opened, layer);
    expect(await works(newKey)).toBe(true);
    expect(await clipboard(tab)).toEqual(newKey);
  });

  test('the whole job by keyboard', async () => {
    const opened = await open(layer);
    const { site, tab, page, key, hasFocus, works } = opened;
    async function ask() {
      if (!(await page.locator('#inside').count())) await tab.locator('#open').press('Enter');
      if (layer.isMenu) await part(page, 'trigger').waitFor();
      else
        await expect
          .poll(() =>
            part(page, 'trigger')
              .focus()
              .then(() => tab.waitForTimeout(100))
              .then(() => part(page, 'trigger').evaluate((button) => button.matches(':focus'))),
          )
          .toBe(true);
      // The item takes Enter for itself, so its button is pressed as a screen reader does it.
      if (layer.isItem) await part(page, 'trigger').dispatchEvent('click');
      else await key('Enter');
      await hasFocus(part(page, 'cancel'));
    }
    await ask();
    for (const [name, then] of [
      ['Tab', 'confirm'],
      ['Tab', 'cancel'],
      ['Shift+Tab', 'confirm'],
    ])
      await key(name, then);
    await key('Escape');
    await hasFocus(layer.isMenu ? page.locator('#open') : part(page, 'trigger'));

    await ask();
    await key('Tab', 'confirm');
    await key('Enter', 'copy');
    const newKey = await part(page, 'new-key').textContent();
    for (const [name, then] of [
      ['Escape', 'copy'],
      ['Escape', 'copy'],
      ['Tab', 'download'],
      ['Tab', 'acknowledge'],
      ['Space'],
      ['Tab', 'done'],
      ['Enter'],
    ])
      await key(name, then);
    await isUndisturbed(opened, layer);
    expect(await works(newKey)).toBe(true);
    expect(site.posts()).toBe(1);
  });

  if (layer.closes && hasCard) {
    test('the outlet goes on above it', async () => {
      const opened = await open(layer);
      const { site, tab, page } = opened;
      site.syncline.failNext('hang');
      await tab.locator('#open').click();
      for (const name of ['trigger', 'confirm']) await part(page, name).click();
      await expect.poll(site.posts).toBe(1);
      await tab.evaluate(() => window.leave());
      await part(page, 'root').waitFor({ state: 'detached' });
      site.syncline.release();
      await part(page, 'new-key').waitFor();
      await isOnTopAndStyled(opened);
      await opened.key('Escape', 'copy');
      for (const name of ['acknowledge', 'done']) await part(page, name).click();
      await isUndisturbed(opened, { closes: false }, null);
    });
  }
});
