import { MutationCache, QueryClient, useQuery } from '@tanstack/react-query';
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, useRef, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { ConfirmRegenerateDialog, KeyturnOutlet, RegenerateKeyButton } from '../../../src/index.js';
import { after, click, code, pass, press, pressEscape, shown, step, world } from '../support/world.js';

test('a host’s button opens it, and it sends one request, shows the new key and saves it', async () => {
  const { options, syncline, storage, posts } = world();
  function Host() {
    const [open, setOpen] = useState(false);
    return (
      <>
        <button aria-expanded={open} onClick={() => setOpen(true)}>
          Replace
        </button>
        <ConfirmRegenerateDialog {...options} open={open} onOpenChange={setOpen} />
      </>
    );
  }
  render(<Host />, { wrapper: StrictMode });
  await click('Replace');
  screen.getByRole('alertdialog', { name: 'Regenerate API Key?' });
  expect(posts()).toBe(0);

  await click('Yes, Regenerate');
  expect(posts()).toBe(1);
  expect(screen.getByRole('textbox', { name: 'New API key' }).textContent).toBe(syncline.keyOf());
  expect(storage.load()).toBe(syncline.keyOf());

  await click('I have saved it', 'checkbox');
  await click('Done');
  expect(screen.queryByRole('alertdialog')).toBeNull();
  screen.getByRole('button', { name: 'Replace', expanded: false });
});

test('open={false} closes an error, and the next opening asks afresh', async () => {
  const { options } = world({ fault: 'forbidden' });
  const { rerender } = render(<ConfirmRegenerateDialog {...options} open />);
  await press('confirm');
  expect(code()).toBe('forbidden');
  rerender(<ConfirmRegenerateDialog {...options} open={false} />);
  expect(step()).toBeUndefined();
  rerender(<ConfirmRegenerateDialog {...options} open />);
  await pass();
  expect(step()).toBe('confirm');
});

const dialogs = () =>
  [...document.querySelectorAll('[data-keyturn=dialog]')].map(({ dataset }) => dataset.step);

/**
 * `open` follows `lagMs` late, and as in a router, a later change replaces one that is on its way.
 * After a new key the page shows a spinner for `spinnerMs`, and keeps its state.
 */
async function openApp({
  lagMs = 0,
  spinnerMs = 0,
  spinnerOnCloseMs = 0,
  hasOutlet = true,
  isConditional,
  arrange,
  fault,
} = {}) {
  const w = world({ fault });
  arrange?.(w);
  const app = { told: [] };
  function App() {
    const [open, setOpenNow] = useState(false);
    const [isLoading, setLoading] = useState(false);
    const timer = useRef();
    function setOpen(next) {
      clearTimeout(timer.current);
      if (lagMs) timer.current = setTimeout(setOpenNow, lagMs, next);
      else setOpenNow(next);
    }
    Object.assign(app, { open, setOpen });
    app.spin = (ms) => ms && (setLoading(true), setTimeout(setLoading, ms, false));
    return (
      <>
        <button onClick={() => setOpen(true)}>Replace</button>
        {!isLoading && (open || !isConditional) && (
          <ConfirmRegenerateDialog
            {...w.options}
            open={open}
            onOpenChange={(next) => (app.told.push(next), setOpen(next), app.spin(spinnerOnCloseMs))}
            onRegenerated={() => app.spin(spinnerMs)}
          />
        )}
        {hasOutlet && <KeyturnOutlet />}
      </>
    );
  }
  render(<App />, { wrapper: StrictMode });
  const ask = () => click('Replace').then(() => pass(lagMs));
  await ask();
  return { ...w, app, ask };
}

/** Every set of dialogs that is on screen during the next `ms`. */
async function watch(ms) {
  const seen = new Set();
  for (let passed = 0; passed <= ms; passed += 100) {
    seen.add(dialogs().join());
    await pass(100);
  }
  return [...seen];
}

describe.each([false, true])('a host that mounts it only while it is open: %s', (isConditional) => {
  test.each([
    ['a short spinner', { spinnerMs: 400 }],
    ['a spinner that outlasts Done', { spinnerMs: 3000 }],
    ['an open that lags', { lagMs: 1200 }],
    ['a spinner that ends while open lags behind Done', { spinnerMs: 1500, lagMs: 1200 }],
    ['both, with Done after the spinner', { spinnerMs: 400, lagMs: 1200 }],
    ['a spinner that Done starts', { spinnerOnCloseMs: 400, lagMs: 1200 }],
  ])('with %s, no question covers or follows the key, and the next click asks', async (_name, how) => {
    const { app, ask, posts } = await openApp({ ...how, isConditional });
    await press('confirm');
    expect(await watch(900)).toEqual(['reveal']);
    await press('acknowledge', 'done');
    expect(await watch(5000)).toEqual(['']);
    expect(app.open).toBe(false);
    expect(posts()).toBe(1);
    await ask();
    expect(dialogs()).toEqual(['confirm']);
  });

  test('a spinner just after Done does not bring the question back while open lags', async () => {
    const { app } = await openApp({ lagMs: 1200, isConditional });
    await press('confirm', 'acknowledge', 'done');
    await pass(100);
    act(() => void app.spin(300));
    expect(await watch(3000)).toEqual(['']);
  });
});

test('with no outlet and a slow backend, it comes back with the key, and no question follows Done', async () => {
  const arrange = ({ storage, memory }) => (storage.load = after(300, memory.load));
  const { app, syncline } = await openApp({ hasOutlet: false, spinnerMs: 400, arrange });
  await press('confirm');
  await watch(3000);
  expect(shown()).toBe(syncline.keyOf());
  await press('acknowledge', 'done');
  expect(await watch(1000)).toEqual(['']);
  expect(app.told).toEqual([false]);
});

test('Done tells the host once, and the dialog stays closed though open stays true', async () => {
  const onOpenChange = vi.fn();
  const { options } = world();
  const page = (open) => <ConfirmRegenerateDialog {...options} open={open} onOpenChange={onOpenChange} />;
  const { rerender } = render(page(true), { wrapper: StrictMode });
  await press('confirm', 'acknowledge', 'done');
  rerender(page(true));
  expect(await watch(1000)).toEqual(['']);
  expect(onOpenChange.mock.calls).toEqual([[false]]);
  rerender(page(false));
  rerender(page(true));
  expect(step()).toBe('confirm');
});

test.each([[[]], [['confirm', 'retry']]])(
  'Cancel tells the host, and the host decides (after %j)',
  async (presses) => {
    const onOpenChange = vi.fn();
    render(
      <ConfirmRegenerateDialog
        {...world({ fault: 'server_error' }).options}
        open
        onOpenChange={onOpenChange}
      />,
    );
    await press(...presses, 'cancel');
    expect(onOpenChange.mock.calls).toEqual([[false]]);
    expect(step()).toBe('confirm');
  },
);

test('a late key that reopens it is not followed by a question when the host’s true comes after Done', async () => {
  const { app, syncline } = await openApp({ lagMs: 1200, fault: 'hang' });
  await press('confirm');
  await pass(10_000);
  await press('cancel');
  expect(await watch(2000)).toEqual(['']);
  syncline.release();
  await pass();
  await press('acknowledge', 'done');
  expect(await watch(5000)).toEqual(['']);
  expect(app.told).toEqual([false, true, false]);
});

test('a host that ignores true can still open it after a late key', async () => {
  const { options, syncline } = world({ fault: 'hang' });
  function Host() {
    const [open, setOpen] = useState(true);
    return (
      <>
        <button onClick={() => setOpen(true)}>Replace</button>
        <ConfirmRegenerateDialog {...options} open={open} onOpenChange={() => setOpen(false)} />
      </>
    );
  }
  render(<Host />);
  await press('confirm');
  await pass(10_000);
  await press('cancel');
  syncline.release();
  await pass();
  await press('acknowledge', 'done');
  await click('Replace');
  expect(step()).toBe('confirm');
});

test('opened again during a slow request, it shows that request', async () => {
  const { ask, posts } = await openApp({ fault: 'hang' });
  await press('confirm');
  await pass(10_000);
  await press('cancel');
  await ask();
  expect(dialogs()).toEqual(['pending']);
  expect(posts()).toBe(1);
});

test('two of them on one open draw one dialog', async () => {
  const { options } = world();
  function Host() {
    const [open, setOpen] = useState(true);
    return [1, 2].map((key) => (
      <ConfirmRegenerateDialog key={key} {...options} open={open} onOpenChange={setOpen} />
    ));
  }
  render(<Host />);
  await pass();
  expect(dialogs()).toEqual(['confirm']);
  await press('confirm', 'acknowledge', 'done');
  expect(dialogs()).toEqual([]);
});

test.each(['question', 'outcome'])(
  'its %s gives way to a late key in another component’s dialog',
  async (what) => {
    const { options, syncline } = world({ fault: 'hang' });
    const page = (open) => [
      <RegenerateKeyButton key={1} {...options} />,
      <ConfirmRegenerateDialog key={2} {...options} open={open} />,
    ];
    const { rerender } = render(page(false));
    await press('trigger', 'confirm');
    await pass(10_000);
    await pressEscape();
    rerender(page(true));
    if (what === 'outcome') await press('confirm');
    syncline.release();
    await pass();
    expect(dialogs()).toEqual(['reveal']);
    await press('acknowledge', 'done');
    expect(dialogs()).toEqual([]);
  },
);

test('a key press after Done, as to switch windows, does not bring the question back', async () => {
  await openApp({ lagMs: 1200, spinnerMs: 1500 });
  await press('confirm');
  await pass(1000);
  await press('acknowledge', 'done');
  fireEvent.keyDown(document.body, { key: 'Alt' });
  expect(await watch(3000)).toEqual(['']);
});

test('Close on an error and a quick second click do not leave the button dead for good', async () => {
  const { ask } = await openApp({ lagMs: 1200, fault: 'server_error' });
  await press('confirm', 'cancel');
  await pass(500);
  await ask(); // Takes the place of the pending false.
  await pass(60_000);
  await ask();
  expect(step()).toBe('confirm');
});

test('with no reset, a host’s test gets its question after one that ended at the key', async () => {
  function hostTest() {
    const { client, oldKey } = world();
    localStorage.clear();
    localStorage.setItem('syncline_user_api_key', oldKey);
    const onOpenChange = vi.fn();
    render(<ConfirmRegenerateDialog client={client} open onOpenChange={onOpenChange} />);
    return onOpenChange;
  }
  hostTest();
  await press('confirm');
  expect(step()).toBe('reveal');
  cleanup();
  await pass();

  const onOpenChange = hostTest();
  await pass(100);
  expect({ step: step(), told: onOpenChange.mock.calls }).toEqual({ step: 'confirm', told: [] });
  await press('confirm');
  expect(step()).toBe('reveal');
});

test('a question survives a remount in one commit, as by a key or another layout', async () => {
  const { options } = world();
  function Host({ isNarrow }) {
    const [open, setOpen] = useState(false);
    const dialog = <ConfirmRegenerateDialog {...options} open={open} onOpenChange={setOpen} />;
    return (
      <>
        <button onClick={() => setOpen(true)}>Replace</button>
        {isNarrow ? <section>{dialog}</section> : <div>{dialog}</div>}
      </>
    );
  }
  const { rerender } = render(<Host />);
  await click('Replace');
  rerender(<Host isNarrow />);
  await pass(100);
  expect(step()).toBe('confirm');
});

test('an open that turns true with no click, as by Forward, asks', async () => {
  const { app } = await openApp({ spinnerMs: 400, isConditional: true });
  await press('confirm');
  await pass(1000);
  await press('acknowledge', 'done');
  await pass(60_000);
  expect(app.open).toBe(false);
  act(() => app.setOpen(true));
  await pass(100);
  expect(step()).toBe('confirm');
});

test('with an outlet, key_lost outlasts the spinner of a client that refetches on every outcome', async () => {
  const { options } = world({ fault: 'drop_after' });
  const queryClient = new QueryClient({
    mutationCache: new MutationCache({ onSettled: () => void queryClient.invalidateQueries() }),
  });
  function App() {
    const [open, setOpen] = useState(false);
    const { isFetching } = useQuery({ queryKey: ['me'], queryFn: after(400, () => 1) }, queryClient);
    if (isFetching) return 'Loading';
    return (
      <>
        <button onClick={() => setOpen(true)}>Replace</button>
        <ConfirmRegenerateDialog {...options} queryClient={queryClient} open={open} onOpenChange={setOpen} />
      </>
    );
  }
  render([<App key="app" />, <KeyturnOutlet key="outlet" />]);
  await pass(500);
  await click('Replace');
  await press('confirm');
  await watch(1000);
  expect(code()).toBe('key_lost');
});
