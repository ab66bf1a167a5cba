// The members of a service decide what its card offers.
import { describe, expect, test } from 'vitest';
import { fingerprint } from '../../../../src/core/key.js';
import { ConfirmRegenerateDialog, localKeyStorage, RegenerateKeyButton } from '../../../../src/index.js';
import { mountSingle } from '../../support/singleKey.jsx';
import { code, DAY, part, press, step } from '../../support/world.js';

const buttons = () => [...document.querySelectorAll('button')].map(({ dataset }) => dataset.keyturn);

test('a service with only current and regenerate is offered nothing else', async () => {
  await mountSingle();
  expect(buttons()).toEqual(['trigger']);
});

describe('with no regenerate', () => {
  const arrange = (ada) => delete ada.regenerate;

  test.each([{ createdAt: new Date('2020-01-01') }, null])(
    'the card has no button or warning (%j)',
    async (key) => {
      await mountSingle({ arrange, key });
      expect([buttons(), part('warning'), !!part('reminder')]).toEqual([[], null, !!key]);
    },
  );

  test('the button is inactive', async () => {
    await mountSingle({ arrange, Component: RegenerateKeyButton });
    await press('trigger');
    expect([part('trigger').getAttribute('aria-disabled'), step()]).toEqual(['true', undefined]);
  });

  test('a dialog sends nothing', async () => {
    const { problems } = await mountSingle({
      arrange,
      Component: ConfirmRegenerateDialog,
      props: { open: true },
    });
    await press('confirm');
    expect([code(), problems]).toEqual(['forbidden', []]);
  });
});

test.each([
  [{}, 'A key is set. '],
  [{ createdAt: '2030-06-13T00:00:00Z' }, 'A key is set. Created 2 days ago'],
])('a key with no hint says that it is set: %j', async (answer, text) => {
  await mountSingle({ arrange: (ada) => (ada.current = async () => answer) });
  expect(part('key-row').textContent).toBe(text);
});

test('children stand under the key', async () => {
  await mountSingle({ props: { children: <a href="/docs">Docs</a> } });
  expect(part('key-row').nextElementSibling.outerHTML).toMatch(/data-keyturn="help".*>Docs</);
});

test.each([
  ['sk_…3f9a', 'sk_…3f9a '],
  ['sk_live_…', ''],
])('a snooze that 0.4.0 stored for the hint %s still holds', async (hint, told) => {
  const createdAt = new Date(Date.now() - 100 * DAY);
  const print = fingerprint(`${told}${+createdAt}`);
  localKeyStorage('keyturn:snooze:single:ada').save(print);
  await mountSingle({ key: { hint, createdAt } });
  expect([!!part('age'), part('reminder')]).toEqual([true, null]);
});

test('extras are shown and copied with the new key, and are in no event', async () => {
  const curl = (apiKey) => `curl -H "X-API-Key: ${apiKey}" /v1/me`;
  const { ada, events } = await mountSingle({
    extrasOf: ({ apiKey }) => [{ label: 'Try it', value: curl(apiKey) }],
  });
  await press('trigger', 'confirm');
  expect([part('extra-value').textContent, !!part('copy-extra')]).toEqual([curl(ada.keyOf()), true]);
  expect(JSON.stringify(events)).not.toContain(ada.keyOf());
});

test.each(['trigger', 'revoke'])(
  'the question of %s has the last use, to the minute, as it is now',
  async (opener) => {
    let minutes = 3 * 24 * 60;
    const current = async () => ({ hint: 'sk_…3f9a', lastUsedAt: new Date(Date.now() - minutes * 60_000) });
    await mountSingle({ methods: ['current', 'revoke'], arrange: (ada) => (ada.current = current) });
    minutes = 5;
    await press(opener);
    expect(part('last-used').textContent).toBe(' Last used 5 minutes ago');
  },
);
