import { render, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { expect, test } from 'vitest';
import { ConfirmRegenerateDialog } from '../../../src/index.js';
import { click, code, pass, press, step, world } from '../support/world.js';

test('a host’s button opens it, and it sends one request, shows the new key and saves it', async () => {
  const { options, syncline, storage, posts } = world();
  function Host() {
    const [open, setOpen] = useState(false);
    return (
      <>
        <button aria-expanded={open} onClick={() => setOpen(true)}>
          Replace
        </button>
        <ConfirmRegenerateDialog {...options} open={open} onOpenChange={setOpen} />
      </>
    );
  }
  render(<Host />, { wrapper: StrictMode });
  await click('Replace');
  screen.getByRole('alertdialog', { name: 'Regenerate API Key?' });
  expect(posts()).toBe(0);

  await click('Yes, Regenerate');
  expect(posts()).toBe(1);
  expect(screen.getByRole('textbox', { name: 'New API key' }).textContent).toBe(syncline.keyOf());
  expect(storage.load()).toBe(syncline.keyOf());

  await click('I have saved it', 'checkbox');
  await click('Done');
  expect(screen.queryByRole('alertdialog')).toBeNull();
  screen.getByRole('button', { name: 'Replace', expanded: false });
});

test('open={false} closes an error, and the next opening asks afresh', async () => {
  const { options } = world({ fault: 'forbidden' });
  const { rerender } = render(<ConfirmRegenerateDialog {...options} open />);
  await press('confirm');
  expect(code()).toBe('forbidden');
  rerender(<ConfirmRegenerateDialog {...options} open={false} />);
  expect(step()).toBeUndefined();
  rerender(<ConfirmRegenerateDialog {...options} open />);
  await pass();
  expect(step()).toBe('confirm');
});
