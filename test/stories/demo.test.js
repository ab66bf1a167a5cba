import { expect, test } from 'vitest';
import { maskKey } from '../../src/core/index.js';
import { useDemo } from '../support/demo.js';
import { closed, outcome, part, press, useChromium } from '../support/site.js';
import { openView } from './demoVisitor.js';

const VIEWS = ['browser', 'single', 'several', 'server'];
const OLD_KEY = `sk_user_${'0'.repeat(40)}`;

const newTab = useChromium();
// The cache that the demo of 0.4.0 leaves behind.
const demo = useDemo({
  'accounts.json': JSON.stringify([['old', { liveKey: OLD_KEY, vault: OLD_KEY, activity: { events: [] } }]]),
});
const open = async (view) => openView(demo, await newTab(), view);
const invitation = (page) => page.locator('.invitation p').textContent();

test('it opens on a working card and no other control, also for a visitor of the old demo', async () => {
  const page = await newTab({ url: demo.url, key: OLD_KEY });
  await page.context().addCookies([{ name: 'keyturn_demo', value: 'old', url: demo.url }]);
  await demo.visit(page);
  await part(page, 'current-key').waitFor();
  expect(await page.locator('.lead').textContent()).toMatch(/^Keyturn is a React.*Press Regenerate API Key/);
  expect(await page.locator('button:visible, select:visible').allTextContents()).toEqual([
    'Regenerate API Key',
  ]);
  await press(page, 'trigger', 'confirm', 'acknowledge', 'done');
  expect(page.problems).toEqual([]);
});

test.each([
  ['browser', /^failed$/, 'drop_after'],
  ['single', /^key_lost$/, 'rate_limited'],
  ['several', /^key_lost$/, 'refused'],
  ['server', /^sk_/, 'drop_after'],
])('the view %s invites a fault, and speaks only of the last request', async (view, result, nextFault) => {
  const { page, agrees, regenerate, setFault, reload } = await open(view);
  const [first] = await agrees();
  const second = await regenerate();
  await expect
    .poll(() => invitation(page))
    .toContain(`refuses ${maskKey(first)}, and accepts ${maskKey(second)}`);
  await page.locator('.invitation button').click();
  await page.getByText(/A fault is set.*Press Regenerate/).waitFor();
  expect(await regenerate()).toMatch(result);
  await setFault(nextFault);
  await regenerate();
  await reload();
  expect(await invitation(page)).not.toMatch(new RegExp(`${maskKey(first)}|fault`));
});

test('a restart keeps the keys of every view', async () => {
  const page = await newTab();
  const before = {};
  for (const view of VIEWS) {
    const { regenerate, agrees } = await openView(demo, page, view);
    await regenerate();
    before[view] = (await agrees()).sort();
  }
  expect(demo.read('vault.json')).not.toContain(before.server[0]);
  await page.goto('about:blank');
  await demo.restart();
  for (const view of VIEWS) {
    const { regenerate, agrees } = await openView(demo, page, view);
    expect((await agrees()).sort()).toEqual(before[view]);
    expect(await regenerate()).toMatch(/^sk_/);
  }
});

test('a revoke reaches a second tab and its verdict, and a first key can follow', async () => {
  const { page, button, confirm, reload } = await open('single');
  const other = await openView(demo, await page.context().newPage(), 'single');
  await other.page.getByText('Accepted', { exact: true }).waitFor();
  await press(page, 'revoke', 'confirm');
  await closed(page);
  expect(await other.agrees()).toEqual([]);
  await reload();
  await button('Create API Key').click();
  const key = await confirm();
  expect(await other.agrees()).toEqual([key]);
});

test('the browser asks before Back leaves a new key for another view', async () => {
  const { page } = await open('single');
  await page.getByRole('link', { name: 'Several keys' }).click();
  await part(page, 'key-item').locator('[data-keyturn=trigger]').first().click();
  await press(page, 'confirm');
  const key = await part(page, 'new-key').textContent();
  const asked = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => history.back()));
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).dismiss();
  expect(await part(page, 'new-key').textContent()).toBe(key);
});

test('the server’s view says so when its cookie is gone', async () => {
  const { page, button } = await open('server');
  await part(page, 'trigger').first().click();
  await page.context().clearCookies();
  await press(page, 'confirm');
  expect(await part(page, 'error').textContent()).toContain('You are signed out');
  await press(page, 'cancel');
  await page.locator('output', { hasText: 'No answer' }).waitFor({ state: 'attached' });
  await button('Sign in again').click();
  await page.locator('[data-keyturn=root][data-state=ready]').waitFor();
});

test('a session that a fault has ended comes back with the same key', async () => {
  const { page, agrees, button, setFault, settle } = await open('single');
  const before = await agrees();
  await setFault('signed_out');
  await press(page, 'trigger', 'confirm');
  expect(await outcome(page)).toBe('signed_out');
  await press(page, 'cancel');
  await Promise.all([page.waitForEvent('load'), button('Sign in again').click()]);
  expect(await settle()).toEqual(before);
});

test.each(['drop_after', 'late_rotation'])('an alarm that meets %s leaves the paste form', async (fault) => {
  const { page, button, setFault, reload } = await open('browser');
  await setFault(fault);
  await button('Raise a suspicious-activity alarm').click();
  await page.locator('[data-state=dead] [data-keyturn=key-input]').waitFor();
  await reload();
});

test('while an alarm’s answer waits, the card does not show the dead key as good', async () => {
  const { page, button, setFault, agrees } = await open('browser');
  await setFault('hang');
  await button('Raise a suspicious-activity alarm').click();
  await page.locator('[data-keyturn=root][data-state=dead]').waitFor();
  await button('Release the waiting answer').click();
  await page.locator('[data-keyturn=root][data-state=ready]').waitFor();
  await agrees();
});

test.each(['browser', 'server'])('in the view %s, the link for a lost key leads to one', async (view) => {
  const { page, agrees, setFault } = await open(view);
  await setFault('drop_after');
  await press(page, 'trigger', 'confirm');
  const inDialog = (name) => part(page, 'dialog').locator(`[data-keyturn=${name}]`);
  const [account] = await Promise.all([page.context().waitForEvent('page'), inDialog('get-key').click()]);
  await account.getByRole('button', { name: 'Get a key from the account' }).click();
  const key = await account.getByLabel('Copy this').inputValue();
  await account.close();
  await inDialog('key-input').fill(key);
  await inDialog('key-submit').click();
  await closed(page);
  await page.locator('[data-keyturn=root][data-state=ready]').waitFor();
  expect(await agrees()).toEqual([key]);
});

test('an answer that waits is released from the controls', async () => {
  const { page, agrees, setFault } = await open('single');
  const other = await openView(demo, await page.context().newPage(), 'single');
  await setFault('hang');
  await press(page, 'trigger', 'confirm');
  await other.button('Release the waiting answer').click();
  const key = await part(page, 'new-key').textContent();
  expect(await agrees()).toEqual([key]);
});

test('a fault waits for the call that it concerns', async () => {
  const { page, regenerate, setFault, agrees } = await open('several');
  await setFault('refused_name');
  expect(await regenerate()).toMatch(/^sk_/);
  await part(page, 'rename').first().click();
  await part(page, 'name-input').fill('Root');
  await press(page, 'confirm');
  await page.getByText('That name is not allowed.').first().waitFor();
  await press(page, 'confirm');
  await part(page, 'key-name').getByText('Root').waitFor();
  expect(await agrees()).toHaveLength(3);
});
