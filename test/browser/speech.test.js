// What Orca needs of the page, as far as Chromium's accessibility tree shows it.
import { expect, test } from 'vitest';
import { clipboard, focusIs, part, press, type } from '../support/site.js';
import { useHost } from './host.js';
import { useSharedPage } from './sharedPage.js';

const open = useHost();
const openShared = useSharedPage();

async function treeOf(page) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  return nodes;
}

/** The node with `role`: its name, its description, and the text in it. */
async function exposed(page, role) {
  const nodes = await treeOf(page);
  const byId = (id) => nodes.find(({ nodeId }) => nodeId === id);
  const textOf = (node) =>
    node.role.value === 'StaticText'
      ? node.name.value
      : node.childIds.map((id) => textOf(byId(id))).join(' ');
  const node = nodes.find((node) => node.role.value === role);
  return { name: node.name.value, description: node.description?.value, text: textOf(node) };
}

const regionAround = (page, name) =>
  part(page, name).evaluate(({ parentElement }) => parentElement.closest('[aria-live]')?.ariaLive);

/** Gives `said`, which expects how often a live region has changed to a text that matches. */
async function listenTo(page) {
  await page.evaluate(() => {
    window.said = [];
    const live = (node) =>
      (node.closest ? node : node.parentElement)?.closest('[aria-live=polite],[role=status]');
    new MutationObserver((records) => {
      for (const region of new Set(records.map(({ target }) => live(target))))
        if (region?.textContent) window.said.push(region.textContent);
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
  });
  return (pattern) =>
    expect.poll(
      async () => (await page.evaluate(() => window.said)).filter((text) => pattern.test(text)).length,
    );
}

/** From here on, timers run only when the test says so. The clock is the profile's, so this needs `ownProfile`. */
async function stopClock(page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
}

test.for([
  ['a moment', (page) => page.clock.runFor(1000)],
  ['a key press', (page) => page.keyboard.press('Shift')],
  ['a click', (page) => part(page, 'description').last().click()],
])('a new dialog has its title as its name alone, until %s', async ([, end]) => {
  const { page } = await open({ ownProfile: true });
  const said = await listenTo(page);
  await stopClock(page);
  await press(page, 'trigger');
  await focusIs(page, 'cancel');
  const named = { name: 'Regenerate API Key?', description: expect.stringContaining('cannot be undone') };
  expect(await exposed(page, 'alertdialog')).toMatchObject({
    ...named,
    text: expect.not.stringContaining(named.name),
  });
  expect(await regionAround(page, 'dialog')).toBe('off');

  await end(page);
  expect(await exposed(page, 'alertdialog')).toMatchObject({
    ...named,
    text: expect.stringContaining(named.name),
  });
  expect(await regionAround(page, 'dialog')).toBeUndefined();
  await page.clock.runFor(1000);
  await said(/cannot be undone/).toBe(0);
});

test('a dialog that opens on a new key keeps it out of what is read aloud, yet copies it at once', async () => {
  // Plain http has no clipboard API, so Copy has to select the key.
  const { page, syncline } = await open({ props: { outlet: true }, plain: true, ownProfile: true });
  await press(page, 'trigger', 'confirm');
  await focusIs(page, 'copy');
  await stopClock(page);
  await page.evaluate(() => window.show({ component: null, outlet: true }));
  await part(page, 'root').waitFor({ state: 'detached' });
  await focusIs(page, 'copy');
  expect(await exposed(page, 'alertdialog')).toMatchObject({
    name: 'Your New API Key',
    description: expect.stringContaining('will not be shown again'),
    text: expect.not.stringContaining(syncline.keyOf()),
  });

  await press(page, 'copy');
  expect(await clipboard(page)).toBe(syncline.keyOf());
  expect((await exposed(page, 'alertdialog')).text).toContain(syncline.keyOf());
});

test('an outcome is announced with its title and not by itself, and Try Again asks the question anew', async () => {
  const { page } = await openShared({ fault: 'server_error' });
  const said = await listenTo(page);
  await press(page, 'trigger', 'confirm');
  await said(/^No Clear Answer\. Something went wrong.* try again\.$/).toBe(1);
  expect(await regionAround(page, 'error')).toBe('off');
  await press(page, 'retry');
  await said(/^Regenerate API Key\? Your current key .* undone\.$/).toBe(1);
  await said(/still worked/).toBe(1);
});

test('the key has a label and a tab stop, and is in no name, description or live region', async () => {
  const { page, syncline } = await openShared();
  await press(page, 'trigger', 'confirm', 'copy');
  const nodes = await treeOf(page);
  const holders = nodes.filter((node) => JSON.stringify(node).includes(syncline.keyOf()));
  const roles = holders.map(({ role }) => role.value);
  // Chromium adds the line boxes of a text only now and then.
  expect(roles.filter((role) => role !== 'InlineTextBox')).toEqual(['textbox', 'StaticText']);
  await type(page, ['Shift+Tab', 'new-key']);
  await page.getByRole('textbox', { name: 'New API key' }).waitFor();
  const live = '[aria-live],[role=status],[role=alert]';
  expect(await part(page, 'new-key').evaluate((key, live) => key.closest(live), live)).toBeNull();
});

test('each later view and each action is announced, a repeated one too, and the page behind is hidden', async () => {
  const { page, syncline } = await openShared();
  const said = await listenTo(page);
  await press(page, 'trigger', 'confirm');
  await said(/^Your New API Key.*will not be shown again/).toBe(1);
  await expect.poll(() => page.getByRole('button', { name: 'After' }).count()).toBe(0);
  await type(page, ['Enter', 'copy']);
  await said(/clipboard/).toBe(1);
  await type(page, ['Enter', 'copy']);
  await said(/clipboard/).toBe(2);
  await page.keyboard.press('Escape');
  await said(/stays open/).toBe(1);
  await press(page, 'download');
  await said(/downloads/).toBe(1);

  syncline.failNext('empty_answer');
  await press(page, 'done', 'trigger', 'confirm', 'key-submit');
  await said(/^Key No Longer Works.*never arrived/).toBe(1);
  await press(page, 'key-submit');
  await said(/field is empty/).toBe(2);
  await part(page, 'key-input').fill(syncline.keyOf());
  await press(page, 'key-submit');
  await said(/now saved/).toBe(1);
  await said(/sk_user/).toBe(0);
  await page.getByRole('button', { name: 'After' }).waitFor();
});
