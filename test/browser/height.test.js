// The dialog is as tall as its content, up to the screen, and then its body scrolls.
import { describe, expect, test } from 'vitest';
import { cutOff, inDialog } from '../support/sight.js';
import { focusIs, part, press } from '../support/site.js';
import { refuseSaves, useSharedPage } from './sharedPage.js';

const openShared = useSharedPage();
const at = (width, height, options) => openShared({ ...options, context: { viewport: { width, height } } });
const box = (page, name) =>
  (name === 'dialog' ? part(page, name) : inDialog(page, name)).first().boundingBox();
const more = (page) => expect.poll(() => part(page, 'body').getAttribute('data-more'));
const SCREENS = [
  [1280, 800],
  [1066, 380],
  [360, 740],
  [640, 300],
  [320, 256],
];

const options = ['read', 'write', 'admin'].map((value) => ({
  value,
  label: value,
  description: `May ${value}.`,
}));
const fields = [
  { name: 'place', label: 'Environment', type: 'select', options },
  { name: 'scopes', label: 'Scopes', type: 'checkboxes', required: true, options },
];

async function openForm(page) {
  await page.evaluate((fields) => {
    const service = window.createMockKeyService({ fields, lifetimeDays: [30, null] });
    window.show({ component: 'ApiKeys', service });
  }, fields);
  await press(page, 'create');
}

async function expectStill(page, name, result) {
  const before = await box(page, name);
  await press(page, name);
  await inDialog(page, result).first().waitFor();
  expect(await box(page, name), name).toEqual(before);
}

test('the question is as high in a frame of 380 px as on a tall screen', async () => {
  const { page } = await at(1066, 900);
  await press(page, 'trigger');
  const { height } = await box(page, 'dialog');
  await page.setViewportSize({ width: 1066, height: 380 });
  expect((await box(page, 'dialog')).height).toBe(height);
  expect(height).toBeLessThan(210);
});

test.each([
  [1280, 800],
  [360, 740],
])('a form with three scopes is whole at %i x %i', async (width, height) => {
  const { page } = await at(width, height);
  await openForm(page);
  expect(await cutOff(page, 'title', 'name-input', 'options', 'confirm')).toEqual([]);
  await more(page).toBeNull();
});

test('a form that does not fit takes the screen, and marks each edge with more beyond it', async () => {
  const { page } = await at(360, 480);
  await openForm(page);
  const cue = (side) =>
    part(page, 'body').evaluate((body, side) => getComputedStyle(body, side).content !== 'none', side);
  expect((await box(page, 'dialog')).height).toBe(456);
  await more(page).toBe('below');
  expect({ above: await cue('::before'), below: await cue('::after') }).toEqual({
    above: false,
    below: true,
  });
  await part(page, 'body').evaluate((body) => (body.scrollTop = 9999));
  await more(page).toBe('above');
  expect({ above: await cue('::before'), below: await cue('::after') }).toEqual({
    above: true,
    below: false,
  });
  const [title, body] = [await box(page, 'title'), await box(page, 'body')];
  expect(body.y - title.y - title.height).toBeGreaterThanOrEqual(8);
});

test('a group’s label is as near to its first option as a field’s is to its control', async () => {
  const { page } = await at(1280, 800);
  await openForm(page);
  const gap = async (label, control) => {
    const { y, height } = await page
      .getByText(label, { exact: true })
      .locator('xpath=ancestor-or-self::*[@data-keyturn][1]')
      .boundingBox();
    return (await box(page, control)).y - y - height;
  };
  expect(Math.abs((await gap('Scopes', 'option')) - (await gap('Name', 'name-input')))).toBeLessThan(4);
});

describe.each(SCREENS)('at %i x %i', (width, height) => {
  test.each([48, 2000])(
    'with a key of %i characters, every button and each result is in sight, and none moves',
    async (length) => {
      const { page, site } = await at(width, height);
      site.onPost(async () => Response.json({ success: true, api_key: 'sk_user_'.padEnd(length, 'Wx9') }));
      await press(page, 'trigger', 'confirm');
      await focusIs(page, 'copy');
      const pinned = ['title', 'new-key', 'copy', 'download', 'acknowledge', 'done'];
      expect(await cutOff(page, ...pinned)).toEqual([]);
      await expectStill(page, 'copy', 'status][data-tone=success');
      expect(await cutOff(page, ...pinned, 'status')).toEqual([]);
      await expectStill(page, 'download', 'status][data-tone=neutral');
      expect(await cutOff(page, ...pinned, 'status')).toEqual([]);
      expect((await box(page, 'status')).y).toBeLessThan((await box(page, 'copy')).y);
    },
  );

  test('Confirm stays under the pointer when it finds mistakes', async () => {
    const { page } = await at(width, height);
    await openForm(page);
    await expectStill(page, 'confirm', 'key-problem] [data-icon=stop');
    expect(await cutOff(page, 'title', 'name-input', 'confirm')).toEqual([]);
  });
});

test('on a laptop, Copy is beside the key, and neither step keeps room empty', async () => {
  const { page } = await at(1366, 768);
  const gap = async (above, below) => {
    const [first, second] = [await box(page, above), await box(page, below)];
    return second.y - first.y - first.height;
  };
  await press(page, 'trigger');
  expect(await gap('description', 'confirm')).toBeLessThanOrEqual(16);
  await press(page, 'confirm');
  await focusIs(page, 'copy');
  expect(await gap('description', 'new-key')).toBeLessThanOrEqual(16);
  expect(await gap('new-key', 'done')).toBeLessThanOrEqual(16);
  const [key, copy] = [await box(page, 'new-key'), await box(page, 'copy')];
  expect(copy.x - key.x - key.width).toBe(8);
  expect(copy.y + copy.height / 2).toBeCloseTo(key.y + key.height / 2, 0);
});

test('a dialog that was held still is centred again on the next step, and in a new size of window', async () => {
  const { page } = await at(1280, 800);
  const middle = async () => box(page, 'dialog').then(({ y, height }) => Math.round(y + height / 2));
  await press(page, 'trigger', 'confirm');
  await focusIs(page, 'copy');
  expect(await middle()).toBe(400);
  await press(page, 'copy');
  await page.setViewportSize({ width: 800, height: 400 });
  await expect.poll(middle).toBe(200);
});

test('a form that grew under the pointer takes the whole screen once the pointer has left', async () => {
  const { page } = await at(360, 740);
  await openForm(page);
  await expectStill(page, 'confirm', 'key-problem] [data-icon=stop');
  await more(page).not.toBeNull();
  await page.mouse.move(0, 0);
  await more(page).toBeNull();
});

test('Copy beside an extra value stays under the pointer too', async () => {
  const { page } = await at(360, 740);
  await page.evaluate(() => {
    const extrasOf = () => [{ label: 'Access key ID', value: 'KT123' }];
    window.show({ component: 'ApiKeys', service: window.createMockKeyService({ names: 'none', extrasOf }) });
  });
  await press(page, 'create', 'confirm');
  await expectStill(page, 'copy-extra', 'status][data-tone=neutral');
});

test('a warning comes into sight with its button', async () => {
  const { page } = await at(1066, 380);
  await refuseSaves(page);
  await press(page, 'trigger', 'confirm');
  await part(page, 'not-saved').waitFor();
  expect(await cutOff(page, 'save-again', 'copy', 'done')).toEqual([]);
});

async function reveal(width, height, { hasTouch } = {}) {
  const context = { viewport: { width, height }, hasTouch, isMobile: hasTouch };
  const { page } = await openShared({ context });
  await press(page, 'trigger', 'confirm');
  await part(page, 'new-key').waitFor();
  return page;
}

test.each([
  [1366, 768],
  [360, 740],
])('at %i x %i, Escape moves nothing under the pointer', async (width, height) => {
  const page = await reveal(width, height);
  await part(page, 'copy').hover();
  const before = await box(page, 'copy');
  await page.keyboard.press('Escape');
  await inDialog(page, 'status][data-tone=warning').waitFor();
  expect(await box(page, 'copy')).toEqual(before);
});

test('on a phone, Copy’s label is level with Download’s', async () => {
  const page = await reveal(360, 740, { hasTouch: true });
  const top = async (name) => (await part(page, name).locator('span').last().boundingBox()).y;
  expect(await top('copy')).toBeCloseTo(await top('download'), 0);
});

test.each([[360, 740]])(
  'at %i x %i, a form is not kept small by a pointer that only passed a button',
  async (width, height) => {
    const heightAfter = async (passes) => {
      const { page } = await at(width, height);
      await openForm(page);
      await page.mouse.move(0, 0);
      if (passes) await part(page, 'cancel').hover();
      await part(page, 'name-input').click();
      await page.keyboard.press('Enter');
      await inDialog(page, 'key-problem] [data-icon=stop').first().waitFor();
      await page.waitForTimeout(200);
      return [(await box(page, 'dialog')).height, await part(page, 'body').getAttribute('data-more')];
    };
    expect(await heightAfter(true)).toEqual(await heightAfter(false));
  },
);

test.each(['acknowledge', 'done'])('Escape does not move %s under the pointer', async (name) => {
  const { page } = await at(1366, 768);
  await part(page, 'trigger').click();
  await page.mouse.move(0, 0);
  await part(page, 'confirm').press('Enter');
  await focusIs(page, 'copy');
  const before = await box(page, name);
  await page.mouse.move(before.x + before.width / 2, before.y + before.height / 2);
  await page.keyboard.press('Escape');
  await inDialog(page, 'status][data-tone=warning').waitFor();
  expect(await box(page, name)).toEqual(before);
});
