import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { clipboard, closed, focusIs, part, press, wholeFlow } from '../support/site.js';
import { useHost } from './host.js';

const open = useHost();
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
  const { page, syncline } = await open();
  const started = page.waitForEvent('download');
  await press(page, 'trigger', 'confirm', 'download');
  const download = await started;
  expect(readFileSync(await download.path(), 'utf8')).toBe(syncline.keyOf());
  expect(download.suggestedFilename()).toBe('api-key.txt');
  expect(download.url()).not.toContain(syncline.keyOf());
});

test('the key stays through Escape, an outside click, and an unmount', async () => {
  const { page, syncline } = await open();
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
