import { render, screen } from '@testing-library/react';
import { createRef, StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { RegenerateKeyButton } from '../../../src/index.js';
import { click, press, step, world } from '../support/world.js';

test('it asks first, sends one request, shows the new key and saves it', async () => {
  const { options, syncline, storage, posts } = world();
  render(<RegenerateKeyButton {...options} />, { wrapper: StrictMode });
  await click('Regenerate API Key');
  screen.getByRole('alertdialog', { name: 'Regenerate API Key?' });
  expect(posts()).toBe(0);

  await click('Yes, Regenerate');
  expect(posts()).toBe(1);
  expect(screen.getByRole('textbox', { name: 'New API key' }).textContent).toBe(syncline.keyOf());
  expect(storage.load()).toBe(syncline.keyOf());

  await click('I have saved it', 'checkbox');
  await click('Done');
  expect(screen.queryByRole('alertdialog')).toBeNull();
});

test('the button takes button props, a ref and children, and no option reaches the DOM', async () => {
  const ref = createRef();
  const onClick = vi.fn().mockImplementationOnce((event) => event.preventDefault());
  render(
    <RegenerateKeyButton {...world().options} baseUrl="/x" id="roll" ref={ref} onClick={onClick}>
      Roll
    </RegenerateKeyButton>,
  );
  expect(ref.current).toBe(screen.getByRole('button', { name: 'Roll' }));
  expect(ref.current.getAttributeNames().sort()).toEqual([
    'aria-haspopup',
    'class',
    'data-keyturn',
    'data-variant',
    'id',
    'type',
  ]);
  await press('trigger');
  expect(step()).toBeUndefined();
  await press('trigger');
  expect(step()).toBe('confirm');
});
