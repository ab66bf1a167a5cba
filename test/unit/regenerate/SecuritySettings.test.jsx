import { fireEvent, render, renderHook, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { maskKey } from '../../../src/core/index.js';
import {
  KeyturnOutlet,
  memoryKeyStorage,
  RegenerateKeyButton,
  RotationReminder,
  SecuritySettings,
  useKeyStorage,
} from '../../../src/index.js';
import en from '../../../src/locales/en.js';
import {
  after,
  asksBeforeLeaving,
  click,
  crash,
  DAY,
  never,
  part,
  pass,
  paste,
  press,
  pressEscape,
  refuse,
  shown,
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

const cardState = () => part('root').dataset.state;

describe('a key that the host writes itself', () => {
  const write = (key) => localStorage.setItem('syncline_user_api_key', key);

  test('is on the card within a second, and in the app’s own hook', async () => {
    const { client, oldKey } = world();
    render(<SecuritySettings client={client} />);
    const { result } = renderHook(() => useKeyStorage());
    await pass(300);
    write(oldKey);
    await pass(700);
    expect(part('current-key').textContent).toBe(maskKey(oldKey));
    expect(result.current.apiKey).toBe(oldKey);
    localStorage.clear();
    await pass(1000);
    expect(cardState()).toBe('empty');
  });

  test('is on the card at once when the question opens', async () => {
    write('sk_user_the_first_key_0001');
    render(<SecuritySettings checkOnMount={false} />);
    write('sk_user_the_second_key_0002');
    await press('trigger');
    expect(part('current-key').textContent).toBe(maskKey('sk_user_the_second_key_0002'));
  });

  test('ends a reminder that stands alone', async () => {
    const storage = { id: 'own', load: () => key, save() {}, savedAt: () => date };
    let [key, date] = ['sk_user_old', new Date(Date.now() - 100 * DAY)];
    render(<RotationReminder storage={storage} />);
    expect(part('reminder')).not.toBeNull();
    [key, date] = ['sk_user_new', new Date()];
    await pass(1000);
    expect(part('reminder')).toBeNull();
  });

  test.each([
    ['in a hidden page', (key) => key, 'hidden'],
    ['in a backend', async (key) => key, 'visible'],
  ])('is not looked for %s', async (_name, answer, visibility) => {
    const { options, storage, oldKey } = world();
    storage.load = vi.fn(() => answer(oldKey));
    vi.spyOn(document, 'visibilityState', 'get').mockReturnValue(visibility);
    render(<SecuritySettings {...options} />);
    await pass();
    storage.load.mockClear();
    await pass(30_000);
    expect(storage.load).not.toHaveBeenCalled();
  });
});

describe('Done while a save is open', () => {
  async function pressDone(save, Opener = () => null) {
    const w = world();
    w.storage.savedAt = () => new Date(Date.now() - 100 * DAY);
    w.storage.save = save(w.memory);
    const page = (key) => [
      <Opener key="opener" {...w.options} />,
      <SecuritySettings key={key} {...w.options} getKeyUrl="/account" />,
    ];
    const { rerender } = render(page('first'));
    await press('trigger', 'confirm', 'acknowledge', 'done');
    return { ...w, remount: () => (rerender(page('second')), pass()) };
  }

  test.each([
    ['its own', undefined],
    ['a button’s', RegenerateKeyButton],
  ])(
    'in %s dialog: the card says that it is saving, and the page asks before it closes',
    async (_name, Opener) => {
      const { syncline } = await pressDone((memory) => after(3000, memory.save), Opener);
      expect(part('key-row').textContent).toBe(en.messages.saving);
      expect(part('root').textContent).not.toMatch(/get a new key|paste|reminder/i);
      expect(asksBeforeLeaving()).toBe(true);
      await pass(3000);
      expect(part('current-key').textContent).toBe(maskKey(syncline.keyOf()));
      expect(asksBeforeLeaving()).toBe(false);
    },
  );

  test.each([
    ['fails', () => after(3000, refuse)],
    ['hangs', () => never],
  ])(
    'and then %s: the card asks for the key that the person saved, even after a remount',
    async (_name, save) => {
      const { remount, storage, memory, syncline } = await pressDone(save);
      await remount();
      expect(cardState()).toBe('saving');
      await pass(10_000);
      expect(part('notice').textContent).toBe(en.messages.outdated);
      expect(part('get-key')).toBeNull();
      storage.save = memory.save;
      await paste(syncline.keyOf());
      expect(cardState()).toBe('ready');
    },
  );
});

test('a backend that cannot be read gets Try Again, and nobody is sent for a new key', async () => {
  const { options, storage, memory, oldKey } = world();
  storage.load = after(100, refuse);
  render(<SecuritySettings {...options} getKeyUrl="/account" />);
  await pass(100);
  expect(part('notice').textContent).toContain('check your connection');
  expect(part('get-key')).toBeNull();
  await click('Try Again');
  expect(cardState()).toBe('loading');
  expect(document.activeElement).toBe(part('trigger'));
  await pass(100);
  storage.load = after(100, memory.load);
  await click('Try Again');
  await pass(100);
  expect(part('current-key').textContent).toBe(maskKey(oldKey));
});

test.each([
  ['that reports no change', () => undefined, 3],
  ['that reports its own save', (memory) => memory.subscribe, 4],
])('one regenerate reads a backend %s at most four times', async (_name, subscribe, loads) => {
  const { options, storage, memory, syncline } = world();
  const [load, save] = [vi.fn(after(20, memory.load)), after(20, memory.save)];
  const backend = { id: 'backend', load, save, subscribe: subscribe(storage) };
  render(<SecuritySettings {...options} storage={backend} />);
  renderHook(() => useKeyStorage(backend));
  await pass(100);
  load.mockClear();
  await press('trigger', 'confirm');
  await pass(5000);
  expect(shown()).toBe(syncline.keyOf());
  await press('acknowledge', 'done');
  await pass(30_000);
  expect(load).toHaveBeenCalledTimes(loads);
});

test('three components with an inline backend read it no more often than one', async () => {
  const { client, memory, syncline } = world();
  const load = vi.fn(after(20, memory.load));
  const backend = () => ({ id: 'backend', load: () => load(), save: after(20, memory.save) });
  renderHook(() => useKeyStorage(backend()));
  render(<RotationReminder client={client} storage={backend()} />);
  render(<SecuritySettings client={client} storage={backend()} />);
  await pass(100);
  load.mockClear();
  await press('trigger', 'confirm');
  await pass(5000);
  expect(shown()).toBe(syncline.keyOf());
  await press('acknowledge', 'done');
  await pass(30_000);
  expect(load).toHaveBeenCalledTimes(3);
});

describe('with an outlet, a card that comes back from the spinner that onRegenerated starts', () => {
  function App(options) {
    const [isLoading, setLoading] = useState(false);
    const spin = () => void (setLoading(true), setTimeout(setLoading, 400, false));
    return [
      !isLoading && <SecuritySettings key={1} {...options} onRegenerated={spin} />,
      <KeyturnOutlet key={2} />,
    ];
  }
  // In steps, since React renders only between two of them.
  async function wait(ms) {
    for (let passed = 0; passed < ms; passed += 100) await pass(100);
  }

  test('asks for the key that the person saved, if the save has failed', async () => {
    const { options, storage } = world();
    storage.save = after(2000, refuse);
    render(<App {...options} />);
    await press('trigger', 'confirm', 'acknowledge', 'done');
    await wait(4000);
    expect(part('notice').textContent).toBe(en.messages.outdated);
  });

  test('has the new key, though load lags two seconds behind the save', async () => {
    const { client, memory, syncline } = world();
    const save = async (key) => void setTimeout(memory.save, 2000, key);
    render(<App client={client} storage={{ id: 'ada', load: async () => memory.load(), save }} />);
    await pass();
    await press('trigger', 'confirm');
    await wait(5000);
    await press('acknowledge', 'done');
    await wait(5000);
    expect(part('current-key').textContent).toBe(maskKey(syncline.keyOf()));
  });
});
