import { expect, test } from 'vitest';
import { closed, focusIs, part, press, type } from '../support/site.js';
import { useHost } from './host.js';
import { useSharedPage } from './sharedPage.js';

const open = useHost();
const openShared = useSharedPage();

test('the whole flow by keyboard: focus starts on Cancel, is trapped, never drops, and returns', async () => {
  const { page, syncline } = await open({ fault: 'hang' });
  await type(page, ['Tab', 'trigger'], ['Enter', 'cancel'], ['Escape', 'trigger'], ['Space', 'cancel']);
  const dialog = page.getByRole('alertdialog', {
    name: 'Regenerate API Key?',
    description: /cannot be undone/,
  });
  expect(await dialog.getAttribute('aria-modal')).toBe('true');
  await type(page, ['Tab', 'confirm'], ['Tab', 'cancel'], ['Shift+Tab', 'confirm'], ['Enter', 'confirm']);
  await expect.poll(() => page.getByRole('status').textContent()).toContain('Regenerating');
  await type(page, ['Escape', 'confirm']);

  await expect.poll(() => syncline.requests.at(-1).method).toBe('POST');
  syncline.release();
  await focusIs(page, 'copy');
  await type(page, ['Enter', 'copy']);
  await expect.poll(() => page.getByRole('status').textContent()).toContain('clipboard');
  await type(page, ['Tab', 'download'], ['Tab', 'acknowledge'], ['Tab', 'done'], ['Enter', 'trigger']);
});

test('an error takes focus and is announced; Try Again returns to Cancel', async () => {
  const { page } = await openShared({ fault: 'server_error' });
  await press(page, 'trigger', 'confirm');
  expect(await page.getByRole('alert').textContent()).toContain('still worked');
  await focusIs(page, 'cancel');
  await type(page, ['Tab', 'retry'], ['Enter', 'cancel'], ['Tab', 'confirm']);
});

test('a held Enter opens the question and goes no further', async () => {
  const { page, site } = await open();
  await part(page, 'trigger').focus();
  for (let repeat = 0; repeat < 20; repeat++) await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  expect(await part(page, 'dialog').getAttribute('data-step')).toBe('confirm');
  expect(site.posts()).toBe(0);
});

test('a held Enter on Confirm sends one request, and acknowledges nothing', async () => {
  const { page, site } = await open();
  await press(page, 'trigger');
  await part(page, 'confirm').focus();
  while (!(await part(page, 'new-key').count())) await page.keyboard.down('Enter');
  for (let repeat = 0; repeat < 20; repeat++) await page.keyboard.down('Enter');
  expect(await part(page, 'acknowledge').isChecked()).toBe(false);
  expect(site.posts()).toBe(1);
});

test('a double click on Confirm sends one request', async () => {
  const { page, site } = await open();
  await press(page, 'trigger');
  await part(page, 'confirm').dblclick();
  await part(page, 'new-key').waitFor();
  expect(site.posts()).toBe(1);
});

test('a double click on Try Again does not confirm what appears under it', async () => {
  const { page, site } = await open({ fault: 'server_error' });
  await press(page, 'trigger', 'confirm', 'retry');
  await part(page, 'confirm').hover();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  expect(await part(page, 'dialog').getAttribute('data-step')).toBe('confirm');
  expect(site.posts()).toBe(1);
});

test('when the reminder ends with its rotation, Tab goes on from where it stood', async () => {
  const { page } = await openShared({ props: { component: 'RotationReminder', maxAgeDays: -1 } });
  await press(page, 'rotate-now', 'confirm', 'acknowledge');
  await page.evaluate(() => window.show({ component: 'RotationReminder' }));
  await press(page, 'done');
  await closed(page);
  await expect.poll(() => page.evaluate(() => document.activeElement.textContent)).toBe('Reminder closed.');
  await type(page, ['Tab', 'after']);
});

test('focus that the host’s script takes comes back, and Escape still closes', async () => {
  const { page } = await openShared();
  await press(page, 'trigger');
  await focusIs(page, 'cancel');
  await page.locator('#after').evaluate((button) => button.focus());
  await focusIs(page, 'cancel');
  await page.keyboard.press('Escape');
  await closed(page);
  expect(page.problems).toEqual([]);
});
