import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { clipboard, closed, focusIs, part, press, wholeFlow } from '../support/site.js';
import { useHost } from './host.js';
import { useSharedPage } from './sharedPage.js';

const open = useHost();
const openShared = useSharedPage();
const refuseWriteText = () => {
  navigator.clipboard.writeText = () => Promise.reject(new DOMException('Denied', 'NotAllowedError'));
};

test('on plain http the whole flow works, copying included', async () => {
  const { page, site } = await open({ plain: true });
  expect(await page.evaluate(() => [isSecureContext, navigator.clipboard])).toEqual([false, undefined]);
  await wholeFlow(page, site);
  expect(page.problems).toEqual([]);
});

test('a refused writeText falls back, past a host that rewrites what is copied', async () => {
  const { page, site } = await open();
  await page.evaluate(refuseWriteText);
  await page.evaluate(() =>
    document.addEventListener(
      'copy',
      (event) => {
        event.preventDefault();
        event.clipboardData.setData('text/plain', 'Read more at example.com');
      },
      true,
    ),
  );
  await wholeFlow(page, site);
});

test('when nothing can copy, it says so, selects the key and leaves Done locked', async () => {
  const { page, syncline } = await open();
  await page.evaluate(refuseWriteText);
  await page.evaluate(() => void (document.execCommand = () => false));
  await press(page, 'trigger', 'confirm', 'copy');
  await expect.poll(() => part(page, 'copy').getAttribute('data-state')).toBe('failed');
  expect(await part(page, 'done').isDisabled()).toBe(true);
  await page.keyboard.press('ControlOrMeta+C');
  expect(await clipboard(page)).toBe(syncline.keyOf());
});

test('the download is the key alone, from a URL that does not hold it', async () => {
  const { page, syncline } = await openShared();
  const started = page.waitForEvent('download');
  await press(page, 'trigger', 'confirm', 'download');
  const download = await started;
  expect(readFileSync(await download.path(), 'utf8')).toBe(syncline.keyOf());
  expect(download.suggestedFilename()).toBe('api-key.txt');
  expect(download.url()).not.toContain(syncline.keyOf());
});

test('a download that a sandboxed frame blocks is not said to have happened', async () => {
  const { page } = await open();
  const downloads = [];
  page.on('download', (download) => downloads.push(download));
  await page.evaluate(() => {
    window.show({ component: null });
    document.body.innerHTML = `<iframe sandbox="allow-scripts allow-same-origin" src="/" width=700 height=600>`;
  });
  const frame = page.frameLocator('iframe');
  await press(frame, 'trigger', 'confirm', 'download');
  await expect.poll(() => part(frame, 'status').textContent()).toMatch(/was asked.*Check that/);
  expect(await part(frame, 'status').getAttribute('data-tone')).toBe('neutral');
  expect(await part(frame, 'done').isDisabled()).toBe(true);
  expect(downloads).toEqual([]);
});

test.each(['new-key', 'copy', 'acknowledge'])(
  'Select All and Copy on %s copy the key alone',
  async (name) => {
    const { page, syncline } = await openShared();
    await press(page, 'trigger', 'confirm');
    await focusIs(page, 'copy');
    await part(page, name).focus();
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.press('ControlOrMeta+C');
    expect(await clipboard(page)).toBe(syncline.keyOf());
  },
);

describe('what the host has under a button that goes away', () => {
  /** Puts a button of the host's behind the whole dialog, which counts whatever reaches it. */
  async function openOverHostButton() {
    // Not the shared page: there, the last test's guard against a second click would still be listening.
    const { page } = await open();
    await press(page, 'trigger');
    await page.evaluate(() => {
      const button = document.body.appendChild(document.createElement('button'));
      button.style.cssText = 'position:fixed;inset:0;width:100%;height:100%';
      window.heard = [];
      for (const type of ['pointerdown', 'mousedown', 'click', 'dblclick'])
        button.addEventListener(type, () => window.heard.push(type));
    });
    return page;
  }

  test.each([
    ['done', ['confirm', 'acknowledge']],
    ['cancel', []],
  ])('hears nothing of a double click on %s, and hears the next click', async (name, before) => {
    const page = await openOverHostButton();
    await press(page, ...before);
    await part(page, name).dblclick({ delay: 30 });
    await closed(page);
    expect(await page.evaluate(() => window.heard)).toEqual([]);
    await page.mouse.click(5, 5);
    expect(await page.evaluate(() => window.heard)).toEqual(['pointerdown', 'mousedown', 'click']);
  });

  test('is not pressed by an Enter that is held on Done', async () => {
    const { page } = await open();
    await press(page, 'trigger', 'confirm', 'acknowledge');
    await part(page, 'done').focus();
    await page.keyboard.down('Enter');
    await focusIs(page, 'trigger');
    for (let repeat = 0; repeat < 5; repeat++) await page.keyboard.down('Enter');
    expect(await part(page, 'dialog').count()).toBe(0);
  });
});

test('the key stays through Escape, an outside click, and an unmount', async () => {
  const { page, syncline } = await openShared();
  await press(page, 'trigger', 'confirm');
  await part(page, 'new-key').waitFor();
  await page.keyboard.press('Escape');
  await page.mouse.click(2, 2);
  expect(await part(page, 'new-key').textContent()).toBe(syncline.keyOf());

  await page.evaluate(() => window.show({ component: null }));
  await closed(page);
  await page.locator('#after').click();
  await page.evaluate(() => window.show({ component: 'RegenerateKeyButton' }));
  expect(await part(page, 'new-key').textContent()).toBe(syncline.keyOf());
});

test('leaving asks first, from the request until Done', async () => {
  const { page, site, syncline } = await open({ fault: 'hang' });
  let asked = 0;
  page.on('dialog', (dialog) => dialog.dismiss().then(() => asked++));
  const leave = () => page.evaluate(() => void setTimeout(() => location.assign('/?left')));

  await press(page, 'trigger', 'confirm');
  await expect.poll(site.posts).toBe(1);
  await leave();
  await expect.poll(() => asked).toBe(1);
  syncline.release();
  await part(page, 'new-key').waitFor();
  await leave();
  await expect.poll(() => asked).toBe(2);

  await press(page, 'acknowledge', 'done');
  await leave();
  await page.waitForURL(/left/);
  expect(asked).toBe(2);
});

test('the outlet shows the key after a 401 handler has emptied storage and changed the route', async () => {
  const wrapper = { lang: 'he', dir: 'rtl', style: { '--keyturn-surface': 'rgb(1, 2, 3)' } };
  const { page, site, syncline } = await open({ fault: 'hang', props: { outlet: true, wrapper } });
  await press(page, 'trigger', 'confirm');
  await expect.poll(site.posts).toBe(1);
  await page.evaluate(() => {
    localStorage.clear();
    window.show({ component: null, outlet: true });
  });
  await part(page, 'root').waitFor({ state: 'detached' });
  syncline.release();
  await part(page, 'not-saved').waitFor();
  const look = (dialog) => [dialog.lang, dialog.dir, getComputedStyle(dialog).backgroundColor];
  expect(await part(page, 'dialog').evaluate(look)).toEqual(['he', 'rtl', 'rgb(1, 2, 3)']);
  await focusIs(page, 'copy');
  await press(page, 'copy', 'done');
  expect(await clipboard(page)).toBe(syncline.keyOf());
  await page.locator('#after').click();
  expect(page.problems).toEqual([]);
});
