import { act, cleanup, renderHook } from '@testing-library/react';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { attemptsFor, drop } from '../../src/hooks/attempts.js';
import { createSynclineClient, memoryKeyStorage, useKeyStorage, useRegenerateKey } from '../../src/index.js';
import { createMockSyncline, faults } from '../../src/testing/index.js';
import { after, crash, never, pass, refuse } from './world.js';

const component = fc.constantFrom(0, 1);
const action = (weight, name, ...args) => ({ weight, arbitrary: fc.tuple(fc.constant(name), ...args) });
const actions = fc.array(
  fc.oneof(
    action(4, 'confirm', component, fc.constantFrom(undefined, 'hang', 'slow')),
    action(3, 'confirm', component, fc.constantFrom(...Object.keys(faults))),
    action(2, 'close', component),
    action(3, 'toggleMount', component),
    action(1, 'checkAgain', component),
    action(1, 'saveAgain', component),
    action(2, 'wait', fc.constantFrom(1000, 5000, 11_000)),
    action(1, 'answer'),
    action(2, 'setSave', fc.constantFrom('works', 'throws', 'rejects', 'hangs', 'slow')),
    action(1, 'setOffline', fc.boolean()),
    action(1, 'switchPerson', fc.boolean()),
  ),
  { minLength: 4, maxLength: 14, size: 'max' },
);

/** Two components on one slot, with a record of what really happened to hold them against. */
function createSystem(seen) {
  const syncline = createMockSyncline({ rateLimit: { max: 4, windowMs: 60_000 } });
  const real = createSynclineClient({ fetch: syncline.fetch });
  const memory = memoryKeyStorage(syncline.keyOf());
  const storage = { ...memory };
  const keys = [syncline.keyOf()];
  const events = [];
  const arrived = new Map(); // new key → the person who asked for it
  const acknowledged = new Set();
  const vouchedFor = new Set(); // accepted by the service since the key was last sent
  let person = 0;
  let mayRequestUntil = -1;
  let violation;

  const client = {
    async regenerate(key) {
      if (Date.now() > mayRequestUntil) violation = 'A request was sent with no confirmation of its own.';
      mayRequestUntil = -1;
      const asker = person;
      const newKey = await real.regenerate(key);
      arrived.set(newKey, asker);
      keys.push(newKey);
      return newKey;
    },
    async verify(key) {
      const works = await real.verify(key);
      if (works) vouchedFor.add(key);
      return works;
    },
  };
  const onRegenerated = (key) => {
    if (arrived.get(key) !== person) violation = 'The host was handed the last person’s key.';
    crash();
  };
  const options = { client, storage, onRegenerated, onEvent: (event) => events.push(event) };
  const mount = () => renderHook(() => useRegenerateKey(options));
  const hooks = [mount(), mount()];
  const session = renderHook(() => useKeyStorage(storage)).result;
  const flow = (index) => hooks[index]?.result.current;

  const run = {
    confirm(index, fault) {
      if (!flow(index) || flow(index).isPending || flow(index).newKey) return;
      if (fault) syncline.failNext(fault);
      mayRequestUntil = Date.now();
      // What was said of an earlier request may stay on screen; this one needs fresh proof.
      if (!hooks.some((hook, other) => other !== index && hook?.result.current.error)) vouchedFor.clear();
      act(() => [flow(index).regenerate(), flow(index).regenerate()].at(0));
    },
    close(index) {
      acknowledged.add(flow(index)?.newKey);
      act(() => flow(index)?.reset());
    },
    toggleMount: (index) => (hooks[index] = hooks[index] ? hooks[index].unmount() : mount()),
    checkAgain: (index) => act(() => flow(index)?.checkAgain()),
    saveAgain: (index) => act(() => flow(index)?.saveAgain()),
    wait: pass,
    answer: syncline.release,
    setSave(mode) {
      // A backend's slow write belongs to the session that made it.
      const slow = (key, asker = person) => after(12_000, () => asker === person && memory.save(key))();
      storage.save = { works: memory.save, throws: crash, rejects: refuse, hangs: never, slow }[mode];
    },
    setOffline(offline) {
      syncline.down = offline;
      vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(!offline);
    },
    async switchPerson(withClear) {
      // A host signs out either with clear(), or by leaving the page's components and the slot.
      if (withClear) await act(() => session.current.clear());
      else hooks.forEach((hook, index) => (hooks[index] = hook?.unmount()));
      keys.push(syncline.issue(`person ${++person}`));
      act(() => memory.save(keys.at(-1)));
    },
  };

  function check() {
    expect(violation).toBeUndefined();
    const flows = hooks.filter(Boolean).map((hook) => hook.result.current);
    const shown = flows.map(({ newKey }) => newKey).filter(Boolean);
    for (const key of [...shown, memory.load()]) if (arrived.has(key)) expect(arrived.get(key)).toBe(person);
    expect(new Set(shown).size).toBe(shown.length);
    for (const [key, asker] of arrived) {
      if (flows.length && asker === person && !acknowledged.has(key)) expect(shown).toContain(key);
    }
    for (const { error, oldKey, oldKeyWorks, step, saveState, newKey } of flows) {
      if (oldKeyWorks || error?.code === 'failed') expect(vouchedFor).toContain(oldKey);
      if (saveState === 'saved') expect(memory.load()).toBe(newKey);
      seen.add(error?.code ?? saveState?.replace('failed', 'not saved') ?? step);
    }
    const told = JSON.stringify([events, flows.map(({ error }) => error?.stack)]);
    expect(keys.filter((key) => told.includes(key))).toEqual([]);
  }

  const finish = [['answer'], ['wait', 30_000], ['toggleMount', 0], ['toggleMount', 0]];
  return { run, check, finish, end: () => attemptsFor(storage.id).forEach(drop) };
}

test(
  '1,000 random sequences of actions and faults keep the three promises',
  { timeout: 120_000 },
  async () => {
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(actions, async (sequence) => {
        const { run, check, finish, end } = createSystem(seen);
        try {
          for (const [name, ...args] of [...sequence, ...finish]) {
            await run[name](...args);
            await pass();
            check();
          }
        } finally {
          cleanup();
          end();
          vi.clearAllTimers();
          vi.restoreAllMocks();
        }
      }),
      { seed: 20_240_229, numRuns: 1000 },
    );
    // The sequences must reach the states that the promises are about.
    expect([...seen]).toEqual(
      expect.arrayContaining(
        'saved,not saved,saving,pending,busy,offline,rate_limited,unauthorized,failed,key_lost,unknown'.split(
          ',',
        ),
      ),
    );
  },
);
