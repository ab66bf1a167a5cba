import { act, render, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { rotateKey } from '../../../src/core/index.js';
import { RegenerateKeyButton, SecuritySettings } from '../../../src/index.js';
import en from '../../../src/locales/en.js';
import { code, goOffline, part, pass, press, refuse, step, world } from '../support/world.js';

async function confirm(fault, arrange, Component = RegenerateKeyButton) {
  const w = world({ fault });
  arrange?.(w);
  render(<Component {...w.options} checkOnMount={false} />);
  await press('trigger', 'confirm');
  return w;
}

const saysKeyWorks = () => /still work/.test(part('dialog').textContent);

test.each([
  ['no_key', undefined, 'key-submit', (w) => w.storage.remove()],
  ['offline', undefined, 'retry', (w) => (w.syncline.down = !!goOffline())],
  ['busy', 'hang', 'retry', (w) => rotateKey(w.options)],
  ['rate_limited', 'rate_limited', 'retry'],
  ['forbidden', 'forbidden', 'cancel'],
  ['changed_elsewhere', 'revoked', 'cancel', (w) => (w.storage.load = () => w.syncline.keyOf())],
  ['unauthorized', 'revoked', 'key-submit'],
  ['failed', 'server_error', 'retry'],
  ['key_lost', 'drop_after', 'key-submit'],
  ['unknown', 'outage', 'check-again'],
])('%s has its own message, its next step and one event', async (expected, fault, next, arrange) => {
  const { events, onRegenerated } = await confirm(fault, arrange);
  expect(step()).toBe('error');
  expect(code()).toEqual(expected);
  expect(screen.getByRole('alert').textContent).toContain(en.messages[expected]);
  expect(part(next)).not.toBeNull();
  expect(saysKeyWorks()).toBe(['rate_limited', 'failed'].includes(expected));
  expect(events).toMatchObject([{ event: 'api_key_regeneration_failed', code: expected }]);
  expect(onRegenerated).not.toHaveBeenCalled();
  expect(document.activeElement).toBe(part('cancel'));
});

test('Try Again asks again before it sends', async () => {
  const { posts } = await confirm('server_error');
  await press('retry');
  expect(step()).toBe('confirm');
  expect(posts()).toBe(1);
  await press('confirm');
  expect(step()).toBe('reveal');
  expect(posts()).toBe(2);
});

test('nothing that the server says is shown', async () => {
  await confirm(
    undefined,
    (w) => (w.client.regenerate = () => Promise.reject(new Error('<img src=x> words'))),
  );
  expect(code()).toBe('failed');
  expect(/img|words/.test(document.body.innerHTML)).toBe(false);
});

describe('rate_limited', () => {
  test('counts down, and holds Try Again until the end', async () => {
    await confirm('rate_limited');
    expect(screen.getByRole('timer').textContent).toContain('in 30 seconds');
    await pass(29_000);
    await press('retry');
    expect(screen.getByRole('timer').textContent).toContain('in 1 second.');
    await pass(1000);
    expect(screen.getByRole('status').textContent).toBe(en.messages.mayRetry);
    await press('retry');
    expect(step()).toBe('confirm');
  });

  test('does not say that the key works unless the service did', async () => {
    await confirm('rate_limited', (w) => (w.client.verify = refuse));
    expect(code()).toBe('rate_limited');
    expect(saysKeyWorks()).toBe(false);
  });

  test('is unauthorized when the key turns out dead', async () => {
    await confirm('rate_limited', (w) => (w.client.verify = async () => false));
    expect(code()).toBe('unauthorized');
  });
});

describe('failed is checked once more', () => {
  test('and becomes key_lost if the service finished after the gateway gave up', async () => {
    const { events } = await confirm('late_rotation');
    await pass(4999);
    expect(code()).toBe('failed');
    await pass(1);
    expect(code()).toBe('key_lost');
    expect(saysKeyWorks()).toBe(false);
    expect(events.map((event) => event.code)).toEqual(['failed', 'key_lost']);
  });

  test('even after it was closed', async () => {
    await confirm('late_rotation');
    await press('cancel');
    await pass(5000);
    expect(code()).toBe('key_lost');
  });

  test('and only once', async () => {
    const { syncline, events } = await confirm('server_error');
    await pass(60_000);
    expect(code()).toBe('failed');
    expect(syncline.requests.length).toBe(3);
    expect(events.length).toBe(1);
  });

  test('and becomes unknown if that check cannot tell', async () => {
    const { syncline } = await confirm('server_error');
    syncline.down = true;
    await pass(5000);
    expect(code()).toBe('unknown');
  });

  test('but not when the person has tried again', async () => {
    const { syncline, events } = await confirm('server_error');
    syncline.failNext('hang');
    await press('retry', 'confirm');
    await pass(5000);
    expect(step()).toBe('pending');
    expect(events.length).toBe(1);
  });
});

describe('Check Again', () => {
  test.each([
    ['failed', () => {}],
    ['key_lost', (syncline) => syncline.issue()],
    ['unknown', (syncline) => (syncline.down = true)],
  ])('can find %s, and sends no second request', async (found, change) => {
    const { syncline, posts } = await confirm('outage');
    change(syncline);
    await press('check-again');
    expect(code()).toEqual(found);
    expect(posts()).toBe(1);
    expect(part('dialog').textContent.includes(en.messages.stillUnknown)).toBe(found === 'unknown');
  });

  test('gives way to Try Again where the client has no check', async () => {
    await confirm('drop_after', (w) => delete w.client.verify);
    expect(code()).toBe('unknown');
    expect(part('check-again')).toBeNull();
    expect(part('retry').textContent).toBe('Try Again');
  });
});

test('a 401 becomes changed_elsewhere when the other tab’s key lands later', async () => {
  const { storage, syncline } = await confirm('revoked');
  act(() => storage.save(syncline.keyOf()));
  expect(code()).toBe('changed_elsewhere');
  expect(part('key-input')).toBeNull();
});

test('after a 401 the card knows that its key is dead', async () => {
  await confirm('revoked', undefined, SecuritySettings);
  await press('cancel');
  expect(part('root').dataset.state).toBe('dead');
  expect(part('key-input')).not.toBeNull();
});

test('storage that cannot be read is named as the cause, and gets Try Again', async () => {
  await confirm(undefined, (w) => (w.storage.load = refuse));
  expect(code()).toBe('no_key');
  expect(part('error').textContent).toEqual(en.messages.unreadable);
  await press('retry');
  expect(step()).toBe('confirm');
});

test('a 429 with only X-RateLimit-Reset counts down', async () => {
  await confirm('rate_limit_reset');
  expect(screen.getByRole('timer').textContent).toContain('in 30 seconds');
});
