// Runs under Jest, or Vitest with `globals: true`, in jsdom. `Settings` is your page, with <SecuritySettings /> in it.
import { cleanup, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createSynclineClient, KeyturnProvider, localKeyStorage } from 'keyturn';
import { createMockSyncline, resetKeyturn } from 'keyturn/testing';
import { Settings } from './Settings';

afterEach(async () => {
  cleanup();
  await resetKeyturn();
});

function renderSettings() {
  const syncline = createMockSyncline();
  localKeyStorage().save(syncline.keyOf());
  const client = createSynclineClient({ fetch: syncline.fetch });
  render(<KeyturnProvider client={client}><Settings /></KeyturnProvider>);
  return syncline;
}

test('regenerates the key', async () => {
  const syncline = renderSettings();
  await userEvent.click(screen.getByRole('button', { name: 'Regenerate API Key' }));
  await userEvent.click(screen.getByRole('button', { name: 'Yes, Regenerate' }));
  const key = await screen.findByRole('textbox', { name: 'New API key' });
  expect(key.textContent).toBe(syncline.keyOf());

  await userEvent.click(screen.getByRole('checkbox', { name: 'I have saved it' }));
  await userEvent.click(screen.getByRole('button', { name: 'Done' }));
  expect(screen.queryByRole('alertdialog')).toBeNull();
  expect(localKeyStorage().load()).toBe(syncline.keyOf());
});
