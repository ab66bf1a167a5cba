import { act, cleanup, render, renderHook } from '@testing-library/react';
import fc from 'fast-check';
import { createElement } from 'react';
import { expect, test, vi } from 'vitest';
import { page } from '../../../src/core/page/page.js';
import * as keyturn from '../../../src/index.js';
import { createMockSyncline, faults, resetKeyturn } from '../../../src/testing/index.js';
import { modelRuns } from '../support/modelRuns.js';
import { createStateApp } from '../support/stateApp.js';
import {
  action,
  allowUpdatesOutsideAct,
  importInNewTab,
  passQuickly as pass,
  stubBrowser,
} from '../support/tabs.js';
import { after, crash, never, refuse } from '../support/world.js';

const RUNS = modelRuns({ short: 100, long: 1000 });
const SEED = Number(process.env.MODEL_SEED ?? 20_240_229);

const secondTab = await importInNewTab();
const tabOf = (index) => (index === 2 ? secondTab : keyturn);

// Viewers 0 and 1 are in the first tab, and 2 in the second. 3 is the first tab's outlet.
const component = fc.constantFrom(0, 0, 1, 2);
const viewer = fc.constantFrom(0, 1, 2, 3);
const actions = fc.array(
  fc.oneof(
    action(4, 'confirm', component, fc.constantFrom(undefined, 'hang', 'slow')),
    action(3, 'confirm', component, fc.constantFrom(...Object.keys(faults))),
    action(2, 'close', viewer),
    action(3, 'toggleMount', component),
    action(1, 'toggleOutlet'),
    action(1, 'checkAgain', viewer),
    action(1, 'saveAgain', viewer),
    action(2, 'wait', fc.constantFrom(1000, 5000, 11_000)),
    action(1, 'answer'),
    action(1, 'refetch', fc.constantFrom(0, 2)),
    action(2, 'setSave', fc.constantFrom('works', 'throws', 'rejects', 'hangs', 'slow')),
    action(1, 'failReads', fc.constantFrom(1, 4)),
    action(1, 'setOffline', fc.boolean()),
    action(1, 'switchPerson', fc.constantFrom(undefined, 0, 2)),
  ),
  { minLength: 4, maxLength: 14, size: 'max' },
);

/** Three components on one slot, with a record of what really happened to hold them against. */
function createSystem({ hasLocks, hasOutlet, hookIn }, seen) {
  const navigator = stubBrowser({ hasLocks });
  const syncline = createMockSyncline({ rateLimit: { max: 4, windowMs: 60_000 } });
  const real = keyturn.createSynclineClient({ fetch: syncline.fetch });
  const memory = keyturn.memoryKeyStorage(syncline.keyOf());
  const storage = { ...memory, load: () => (failingReads-- > 0 ? crash() : memory.load()) };
  const keys = [syncline.keyOf()];
  const told = [];
  const arrived = new Map(); // new key → the person who asked for it, and their tab
  const acknowledged = new Set();
  const vouchedFor = new Set(); // accepted by the service since the key was last sent
  const wasStored = new Set();
  let person = 0;
  let failingReads = 0;
  let hasFailedRead = false;
  let hasFailedSave = false;
  let mayRequestUntil = -1;
  let violation;
  const works = (key) => key === syncline.keyOf(person ? `person ${person}` : 'user');
  const unsubscribe = memory.subscribe(() => wasStored.add(memory.load()));

  // With `hookIn`, each tab has its own copy of the key in React state, and a save also goes to `storage`.
  const session = () => ({ id: `${memory.id} state`, key: memory.load() });
  async function persist(key, asker = person) {
    await (key ? storage.save(key) : memory.remove());
    return asker === person;
  }
  const apps =
    hookIn && [0, 2].map((index) => createStateApp(tabOf(index), { hookIn, session: session(), persist }));
  const appOf = (index) => apps[index === 2 ? 1 : 0];
  const renderWithStorage = (index, useView) =>
    apps ? appOf(index).renderHook(useView) : renderHook(() => useView(storage));

  const optionsFor = (tab, storage) => ({
    client: {
      async regenerate(key) {
        if (Date.now() > mayRequestUntil) violation = 'A request was sent with no confirmation of its own.';
        mayRequestUntil = -1;
        const asker = person;
        const newKey = await real.regenerate(key);
        arrived.set(newKey, { asker, tab });
        keys.push(newKey);
        return newKey;
      },
      async verify(key) {
        const isAccepted = await real.verify(key);
        if (isAccepted) vouchedFor.add(key);
        return isAccepted;
      },
    },
    storage,
    onRegenerated(key) {
      if (arrived.get(key).asker !== person) violation = 'The host was handed the last person’s key.';
      throw new Error(`Host bug with ${key}`);
    },
    onEvent: (event) => told.push(event),
    onProblem: (problem) => told.push(problem),
    // As a component has. The real dialog would only slow the test: the outlet's store is read directly.
    OutletDialog: () => null,
  });
  const mount = (index) =>
    renderWithStorage(index, (storage) => tabOf(index).useRegenerateKey(optionsFor(tabOf(index), storage)));
  const mountOutlet = () => render(createElement(keyturn.KeyturnOutlet));
  const hooks = [0, 1, 2].map(mount);
  let outlet = hasOutlet && mountOutlet();

  function inOutlet() {
    const store = outlet && page().outletDialogs.findLast((dialog) => dialog.getSnapshot().state.newKey);
    if (!store) return undefined;
    const { newKey, save } = store.getSnapshot().state;
    const send = (type) => () => store.dispatch({ type });
    seen.add('outlet');
    return { newKey, saveState: save, reset: send('closed'), saveAgain: send('saveAsked'), checkAgain() {} };
  }
  const view = (index) => (index === 3 ? inOutlet() : hooks[index]?.result.current);

  const run = {
    confirm(index, fault) {
      if (!view(index) || view(index).isPending || view(index).newKey) return;
      if (fault) syncline.failNext(fault);
      mayRequestUntil = Date.now();
      // What was said of an earlier request may stay on screen; this one needs fresh proof.
      if (!hooks.some((hook, other) => other !== index && hook?.result.current.error)) vouchedFor.clear();
      act(() => [view(index).regenerate(), view(index).regenerate()].at(0));
    },
    close(index) {
      acknowledged.add(view(index)?.newKey);
      act(() => view(index)?.reset());
    },
    toggleMount: (index) => (hooks[index] = hooks[index] ? hooks[index].unmount() : mount(index)),
    toggleOutlet: () => (outlet = outlet ? outlet.unmount() : mountOutlet()),
    checkAgain: (index) => act(() => view(index)?.checkAgain()),
    saveAgain: (index) => act(() => view(index)?.saveAgain()),
    wait: pass,
    answer: syncline.release,
    refetch: (index) => apps && act(() => appOf(index).setSession(session())),
    setSave(mode) {
      hasFailedSave ||= mode !== 'works';
      // A backend's slow write belongs to the session that made it.
      const slow = (key, asker = person) => after(12_000, () => asker === person && memory.save(key))();
      storage.save = { works: memory.save, throws: crash, rejects: refuse, hangs: never, slow }[mode];
    },
    failReads(count) {
      if (apps) return;
      failingReads = count;
      hasFailedRead = true;
    },
    setOffline(offline) {
      syncline.down = offline;
      navigator.onLine = !offline;
    },
    async switchPerson(clearIn) {
      failingReads = 0;
      // A host signs out either with clear(), in any tab, or by leaving the page's components and the slot.
      if (clearIn === undefined) hooks.forEach((hook, index) => (hooks[index] = hook?.unmount()));
      else {
        const button = renderWithStorage(clearIn, tabOf(clearIn).useKeyStorage);
        await act(button.result.current.clear);
        button.unmount();
      }
      keys.push(syncline.issue(`person ${++person}`));
      act(() => memory.save(keys.at(-1)));
      [0, 2].forEach(run.refetch);
      // A hook that has unmounted sees no sign-out. The outlet learns of it when the hook is back.
      if (hookIn === 'route') hooks[0] ??= mount(0);
    },
    // Nothing may be lost for good: with storage readable again, a component in each tab finds it.
    recover() {
      failingReads = 0;
      hasFailedRead = false;
      for (const index of [0, 2]) {
        hooks[index]?.unmount();
        hooks[index] = mount(index);
      }
    },
    // Where no save has failed, the key that works is in the state of the tab that asked for it.
    findInState() {
      for (const [key, { asker, tab }] of apps && !hasFailedSave ? arrived : []) {
        if (asker === person && works(key)) expect(appOf(tab === keyturn ? 0 : 2).session.key).toBe(key);
      }
    },
  };

  function check() {
    expect(violation).toBeUndefined();
    const views = [0, 1, 2, 3].map(view).filter(Boolean);
    const shown = views.map(({ newKey }) => newKey).filter(Boolean);
    for (const key of [...shown, memory.load(), ...(apps || []).map(({ session }) => session.key)])
      if (arrived.has(key)) expect(arrived.get(key).asker).toBe(person);
    expect(new Set(shown).size).toBe(shown.length);
    for (const [key, { asker, tab }] of arrived) {
      const isWatched = hooks.some((hook, index) => hook && tabOf(index) === tab) && !hasFailedRead;
      if (isWatched && asker === person && works(key) && !acknowledged.has(key)) expect(shown).toContain(key);
    }
    for (const { error, oldKey, oldKeyWorks, step, saveState, newKey } of views) {
      if (oldKeyWorks || error?.code === 'failed') expect(vouchedFor).toContain(oldKey);
      if (oldKeyWorks === false) expect(works(oldKey)).toBe(false);
      if (saveState === 'saved' && !hasFailedRead) expect(memory.load()).toBe(newKey);
      if (saveState === 'saved') expect(wasStored).toContain(newKey);
      if (apps && step === 'reveal') seen.add(`${saveState} in the ${hookIn}`);
      if (error?.message.includes('Reload')) seen.add('outdated');
      seen.add(error?.code ?? saveState?.replace('failed', 'not saved') ?? step);
    }
    const text = JSON.stringify([told.splice(0), views.map(({ error }) => error?.message)]);
    expect(keys.filter((key) => text.includes(key))).toEqual([]);
  }

  return { run, check, unsubscribe };
}

test(
  'random sequences of actions and faults keep the three promises',
  { timeout: 30_000 + RUNS * 60 },
  async () => {
    const seen = new Set();
    allowUpdatesOutsideAct();
    const browsers = fc.record({
      hasLocks: fc.boolean(),
      hasOutlet: fc.boolean(),
      hookIn: fc.constantFrom(undefined, undefined, 'app', 'route'),
    });
    await fc.assert(
      fc.asyncProperty(browsers, actions, async (browser, sequence) => {
        const { run, check, unsubscribe } = createSystem(browser, seen);
        try {
          for (const [name, ...args] of [
            ...sequence,
            ['answer'],
            ['wait', 13_000],
            ['recover'],
            ['findInState'],
          ]) {
            await run[name](...args);
            await pass();
            check();
          }
        } finally {
          cleanup();
          unsubscribe();
          localStorage.clear();
          await Promise.all([resetKeyturn(), secondTab.resetKeyturn()]);
          vi.clearAllTimers();
        }
      }),
      { seed: SEED, numRuns: RUNS },
    );
    // The sequences must reach the states that the promises are about.
    const states = `saved,not saved,saving,pending,outlet,no_key,busy,offline,rate_limited,unauthorized,changed_elsewhere,failed,key_lost,unknown,outdated,saved in the app,saved in the route,failed in the route`;
    expect([...seen]).toEqual(expect.arrayContaining(states.split(',')));
  },
);
