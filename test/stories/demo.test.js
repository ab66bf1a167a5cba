import { expect, test } from 'vitest';
import { maskKey } from '../../src/core/index.js';
import { useDemo } from '../support/demo.js';
import { clipboard, closed, outcome, part, press, stored, useChromium } from '../support/site.js';

const newTab = useChromium();
const demo = useDemo();

async function visit() {
  const page = await newTab();
  await demo.visit(page);
  await part(page, 'current-key').waitFor();
  await unfold(page);
  return page;
}

const unfold = (page) => page.getByText('Demo controls', { exact: true }).click();

async function goTo(page, view) {
  await page.getByRole('link', { name: view }).click();
  await page.locator('[aria-current]', { hasText: view }).waitFor();
  await unfold(page);
}

test('it opens on the card, with no other control, and invites a fault after the first regenerate', async () => {
  const page = await newTab();
  await demo.visit(page);
  await part(page, 'current-key').waitFor();
  expect(await page.locator('h1').textContent()).toMatch(/^Keyturn is a React kit.*Press Regenerate API Key/);
  expect(await page.locator('button:visible, select:visible').allTextContents()).toEqual([
    'Regenerate API Key',
  ]);
  await press(page, 'trigger', 'confirm', 'acknowledge', 'done');
  await page.getByRole('button', { name: 'Make the next request fail' }).click();
  await page.getByText('A fault is set').waitFor();
  await press(page, 'trigger', 'confirm');
  expect(await outcome(page)).toBe('failed');
  await press(page, 'cancel');
  await page.getByText('Keyturn checked your key').waitFor();
});

async function call(page, which, status) {
  await page.getByRole('button', { name: `Call with the ${which} key` }).click();
  await expect
    .poll(() => page.getByLabel(`Call with the ${which} key: result`).textContent())
    .toContain(status);
}

async function rotate(page, opener = part(page, 'trigger')) {
  await opener.click();
  await press(page, 'confirm');
  const key = await part(page, 'new-key').textContent();
  await press(page, 'copy', 'done');
  await closed(page);
  expect(await clipboard(page)).toEqual(key);
  expect(await stored(page)).toEqual(key);
  expect(await page.content()).not.toContain(key);
  await call(page, 'old', '401');
  await call(page, 'current', '200');
}

test.each([
  ['One key for each user', 'cancel', 'Keyturn found that out'],
  ['Several keys', 'cancel', 'Keyturn found that out'],
  ['Key on your server', 'acknowledge done', 'fetched the new key again'],
])('%s invites a fault too, and then says what happened', async (view, close, afterwards) => {
  const page = await visit();
  await goTo(page, view);
  async function regenerate(parts) {
    await page.locator('[data-keyturn=trigger]:not([aria-disabled])').first().click();
    await press(page, 'confirm');
    await page.locator('[data-step=reveal], [data-step=error]').waitFor();
    await press(page, ...parts.split(' '));
  }
  await regenerate('acknowledge done');
  await page.getByRole('button', { name: 'Cut the connection' }).click();
  await page.getByText('A fault is set').waitFor();
  await regenerate(close);
  await expect.poll(() => page.locator('.invitation').textContent()).toContain(afterwards);
});

test('npm start: two rotations, a reload and a restart', async () => {
  const page = await visit();
  await rotate(page);
  await rotate(page);
  expect(page.problems.filter((problem) => !problem.includes('401'))).toEqual([]);
  await page.reload();
  await unfold(page);
  await call(page, 'current', '200');

  await page.goto('about:blank');
  await demo.restart();
  await page.goto(demo.url);
  await unfold(page);
  await call(page, 'current', '200');
  await rotate(page);
});

test('the button alone and the dialog alone do the same job', async () => {
  const page = await visit();
  await page.getByLabel('RegenerateKeyButton').check();
  await rotate(page);
  await page.getByLabel('ConfirmRegenerateDialog').check();
  await rotate(page, page.getByRole('button', { name: 'Regenerate API Key' }));
});

test('the fault panel picks the next answer, and leads back to a working key', async () => {
  const page = await visit();
  await page.getByLabel('Next request').selectOption('empty_answer');
  await expect.poll(() => page.getByLabel('Next request').inputValue()).toBe('empty_answer');
  await press(page, 'trigger', 'confirm');
  expect(await outcome(page)).toBe('key_lost');
  await press(page, 'cancel');
  await page.getByRole('button', { name: 'Get a key from the account' }).click();
  await part(page, 'key-input').fill(await page.getByLabel('Paste this into the card').inputValue());
  await press(page, 'key-submit');
  await call(page, 'current', '200');
});

test('an aged key gets the reminder; an alarm rotates on the server and the page recovers', async () => {
  const page = await visit();
  await page.getByRole('button', { name: 'Age the key' }).click();
  await expect.poll(() => part(page, 'age').textContent()).toContain('91 days ago');
  await rotate(page, part(page, 'rotate-now'));
  expect(await part(page, 'reminder').count()).toBe(0);
  await page.locator('summary', { hasText: 'api_key_regenerated reminder' }).waitFor();

  const before = await stored(page);
  await page.getByRole('button', { name: 'Raise a suspicious-activity alarm' }).click();
  await page.locator('summary', { hasText: 'api_key_auto_regenerated suspicious_activity' }).waitFor();
  await expect.poll(() => stored(page)).not.toBe(before);
  const alert = await page.locator('section', { hasText: 'Alert email' }).textContent();
  expect(alert).toContain(maskKey(await stored(page)));
  expect(await page.content()).not.toContain(await stored(page));
  await call(page, 'old', '401');
  await call(page, 'current', '200');
});

test('the list: create, lose an answer, and revoke the unseen key', async () => {
  const page = await visit();
  await goTo(page, 'Several keys');
  await press(page, 'create');
  await page.keyboard.type('Deploy\n');
  const key = await part(page, 'new-key').textContent();
  await press(page, 'copy', 'done');
  await page.getByLabel('Paste a key').fill(key);
  await page.getByText('Accepted').waitFor();

  await page.getByLabel('Next request').selectOption('drop_after');
  await page.getByRole('button', { name: /Regenerate Deploy/ }).click();
  await press(page, 'confirm');
  expect(await outcome(page)).toBe('key_lost');
  await press(page, 'cancel');
  await page.locator('[data-state=unseen] [data-keyturn=revoke]').click();
  await press(page, 'confirm');
  await expect
    .poll(() => page.evaluate(() => document.activeElement.textContent))
    .toMatch(/^Deploy.*was revoked/);
});

test('one key behind a session: the first key, a lost answer, and Try Again', async () => {
  const page = await visit();
  await goTo(page, 'One key for each user');
  await page.getByRole('button', { name: 'Start with no key' }).click();
  await page.getByRole('button', { name: 'Create API Key' }).click();
  await press(page, 'confirm', 'acknowledge', 'done');
  await page.getByLabel('Next request').selectOption('drop_after');
  await press(page, 'trigger', 'confirm');
  expect(await part(page, 'error').getAttribute('data-code')).toBe('key_lost');
  await press(page, 'retry', 'confirm');
  const key = await part(page, 'new-key').textContent();
  await press(page, 'acknowledge', 'done');
  expect(await part(page, 'current-key').textContent()).toBe(maskKey(key));
  expect(page.problems.filter((problem) => !problem.includes('Keyturn: regenerate failed'))).toEqual([]);
});

test('the key on the server: the answer is lost, and the key is shown all the same', async () => {
  const page = await visit();
  await goTo(page, 'Key on your server');
  await page.getByLabel('Next request').selectOption('lose_answer');
  await expect.poll(() => page.getByLabel('Next request').inputValue()).toBe('lose_answer');
  await press(page, 'trigger', 'confirm');
  const key = await part(page, 'new-key').textContent();
  await press(page, 'acknowledge', 'done');
  await expect.poll(() => part(page, 'current-key').textContent()).toBe(maskKey(key));
  await expect
    .poll(() => page.locator('section summary').first().textContent())
    .toContain('api_key_regenerated');
  expect(page.problems.join()).toContain('ERR_EMPTY_RESPONSE');
});

test('the switches for dark and for a preset change the card', async () => {
  const page = await visit();
  const background = () => part(page, 'root').evaluate((root) => getComputedStyle(root).backgroundColor);
  await page.getByRole('switch', { name: 'Dark' }).check();
  expect(await background()).toBe('rgb(18, 18, 18)');
  await page.getByLabel('Preset').selectOption('paper');
  expect(await background()).toBe('rgb(255, 250, 240)');
});
