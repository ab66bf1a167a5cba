import { describe, expect, test } from 'vitest';
import { maskKey } from '../../src/core/index.js';
import { closed, outcome, part, press, stored, wholeFlow } from '../support/site.js';
import { useHost } from './host.js';

const openHost = useHost();

/** `secondTab` waits until its card has checked the key. After a rotation that check gets a 401, and turns the trigger off. */
async function open(options) {
  const opened = await openHost(options);
  async function secondTab() {
    const tab = await opened.secondTab();
    await expect.poll(() => opened.syncline.requests.length, { message: 'one check from each tab' }).toBe(2);
    return tab;
  }
  return { ...opened, secondTab };
}

test('a second tab is busy during a rotation, then follows it', async () => {
  const { page, site, syncline, secondTab } = await open({ fault: 'hang' });
  const tab = await secondTab();
  await press(page, 'trigger', 'confirm');
  await expect.poll(site.posts).toBe(1);
  await press(tab, 'trigger', 'confirm');
  expect(await outcome(tab)).toBe('busy');
  expect(site.posts()).toBe(1);

  syncline.release();
  expect(await part(page, 'new-key').textContent()).toBe(syncline.keyOf());
  await press(tab, 'cancel');
  await expect.poll(() => part(tab, 'current-key').textContent()).toBe(maskKey(syncline.keyOf()));
  expect(await tab.content()).not.toContain(syncline.keyOf());
});

test('closing the tab that holds the lock frees it', async () => {
  const { page, site, secondTab } = await open();
  const tab = await secondTab();
  site.onPost(() => new Promise(() => {}));
  await press(page, 'trigger', 'confirm');
  await expect.poll(() => site.urls.join()).toContain('regenerate');
  await page.close();
  await expect.poll(() => tab.evaluate(async () => (await navigator.locks.query()).held)).toEqual([]);
  site.handle = site.syncline.handle;
  await wholeFlow(tab, site);
});

test('on plain http, with no lock, the tab that loses learns that the key was replaced', async () => {
  const { page, site, syncline, secondTab } = await open({ plain: true, fault: 'hang' });
  const tab = await secondTab();
  expect(await tab.evaluate(() => navigator.locks)).toBeUndefined();
  await press(page, 'trigger', 'confirm');
  await expect.poll(site.posts).toBe(1);
  await press(tab, 'trigger', 'confirm');
  expect(await outcome(tab)).toBe('unauthorized');

  syncline.release();
  await expect.poll(() => outcome(tab)).toBe('changed_elsewhere');
  expect(await part(page, 'new-key').textContent()).toBe(syncline.keyOf());
  expect(await stored(tab)).toBe(syncline.keyOf());
});

test('a sign-out in another tab is not undone by a key that arrives later', async () => {
  const { page, site, syncline, secondTab } = await open({ fault: 'hang' });
  const tab = await secondTab();
  await press(page, 'trigger', 'confirm');
  await expect.poll(site.posts).toBe(1);
  await tab.evaluate(() => localStorage.clear());
  await expect.poll(() => stored(page)).toBeNull();
  syncline.release();
  await part(page, 'not-saved').waitFor();
  expect(await part(page, 'new-key').textContent()).toEqual(syncline.keyOf());
  expect(await stored(page)).toBeNull();
});

test('full storage keeps the key on screen, and takes it once there is room', async () => {
  // Shorter than the new key, so that the new one needs room.
  const { page, syncline, oldKey } = await open({ apiKey: 'sk_user_short' });
  await page.evaluate(() => {
    localStorage.setItem('filler', '');
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      // Large pieces get an entry each, which is faster. Small ones share one, since a new name takes room too.
      const name = size > 2 ** 10 ? `filler ${size}` : 'filler';
      try {
        localStorage.setItem(name, (localStorage.getItem(name) ?? '') + 'x'.repeat(size));
      } catch {
        // Try a smaller piece.
      }
    }
  });
  await press(page, 'trigger', 'confirm');
  await part(page, 'not-saved').waitFor();
  expect(await part(page, 'new-key').textContent()).toEqual(syncline.keyOf());
  expect(await stored(page)).toEqual(oldKey);
  await page.evaluate(() => {
    for (const name of Object.keys(localStorage))
      if (name.startsWith('filler')) localStorage.removeItem(name);
  });
  await press(page, 'save-again');
  await expect.poll(() => stored(page)).toBe(syncline.keyOf());
});

test('storage that throws when merely read gives a message', async () => {
  const { page } = await open({
    before: (page) =>
      page.addInitScript(() =>
        Object.defineProperty(window, 'localStorage', {
          get() {
            throw new DOMException('Access is denied', 'SecurityError');
          },
        }),
      ),
  });
  expect(await part(page, 'notice').textContent()).toContain('Your key could not be read.');
  expect(page.problems).toEqual([]);
});

describe('while a tab shows its new key', () => {
  async function reveal(options) {
    const opened = await open(options);
    const tab = await opened.secondTab();
    await press(opened.page, 'trigger', 'confirm');
    const newKey = await part(opened.page, 'new-key').textContent();
    await expect.poll(() => stored(tab)).toBe(newKey);
    return { ...opened, tab, newKey };
  }

  test('another tab is busy until Done', async () => {
    const { page, tab, site } = await reveal();
    await expect.poll(() => tab.evaluate(() => window.keyturn.waitForRotation())).not.toBeNull();
    await press(tab, 'trigger', 'confirm');
    expect(await outcome(tab)).toBe('busy');
    expect(site.posts()).toBe(1);
    await press(page, 'acknowledge', 'done');
    await press(tab, 'retry', 'confirm');
    expect(await part(tab, 'new-key').textContent()).toBe(site.syncline.keyOf());
  });

  test.each([
    [undefined, 'changed_elsewhere'],
    ['empty_answer', 'unauthorized'],
  ])('on plain http another tab can rotate (%s), and this one says %s', async (fault, code) => {
    const { page, tab, syncline, newKey } = await reveal({ plain: true });
    if (fault) syncline.failNext(fault);
    await press(tab, 'trigger', 'confirm');
    await expect.poll(() => outcome(page)).toBe(code);
    expect(await page.content()).not.toContain(newKey);
  });

  test('storage that another tab empties leaves the key, as not saved', async () => {
    const { page, tab, newKey } = await reveal();
    await tab.evaluate(() => localStorage.clear());
    await part(page, 'not-saved').waitFor();
    expect(await part(page, 'new-key').textContent()).toBe(newKey);
  });

  test.each([false, true])('clear() in another tab closes it (plain http: %s)', async (plain) => {
    const { page, tab, newKey } = await reveal({ plain });
    await tab.evaluate(() => window.clear());
    await closed(page);
    expect(await page.content()).not.toContain(newKey);
  });
});

test('waitForRotation gives a 401 handler the key that another tab is about to get', async () => {
  const { page, site, syncline, secondTab } = await open({ fault: 'hang' });
  const tab = await secondTab();
  await press(page, 'trigger', 'confirm');
  await expect.poll(site.posts).toBe(1);
  await tab.evaluate(() => void window.keyturn.waitForRotation().then((key) => (window.key = key)));
  await press(tab, 'trigger', 'cancel');
  expect(await tab.evaluate(() => window.key)).toBeUndefined();
  syncline.release();
  await expect.poll(() => tab.evaluate(() => window.key)).toBe(syncline.keyOf());
});

test('a second tab does not turn the day of a save into "or earlier"', async () => {
  const { page, secondTab } = await open();
  const tab = await secondTab();
  // As on a busy machine, the other tab gets the key well before its date, and answers after it.
  await tab.evaluate(() => {
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (...entry) {
      for (const until = Date.now() + 600; Date.now() < until;);
      setItem.apply(this, entry);
      window.hasWritten = true;
    };
  });
  await page.evaluate(() => {
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (name, value) {
      setItem.call(this, name, value);
      if (name === 'syncline_user_api_key') for (const until = Date.now() + 300; Date.now() < until;);
    };
  });
  await press(page, 'trigger', 'confirm', 'acknowledge', 'done');
  await tab.waitForFunction(() => window.hasWritten);
  for (const one of [tab, page]) await expect.poll(() => part(one, 'age').textContent()).toBe('Saved today');
});
