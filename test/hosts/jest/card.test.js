/** @jest-environment jsdom */
/* global test, expect */
/* eslint-disable @typescript-eslint/no-require-imports -- Jest's default is CommonJS */
const { fireEvent, render, screen } = require('@testing-library/react');
const { createSynclineClient, memoryKeyStorage, SecuritySettings } = require('keyturn');
const { default: de } = require('keyturn/locales/de');
const { createMockSyncline } = require('keyturn/testing');
const { createElement } = require('react');

test('the card regenerates', async () => {
  const syncline = createMockSyncline();
  const oldKey = syncline.keyOf();
  const storage = memoryKeyStorage(oldKey);
  render(
    createElement(SecuritySettings, {
      client: createSynclineClient({ fetch: syncline.fetch }),
      storage,
      locale: de,
    }),
  );
  fireEvent.click(screen.getByRole('button', { name: de.messages.regenerate }));
  fireEvent.click(screen.getByRole('button', { name: de.messages.confirm }));
  await screen.findByText(de.messages.revealTitle, {}, { timeout: 10_000 });
  screen.getByText(syncline.keyOf());
  expect(syncline.keyOf() === oldKey).toBe(false);
  expect(storage.load()).toEqual(syncline.keyOf());
}, 60_000);
