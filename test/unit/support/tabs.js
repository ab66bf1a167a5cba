import { setImmediate } from 'node:timers';
import { act } from '@testing-library/react';
import fc from 'fast-check';
import { vi } from 'vitest';

// Taken before the timers are faked.
const realImmediate = setImmediate;
const nextTurn = () => new Promise(realImmediate);

/** One step of a model test, as `[name, ...arguments]`. */
export const action = (weight, name, ...args) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), ...args),
});

/** The package as a second tab has it: the same code, and none of the first tab's state. */
export async function importInNewTab() {
  const name = Symbol.for('keyturn.1');
  (await import('../../../src/core/page/page.js')).page();
  const first = globalThis[name];
  delete globalThis[name];
  vi.resetModules();
  const keyturn = await import('../../../src/index.js');
  const { page } = await import('../../../src/core/page/page.js');
  const { rotateKey } = await import('../../../src/core/index.js');
  const { resetKeyturn } = await import('../../../src/testing/index.js');
  page();
  globalThis[name] = first;
  return { ...keyturn, rotateKey, resetKeyturn };
}

/** What joins the tabs of a browser: Web Locks, unless it is on plain http, and BroadcastChannel. */
export function stubBrowser({ hasLocks }) {
  const held = new Set();
  const locks = {
    query: async () => ({ held: [...held] }),
    async request(name, { ifAvailable }, work) {
      await null;
      if (ifAvailable && [...held].some((lock) => lock.name === name)) return work(null);
      const lock = { name };
      held.add(lock);
      await work(lock);
      held.delete(lock);
    },
  };
  const navigator = { userAgent: 'Test', onLine: true, locks: hasLocks ? locks : undefined };
  vi.stubGlobal('navigator', navigator);

  const channels = new Set();
  class BroadcastChannel {
    constructor() {
      channels.add(this);
    }
    postMessage(data) {
      for (const other of channels)
        if (other !== this) Promise.resolve().then(() => other.onmessage?.({ data }));
    }
    close() {
      channels.delete(this);
    }
  }
  vi.stubGlobal('BroadcastChannel', BroadcastChannel);
  return navigator;
}

/** Between two steps of a model test, promises settle outside `act`, as in a browser. React need not warn of it. */
export const allowUpdatesOutsideAct = () => vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);

/** `pass` without its real pause after each timer, which would be most of a model test's time. */
export const passQuickly = (ms = 0) =>
  act(async () => {
    for (const end = Date.now() + ms; ; vi.advanceTimersByTime(Math.min(1000, end - Date.now()))) {
      await nextTurn();
      vi.advanceTimersByTime(0);
      if (Date.now() >= end) return nextTurn();
    }
  });

/** Makes the simulators' keys the same on each run, and no two end alike: a model tells keys apart by their hints. */
export function seedKeys() {
  let count = 0;
  vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => {
    const value = (++count * 40_503) % 65_536;
    bytes.forEach((_byte, index) => (bytes[index] = index % 2 ? value : value >> 8));
    return bytes;
  });
}

/** What another tab broadcasts. It needs `stubBrowser`. */
export function fromOtherTab(topic, signal) {
  const channel = new BroadcastChannel('keyturn');
  channel.postMessage([topic, signal]);
  channel.close();
  return passQuickly();
}
