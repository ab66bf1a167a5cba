import { expect, test } from 'vitest';
import { maskKey } from '../../src/core/index.js';
import { useDemo } from '../support/demo.js';
import { clipboard, closed, part, press, stored, useChromium } from '../support/site.js';
import { openView } from './demoVisitor.js';

const newTab = useChromium();
const demo = useDemo();

const A_KEY = /^sk_/;
const background = (page) => part(page, 'root').evaluate((root) => getComputedStyle(root).backgroundColor);

/** Ticks a box whose state the backend keeps. */
async function tick(page, label) {
  await page.getByLabel(label).click();
  await expect.poll(() => page.getByLabel(label).isChecked()).toBe(true);
}

const mainJob = (opener) =>
  async function ({ page }, label) {
    await page.getByLabel(label).check();
    await page.getByRole('button', { name: 'Age the key' }).click();
    await part(page, 'reminder').waitFor();
    await opener(page).click();
    await press(page, 'confirm');
    const key = await part(page, 'new-key').textContent();
    await press(page, 'copy', 'done');
    await closed(page);
    expect([await clipboard(page), await stored(page)]).toEqual([key, key]);
    expect(await page.content()).not.toContain(key);
  };

/** How to use each control, by its label, and what must then show. They are played in this order. */
const PLAYS = {
  RegenerateKeyButton: mainJob((page) => part(page, 'trigger')),
  ConfirmRegenerateDialog: mainJob((page) => page.getByRole('button', { name: 'Regenerate API Key' })),
  SecuritySettings: mainJob((page) => part(page, 'trigger')),
  async 'Age the key to 91 days'({ page, button, regenerate }, label) {
    await button(label).click();
    await expect.poll(() => part(page, 'age').textContent()).toContain('91 days ago');
    expect(await regenerate(part(page, 'rotate-now'))).toMatch(A_KEY);
    await page.locator('summary', { hasText: 'api_key_regenerated reminder' }).waitFor();
  },
  async 'Raise a suspicious-activity alarm'({ page, button }, label) {
    const before = await stored(page);
    await button(label).click();
    await expect.poll(() => stored(page)).not.toBe(before);
    const email = page.locator('section', { hasText: 'alert email' });
    await expect.poll(() => email.textContent()).toContain(maskKey(await stored(page)));
  },
  async 'Get a key from the account'({ page, button, agrees }, label) {
    await button(label).click();
    const key = await page.getByLabel('Copy this').inputValue();
    await agrees();
    await part(page, 'key-input').fill(key);
    await press(page, 'key-submit');
    await page.locator('[data-keyturn=root][data-state=ready]').waitFor();
  },
  async 'The key can be read back'({ page, agrees, button }, label) {
    await tick(page, label);
    const [key] = await agrees();
    await button('Show').click();
    await part(page, 'root').getByText(key).waitFor();
    await button('Hide').click();
  },
  async 'Each key has scopes'({ page }, label) {
    await tick(page, label);
    await part(page, 'key-values').getByText('Projects').first().waitFor();
  },
  async 'Names are'({ page, confirm }, label) {
    await page.getByLabel(label).selectOption('unique');
    await expect.poll(() => page.getByLabel(label).inputValue()).toBe('unique');
    await press(page, 'create');
    await part(page, 'name-input').fill('CI');
    await press(page, 'confirm');
    await page.getByText('Another key has this name').first().waitFor();
    await part(page, 'name-input').fill('Deploy');
    expect(await confirm()).toMatch(A_KEY);
  },
  async 'A new key comes with an ID and an .env line'({ page }, label) {
    await tick(page, label);
    await part(page, 'trigger').first().click();
    await press(page, 'confirm');
    await page.getByText(`API_KEY=${await part(page, 'new-key').textContent()}`).waitFor();
    await press(page, 'acknowledge', 'done');
  },
  async 'The kit regenerates by create and revoke'({ page, regenerate }, label) {
    await tick(page, label);
    const revoke = page.waitForRequest((request) => request.method() === 'DELETE');
    expect(await regenerate()).toMatch(A_KEY);
    await revoke;
    await page.getByText(/now refuses \S+ and accepts \S+ and 3 other keys/).waitFor();
  },
  async 'Add 37 keys'({ page, button }, label) {
    await button(label).click();
    await page.getByText('41 keys').first().waitFor();
  },
  async 'Paste a key to see if the backend accepts it'({ page, agrees, regenerate }, label) {
    const key = await regenerate();
    for (const [text, verdict] of [
      [` ${key} `, 'Accepted'],
      [key.slice(0, -1), 'Refused'],
    ]) {
      await page.getByLabel(label).fill(text);
      await page.locator('output', { hasText: verdict }).waitFor();
    }
    await agrees();
  },
  async 'Next request'({ view, setFault, regenerate }) {
    await setFault(view === 'server' ? 'server_error' : 'drop_before');
    expect(await regenerate()).toBe('failed');
  },
  async Dark({ page }, label) {
    await page.getByLabel(label).check();
    expect(await background(page)).toBe('rgb(18, 18, 18)');
  },
  async Preset({ page }, label) {
    await page.getByLabel(label).selectOption('paper');
    expect(await background(page)).toBe('rgb(255, 250, 240)');
  },
  async 'CSS from the Theme Studio'({ page }, label) {
    await page.getByLabel(label).fill('main [data-keyturn=root] { background: rgb(1, 2, 3) }');
    expect(await background(page)).toBe('rgb(1, 2, 3)');
  },
  async Language({ page }, label) {
    await page.getByLabel(label).selectOption('ar');
    await page.locator('[data-keyturn=root][dir=rtl]').waitFor();
    const name = await page.locator('.lead bdi').textContent();
    expect(await part(page, 'trigger').first().textContent()).toContain(name);
  },
};

const labelsOfControls = (page) =>
  page
    .locator('.controls :is(button, label)')
    .evaluateAll((controls) =>
      controls.map(({ childNodes }) => [...childNodes].find((node) => node instanceof Text).data),
    );

test.each(['browser', 'single', 'several', 'server'])(
  'in the view %s, each control does what it says, and the page agrees with the backend, also after a reload',
  async (view) => {
    const visitor = await openView(demo, await newTab(), view);
    const labels = await labelsOfControls(visitor.page);
    expect(Object.keys(PLAYS)).toEqual(expect.arrayContaining(labels));
    for (const label of Object.keys(PLAYS).filter((label) => labels.includes(label))) {
      // The list's badge for a disabled key is known here only in English.
      if (label === 'Language' && view === 'several') await revokeDisabledKey(visitor.page);
      await PLAYS[label](visitor, label);
      await visitor.reload();
    }
    expect(await part(visitor.page, 'root').getAttribute('lang')).toBe('ar');
    expect(await background(visitor.page)).toBe('rgb(1, 2, 3)');
    expect(visitor.page.problems.filter((problem) => !/Failed to load|^Keyturn:/.test(problem))).toEqual([]);
  },
);

async function revokeDisabledKey(page) {
  await part(page, 'key-item').filter({ hasText: 'Disabled' }).locator('[data-keyturn=revoke]').click();
  await press(page, 'confirm');
  await closed(page);
}
