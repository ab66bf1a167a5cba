import { fireEvent, render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { maskKey } from '../../../src/core/index.js';
import { memoryKeyStorage, SecuritySettings } from '../../../src/index.js';
import en from '../../../src/locales/en.js';
import {
  after,
  crash,
  never,
  part,
  pass,
  press,
  pressEscape,
  refuse,
  step,
  world,
} from '../support/world.js';

test('with no provider and no props: confirm, one request, reveal, done, and again', async () => {
  const { syncline, oldKey, posts } = world();
  vi.stubGlobal('fetch', syncline.fetch);
  localStorage.setItem('syncline_user_api_key', oldKey);
  render(<SecuritySettings />, { wrapper: StrictMode });
  expect(part('current-key').textContent).toBe(maskKey(oldKey));

  for (const round of [1, 2]) {
    fireEvent.click(screen.getByRole('button', { name: 'Regenerate API Key' }));
    screen.getByRole('alertdialog', { name: 'Regenerate API Key?', description: /cannot be undone/ });
    expect(posts()).toBe(round - 1);
    fireEvent.click(screen.getByRole('button', { name: 'Yes, Regenerate' }));
    await pass();
    const newKey = syncline.keyOf();
    expect(part('new-key').textContent).toEqual(newKey);
    expect(localStorage.getItem('syncline_user_api_key')).toEqual(newKey);
    await press('done');
    expect(step()).toBe('reveal');
    fireEvent.click(screen.getByRole('checkbox', { name: 'I have saved it' }));
    await press('done');
    expect(step()).toBeUndefined();
    expect(posts()).toEqual(round);
    expect(part('current-key').textContent).toEqual(maskKey(newKey));
    expect(document.documentElement.outerHTML).not.toContain(newKey);
  }
  expect(syncline.requests.filter(({ method }) => method === 'GET')).toHaveLength(1);
});

test('Cancel and Escape send nothing', async () => {
  const { options, posts } = world();
  render(<SecuritySettings {...options} />);
  await press('trigger', 'cancel');
  expect(step()).toBeUndefined();
  await press('trigger');
  await pressEscape();
  expect(step()).toBeUndefined();
  expect(posts()).toBe(0);
});

test('server HTML holds no key, even when storage has one', () => {
  const { options, oldKey } = world();
  const html = renderToString(<SecuritySettings {...options} maskKey={(key) => key} />);
  expect(html).toContain('Loading your key');
  expect(html).not.toContain(oldKey);
});

test('a memory storage built inline still shows the new key', async () => {
  const { client, oldKey, syncline } = world();
  const Host = () => <SecuritySettings client={client} storage={memoryKeyStorage(oldKey)} />;
  const { rerender } = render(<Host />);
  await press('trigger', 'confirm');
  rerender(<Host />);
  await pass();
  expect(part('new-key').textContent).toBe(syncline.keyOf());
  await press('acknowledge', 'done');
});

describe('the check on mount', () => {
  test('finds a dead key, keeps it stored, and offers the paste form', async () => {
    const { options, syncline, storage, oldKey } = world();
    syncline.issue();
    render(<SecuritySettings {...options} />);
    await pass();
    expect(part('notice').textContent).toEqual(en.messages.deadKey);
    expect(storage.load()).toEqual(oldKey);
    expect(part('key-input').type).toBe('text');
  });

  test.each([[refuse], [never]])('as %s cannot tell, so the key is not called dead', async (verify) => {
    const { options, client } = world();
    client.verify = verify;
    render(<SecuritySettings {...options} />);
    await pass(20_000);
    expect(part('root').dataset.state).toBe('ready');
  });

  test('can be switched off', async () => {
    const { options, syncline } = world();
    render(<SecuritySettings {...options} checkOnMount={false} />);
    await pass();
    expect(syncline.requests).toEqual([]);
  });

  test.each([[refuse], [never], [after(500, () => false)]])(
    'as %s says nothing of a newer key',
    async (verify) => {
      const { options, client } = world();
      client.verify = verify;
      render(<SecuritySettings {...options} />);
      await press('trigger', 'confirm', 'acknowledge', 'done');
      await pass(20_000);
      expect(part('root').dataset.state).toBe('ready');
    },
  );
});

test('maskKey is the host’s to choose, and falls back when it throws', () => {
  const { options, oldKey } = world();
  const { rerender } = render(<SecuritySettings {...options} maskKey={(key) => key.slice(0, 12)} />);
  expect(part('current-key').textContent).toBe(oldKey.slice(0, 12));
  rerender(<SecuritySettings {...options} maskKey={crash} />);
  expect(part('current-key').textContent).toBe(maskKey(oldKey));
});
