// The rules for every storage, on storages that behave as hosts' own do.
import { act, render, renderHook } from '@testing-library/react';
import { StrictMode, useEffect, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { maskKey, rotateKey } from '../../../../src/core/index.js';
import {
  memoryKeyStorage,
  RegenerateKeyButton,
  SecuritySettings,
  useKeyStorage,
} from '../../../../src/index.js';
import en from '../../../../src/locales/en.js';
import { importInNewTab } from '../../support/tabs.js';
import {
  after,
  code,
  crash,
  part,
  pass,
  paste,
  press,
  refuse,
  shown,
  step,
  world,
} from '../../support/world.js';

const otherTab = await importInNewTab();
const cardState = () => part('root').dataset.state;

async function mount(options, Component = SecuritySettings) {
  const view = render(<Component {...options} />, { wrapper: StrictMode });
  await pass();
  return view;
}

describe('an inline storage over state', () => {
  /** Its key comes one render late, as with jotai's `atomWithStorage`, and `lagMs` after each save. */
  function Inline({ memory, lagMs = 0, ...options }) {
    const [key, setKey] = useState(null);
    useEffect(() => setKey(memory.load()), [memory]);
    function save(next) {
      memory.save(next);
      setTimeout(setKey, lagMs, next);
    }
    return <SecuritySettings {...options} storage={{ id: memory.id, load: () => key, save }} />;
  }

  test('is read again when its key comes late', async () => {
    const { options, memory, oldKey } = world();
    await mount({ ...options, memory }, Inline);
    expect(part('current-key').textContent).toBe(maskKey(oldKey));
  });

  test('never calls a good rotation dead while its query is fetched again', async () => {
    const { options, memory, syncline } = world();
    await mount({ ...options, memory, lagMs: 2000 }, Inline);
    await press('trigger', 'confirm', 'acknowledge', 'done');
    for (const ms of [0, 2000, 20_000]) {
      await pass(ms);
      expect(cardState()).toBe('ready');
      expect(part('current-key').textContent).toBe(maskKey(syncline.keyOf()));
    }
  });

  test('gets back a key that waited for it', async () => {
    const { options, memory, syncline } = world();
    const { unmount } = await mount({ ...options, memory }, Inline);
    await press('trigger', 'confirm');
    unmount();
    await mount({ ...options, memory }, Inline);
    expect(shown()).toBe(syncline.keyOf());
  });

  test('takes a pasted key', async () => {
    const { options, syncline } = world();
    await mount({ ...options, memory: memoryKeyStorage() }, Inline);
    await paste(syncline.keyOf());
    await pass(1);
    expect(cardState()).toBe('ready');
    expect(part('key-input')).toBeNull();
  });

  test('does not render without end over a savedAt that is always now', async () => {
    let calls = 0;
    const savedAt = () => new Date(Date.now() - ++calls);
    renderHook(() => useKeyStorage({ id: 'now', load: () => 'abc', save() {}, savedAt }));
    await pass();
    expect(calls).toBeLessThan(10);
  });

  test('does not ask a server for the date on every render', async () => {
    const savedAt = vi.fn(async () => null);
    const { rerender } = renderHook(() =>
      useKeyStorage({ id: 'date', load: () => 'abc', save() {}, savedAt }),
    );
    await pass();
    savedAt.mockClear();
    rerender();
    expect(savedAt).not.toHaveBeenCalled();
  });
});

describe('a save that sets memory and then throws', () => {
  function halfSaving(arguments_) {
    const w = world(arguments_);
    w.storage.save = vi.fn((key) => crash(w.memory.save(key)));
    return w;
  }

  test('stays failed, until a save gets through', async () => {
    const { options, storage, memory, events, syncline } = halfSaving();
    await mount(options);
    await press('trigger', 'confirm');
    await pass(20_000);
    expect(part('not-saved')).not.toBeNull();
    expect(events.at(-1).event).toBe('api_key_save_failed');
    await press('save-again');
    expect(part('not-saved')).not.toBeNull();

    storage.save = vi.fn(memory.save);
    await press('save-again');
    expect(storage.save.mock.calls).toEqual([[syncline.keyOf()]]);
    expect(part('not-saved')).toBeNull();
  });

  test.each([
    ['the card', SecuritySettings, []],
    ['the dialog', RegenerateKeyButton, ['trigger', 'confirm']],
  ])('of a key that is pasted into %s is said to have failed', async (_name, Component, presses) => {
    const { options, storage, memory, syncline } = halfSaving();
    syncline.issue();
    await mount(options, Component);
    await press(...presses);
    await paste(syncline.keyOf());
    await pass(2000);
    expect(part('key-problem').dataset.state).toBe('pasteNotSaved');
    storage.save = memory.save;
    await press('key-submit');
    expect(part('key-input')).toBeNull();
    expect(step()).toBeUndefined();
  });
});

describe('a save that the browser drops without a word', () => {
  async function rotate(load) {
    const w = world();
    const problems = [];
    Object.assign(w.storage, { save() {}, load: load(w.memory) });
    await mount({ ...w.options, onProblem: (problem) => problems.push(problem) });
    await press('trigger', 'confirm');
    return { ...w, problems };
  }

  test.each([
    ['synchronous', (memory) => memory.load],
    ['asynchronous', (memory) => async () => memory.load()],
  ])('is called not saved after ten seconds, with a %s load', async (_name, load) => {
    const { events, problems } = await rotate(load);
    await pass(9900);
    expect(part('not-saved')).toBeNull();
    await pass(100);
    expect(part('not-saved')).not.toBeNull();
    expect(events.map(({ event }) => event)).toEqual(['api_key_regenerated', 'api_key_save_failed']);
    expect(problems).toMatchObject([
      { during: 'save', message: expect.stringMatching(/still gives the old/) },
    ]);
  });

  test('is not believed a second time, until load agrees', async () => {
    const { storage, memory } = await rotate(({ load }) => load);
    await pass(10_000);
    await press('save-again');
    expect(part('status').textContent).toBe('');
    await pass(10_000);
    expect(part('not-saved')).not.toBeNull();
    storage.save = memory.save;
    await press('save-again');
    expect(part('status').textContent).toContain(en.messages.savedStatus);
  });

  test('loses no key when it is dropped twice in a row', async () => {
    const { storage, memory, syncline } = await rotate(({ load }) => load);
    await press('acknowledge', 'done', 'trigger', 'confirm');
    await pass(20_000);
    expect(shown()).toBe(syncline.keyOf());
    storage.save = memory.save;
    await press('save-again');
    expect(memory.load()).toBe(syncline.keyOf());
  });

  test('leaves the card asking for the key that the person has, not for a new one', async () => {
    const { syncline } = await rotate(({ load }) => load);
    await press('acknowledge', 'done');
    await pass(10_000);
    expect(part('notice').textContent).toBe(en.messages.outdated);
    await paste(syncline.keyOf());
    await pass(10_000);
    expect(part('key-problem').dataset.state).toBe('pasteNotSaved');
  });
});

describe('a copy of the key that has not heard of a rotation', () => {
  async function rotateElsewhere() {
    const w = world();
    await otherTab.rotateKey(w.options);
    return {
      ...w,
      options: { ...w.options, storage: { id: w.storage.id, load: () => w.oldKey, save() {} } },
    };
  }

  test('is changed_elsewhere, with the advice to reload', async () => {
    const { options, events } = await rotateElsewhere();
    await mount({ ...options, checkOnMount: false });
    await press('trigger', 'confirm');
    expect(code()).toBe('changed_elsewhere');
    expect(part('error').textContent).toBe(en.messages.outdated);
    expect(part('key-input')).toBeNull();
    expect(events.at(-1).code).toBe('changed_elsewhere');
    await press('cancel');
    expect(part('notice').textContent).toBe(en.messages.outdated);
  });

  test('gets the same advice from the check on mount, and from rotateKey', async () => {
    const { options } = await rotateElsewhere();
    await mount(options);
    expect(part('notice').textContent).toBe(en.messages.outdated);
    await expect(act(() => rotateKey(options))).rejects.toMatchObject({
      code: 'changed_elsewhere',
      message: en.messages.outdated,
    });
  });

  test('is offered the paste form once a reload has not helped', async () => {
    const { options } = await rotateElsewhere();
    vi.stubGlobal('performance', { now: Date.now, timeOrigin: Date.now() + 1 });
    await mount(options, RegenerateKeyButton);
    await press('trigger', 'confirm');
    expect(part('key-input')).not.toBeNull();
  });

  test('is known by a fingerprint: no key is stored', async () => {
    const { oldKey, syncline } = await rotateElsewhere();
    expect(JSON.parse(localStorage.getItem('keyturn:replaced'))).toMatchObject({
      v: 1,
      keys: [{ at: Date.now() }],
    });
    for (const key of [oldKey, syncline.keyOf()])
      expect(JSON.stringify({ ...localStorage })).not.toContain(key);
  });

  test.each(['{', 'null', '{"v":1,"keys":7}', '{"v":1,"keys":[null]}'])(
    'a damaged entry %s is ignored',
    async (text) => {
      localStorage.setItem('keyturn:replaced', text);
      await expect(rotateKey(world({ fault: 'revoked' }).options)).rejects.toMatchObject({
        code: 'unauthorized',
      });
      await expect(rotateKey(world().options)).resolves.toMatchObject({ saved: true });
    },
  );
});

test('a load that gives undefined is no key, and a save may return anything', async () => {
  const { options, syncline } = world();
  const map = new Map();
  const storage = { id: 'map', load: after(0, () => map.get('key')), save: (key) => map.set('key', key) };
  await mount({ ...options, storage });
  expect(cardState()).toBe('empty');
  await paste(syncline.keyOf());
  await pass(10);
  expect(cardState()).toBe('ready');
});

describe('one record for the slot', () => {
  test('a key that a button finds dead is dead in the card beside it', async () => {
    const { options } = world({ fault: 'drop_after' });
    render([<RegenerateKeyButton key="button" {...options} />, <SecuritySettings key="card" {...options} />]);
    await press('trigger', 'confirm', 'cancel');
    expect(cardState()).toBe('dead');
  });

  test('a card beside the button never calls its key dead while a backend saves and reads the new one', async () => {
    const { options, storage, memory, syncline } = world();
    Object.assign(storage, { load: after(300, memory.load), save: after(1000, memory.save) });
    render([<RegenerateKeyButton key="button" {...options} />, <SecuritySettings key="card" {...options} />]);
    await pass(300);
    await press('trigger', 'confirm');
    for (let ms = 0; ms < 3000; ms += 50) {
      await pass(50);
      expect(cardState()).toMatch(/ready|saving/);
    }
    expect(part('current-key').textContent).toBe(maskKey(syncline.keyOf()));
  });

  test('a component that mounts later is never given the key that was read before', async () => {
    let key = 'sk_user_of_the_last_person';
    const storage = { id: 'backend', load: after(100, () => key), save() {} };
    renderHook(() => useKeyStorage(storage));
    await pass(100);
    key = 'sk_user_of_the_next_person';
    const seen = new Set();
    renderHook(() => seen.add(useKeyStorage(storage).apiKey));
    await pass(100);
    expect([...seen]).toEqual([null, key]);
  });

  test('a card’s read that fails does not take the key from the app’s own hook', async () => {
    const { options, storage, oldKey } = world();
    const shell = renderHook(() => useKeyStorage(storage));
    storage.load = refuse;
    await mount(options);
    expect(part('notice').textContent).toContain(en.messages.storageUnavailable);
    expect(shell.result.current.apiKey).toBe(oldKey);
  });

  test('a dead key is forgotten with the last component, so that a host’s next test can use it', async () => {
    const { options, storage, oldKey } = world({ fault: 'revoked' });
    const { unmount } = await mount(options);
    await press('trigger', 'confirm', 'cancel');
    unmount();
    await mount({ ...world({ apiKey: oldKey }).options, storage });
    expect(cardState()).toBe('ready');
  });
});
