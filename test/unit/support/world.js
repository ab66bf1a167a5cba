import { act, fireEvent, screen } from '@testing-library/react';
import { vi } from 'vitest';
import { createSynclineClient, memoryKeyStorage } from '../../../src/core/index.js';
import { createMockSyncline } from '../../../src/testing/index.js';

export const DAY = 86_400_000;
export const never = () => new Promise(() => {});
export const refuse = () => Promise.reject(new Error('Refused'));
export const crash = () => {
  throw new Error('Host bug');
};
export const after =
  (ms, work) =>
  (...args) =>
    new Promise((resolve) => setTimeout(resolve, ms)).then(() => work(...args));

/** A simulator, a signed-in person, and the options that join them. */
export function world({ fault, ...simulator } = {}) {
  const syncline = createMockSyncline(simulator);
  const oldKey = syncline.keyOf();
  const memory = memoryKeyStorage(oldKey);
  const storage = { ...memory };
  const client = createSynclineClient({ fetch: syncline.fetch });
  const events = [];
  const onRegenerated = vi.fn();
  if (fault) syncline.failNext(fault);
  return {
    syncline,
    oldKey,
    memory,
    storage,
    client,
    events,
    onRegenerated,
    options: { client, storage, onRegenerated, onEvent: (event) => events.push(event) },
    posts: () => syncline.requests.filter(({ method }) => method === 'POST').length,
  };
}

export const goOffline = () => vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(false);

export const pass = (ms = 0) => act(() => vi.advanceTimersByTimeAsync(ms));
export const part = (name) => document.querySelector(`[data-keyturn="${name}"]`);
export const step = () => part('dialog')?.dataset.step;
export const shown = () => part('new-key')?.textContent;
export const code = () => part('error')?.dataset.code;

export async function press(...names) {
  for (const name of names) {
    fireEvent.click(part(name));
    await pass();
  }
}

/** By role and name, as a person finds it. */
export async function click(name, role = 'button') {
  fireEvent.click(screen.getByRole(role, { name }));
  await pass();
}

export async function pressEscape() {
  fireEvent.keyDown(document.activeElement, { key: 'Escape' });
  await pass();
}

export async function paste(text) {
  fireEvent.change(part('key-input'), { target: { value: text } });
  await press('key-submit');
}

export const asksBeforeLeaving = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
