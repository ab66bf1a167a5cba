import { QueryClient } from '@tanstack/react-query';
import { act, cleanup, render } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { rotateKey } from '../../../src/core/index.js';
import { KeyturnOutlet, SecuritySettings, useStateKeyStorage } from '../../../src/index.js';
import { resetKeyturn } from '../../../src/testing/index.js';
import { confirmAct, items, mountKeys, settle } from '../support/service.jsx';
import { stubBrowser } from '../support/tabs.js';
import { after, asksBeforeLeaving, part, pass, press, refuse, shown, step, world } from '../support/world.js';

const apiKey = 'sk_user_0123456789abcdef0123456789abcdef';
const cardState = () => part('root').dataset.state;

/** A host's test. Each has the same storage id and the same key. */
async function hostTest({ fault, arrange, ...props } = {}) {
  const w = world({ apiKey, fault });
  w.storage.id = 'ada';
  arrange?.(w);
  render([<SecuritySettings key="card" {...w.options} {...props} />, <KeyturnOutlet key="outlet" />]);
  await pass();
  return w;
}

async function endTest() {
  cleanup();
  await resetKeyturn();
}

describe.each([true, false])('the next test regenerates (Web Locks: %s)', (hasLocks) => {
  test.each([
    ['with its request open', { fault: 'hang' }],
    ['before Done', {}],
    ['with a key that was not saved', { arrange: (w) => (w.storage.save = refuse) }],
    ['during a slow save', { arrange: (w) => (w.storage.save = after(3000, w.memory.save)) }],
    ['before a second check', { fault: 'late_rotation' }],
  ])('after one that ended %s, whose late answer changes nothing', async (_name, how) => {
    stubBrowser({ hasLocks });
    const first = await hostTest(how);
    await press('trigger', 'confirm');
    await endTest();
    expect(asksBeforeLeaving()).toBe(false);
    const heard = [first.events.length, first.onRegenerated.mock.calls.length];
    first.storage.remove = vi.fn();

    const second = await hostTest();
    first.syncline.release();
    await pass(30_000);
    expect(step()).toBeUndefined();
    expect(cardState()).toBe('ready');
    expect({ events: first.events.length, keys: first.onRegenerated.mock.calls.length }).toEqual({
      events: heard[0],
      keys: heard[1],
    });
    expect(first.storage.remove).not.toHaveBeenCalled();
    await press('trigger', 'confirm');
    expect(shown()).toBe(second.syncline.keyOf());
  });
});

test('it leaves storage alone, and a late answer is not saved', async () => {
  const { storage, syncline, options } = world({ fault: 'hang' });
  const oldKey = storage.load();
  void rotateKey(options);
  await pass();
  await resetKeyturn();
  syncline.release();
  await pass(30_000);
  expect(storage.load()).toBe(oldKey);
});

test('a mounted card forgets its key and its dead key, and goes on working', async () => {
  const { syncline, posts } = await hostTest({ fault: 'revoked' });
  await press('trigger', 'confirm');
  await act(resetKeyturn);
  expect(step()).toBeUndefined();
  expect(cardState()).toBe('ready');
  syncline.issue('user', apiKey);
  await press('trigger', 'confirm');
  expect(shown()).toBe(syncline.keyOf());
  expect(posts()).toBe(2);
});

test('a mutation that was open ends', async () => {
  const queryClient = new QueryClient();
  await hostTest({ fault: 'hang', queryClient });
  await press('trigger', 'confirm');
  await endTest();
  await pass();
  expect(queryClient.isMutating()).toBe(0);
});

test('a key that waited for its useStateKeyStorage is not saved into the next test’s', async () => {
  const { client, syncline } = world({ apiKey, fault: 'hang' });
  const onChange = vi.fn();
  const Route = () => (
    <SecuritySettings client={client} storage={useStateKeyStorage({ id: 'ada', value: apiKey, onChange })} />
  );
  render(<Route />);
  await press('trigger', 'confirm');
  cleanup();
  syncline.release();
  await pass();
  await resetKeyturn();
  render(<Route />);
  await pass();
  expect(onChange).not.toHaveBeenCalled();
});

test('a list that stays mounted learns nothing from a late answer, and is not busy', async () => {
  const { service } = await mountKeys();
  await pass(60_000);
  service.lagMs = 30_000;
  service.failNext('hang');
  await confirmAct('create');
  await act(resetKeyturn);
  service.release();
  await settle();
  await press('reload');
  expect(step()).toBeUndefined();
  expect(items()).toHaveLength(1);
  await confirmAct('create', 'Other');
  expect(service.works(shown())).toBe(true);
});

test('a late answer to the check on mount does not reach the next test’s card', async () => {
  await hostTest({ arrange: ({ client }) => (client.verify = after(200, () => false)) });
  await endTest();
  await hostTest();
  await pass(300);
  expect(cardState()).toBe('ready');
});
