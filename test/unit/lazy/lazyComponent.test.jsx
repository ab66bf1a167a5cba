import { fireEvent, render } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import {
  KeyturnOutlet,
  memoryKeyStorage,
  RegenerateKeyButton,
  SecuritySettings,
} from '../../../src/index.js';
import { createMockKeyService, createMockSingleKey } from '../../../src/testing/index.js';
import { lazyOver, slowLazy } from '../support/lazy.js';
import { DAY, part, pass, press, refuse, shown, step, world } from '../support/world.js';

// Each of these passes with the main entry's reminder too.
describe('with the lazy reminder in the shell', () => {
  test("the next person cannot confirm the last person's question in the outlet", async () => {
    const w = world({ fault: 'server_error', delayMs: 100 });
    const page = (route) => [route, <KeyturnOutlet key="outlet" />];
    const { rerender } = render(page(<SecuritySettings key="card" {...w.options} />));
    await pass(200);
    await press('trigger', 'confirm');
    rerender(page(null));
    await pass(7000);
    await press('retry');
    await pass(7000);
    expect(step()).toBe('confirm');
    const next = { storage: memoryKeyStorage('sk_user_other') };
    const { RotationReminder } = lazyOver();
    rerender(page(<RotationReminder key="next" {...next} />));
    await pass(5);
    if (part('confirm')) await press('confirm');
    await pass(500);
    expect(shown()).toBeUndefined();
    expect(w.posts()).toBe(1);
  });

  test.each([
    ['main', 'works'],
    ['main', 'fails'],
    ['lazy', 'fails'],
  ])('a key is shown after the %s card has left, when the save %s', async (card, save) => {
    const w = world({ delayMs: 100 });
    if (save === 'fails') w.storage.save = refuse;
    const options = { ...w.options, onProblem() {} };
    const slow = lazyOver();
    const shell = <slow.RotationReminder key="shell" {...options} />;
    const { rerender } = render([shell]);
    await pass(5);
    const Card = card === 'lazy' ? slow.SecuritySettings : SecuritySettings;
    rerender([shell, <Card key="card" {...options} />]);
    await pass(200);
    await press('trigger', 'confirm');
    rerender([shell]);
    await pass(1000);
    await pass(1000);
    expect(shown()).toBe(w.syncline.keyOf());
  });
});

test('a lazy card does not say "nothing was sent" while a request for its key is open', async () => {
  const w = world({ fault: 'hang' });
  const slow = slowLazy();
  const { rerender } = render(<RegenerateKeyButton {...w.options} />);
  await pass(5);
  await press('trigger', 'confirm');
  rerender(<slow.SecuritySettings {...w.options} onProblem={() => {}} />);
  await pass(5);
  await press('trigger');
  await slow.fail();
  expect(w.posts()).toBe(1);
  expect(document.body.textContent).not.toContain('nothing was sent');
});

test('Snooze drops a kept click', async () => {
  const w = world();
  w.storage.savedAt = () => new Date(Date.now() - 100 * DAY);
  const slow = slowLazy();
  render(<slow.RotationReminder {...w.options} />);
  await pass(5);
  await press('rotate-now', 'snooze');
  await slow.arrive();
  expect(step()).toBeUndefined();
});

test('onProblem hears when the fetch for a click fails', async () => {
  const onProblem = vi.fn();
  const slow = slowLazy();
  render(<slow.SecuritySettings {...world().options} onProblem={onProblem} />);
  await pass(5);
  await slow.fail();
  onProblem.mockClear();
  await press('trigger');
  await slow.fail();
  expect(onProblem).toHaveBeenCalled();
});

test('the lazy list shows that it has kept a click', async () => {
  const service = createMockKeyService({ keys: [{ name: 'CI' }] });
  const { ApiKeys } = slowLazy();
  render(<ApiKeys service={service} />);
  await pass(5);
  const before = document.body.innerHTML;
  await press('trigger');
  await pass(3000);
  expect(document.body.innerHTML === before).toBe(false);
});

test('a card gets its paste form when another component has fetched the code', async () => {
  const w = world();
  w.memory.remove();
  const slow = slowLazy();
  const options = { ...w.options, onProblem() {} };
  const card = <slow.SecuritySettings key="card" {...options} />;
  const { rerender } = render([card]);
  await pass(5);
  await slow.fail();
  const other = world();
  other.storage.savedAt = () => new Date(Date.now() - 100 * DAY);
  rerender([card, <slow.RotationReminder key="other" {...other.options} />]);
  await pass(5);
  await slow.arrive();
  expect(part('not-loaded')).toBeNull();
  expect(part('key-input')).not.toBeNull();
});

test('of two kept clicks, only the later opens a dialog', async () => {
  const w = world();
  w.storage.savedAt = () => new Date(Date.now() - 100 * DAY);
  const slow = slowLazy();
  render([
    <slow.RotationReminder key="shell" {...w.options} />,
    <slow.SecuritySettings key="card" {...w.options} />,
  ]);
  await pass(5);
  await press('rotate-now', 'trigger');
  await slow.arrive();
  expect(document.querySelectorAll('[data-keyturn=dialog]')).toHaveLength(1);
  await press('confirm');
  expect(w.events).toMatchObject([{ reason: 'manual' }]);
});

test.each(['still waits', 'has failed'])(
  'a click that %s is forgotten once the main entry has regenerated the key',
  async (when) => {
    const w = world();
    const options = { ...w.options, onProblem() {} };
    const slow = slowLazy();
    render([
      <slow.SecuritySettings key="card" {...options} />,
      <RegenerateKeyButton key="button" id="main" {...options} />,
    ]);
    await pass(5);
    await press('trigger');
    if (when === 'has failed') await slow.fail();
    fireEvent.click(document.getElementById('main'));
    await press('confirm', 'acknowledge', 'done');
    await slow.arrive();
    expect({ message: part('not-loaded'), step: step() }).toEqual({ message: null, step: undefined });
    expect(w.posts()).toBe(1);
  },
);

test('a reminder that is not due fetches nothing for a request that has its own dialog', async () => {
  const w = world();
  const slow = slowLazy();
  render([
    <slow.RotationReminder key="shell" {...w.options} />,
    <SecuritySettings key="card" {...w.options} />,
  ]);
  await pass(5);
  await press('trigger', 'confirm');
  expect(shown()).toBe(w.syncline.keyOf());
  expect(slow.load).not.toHaveBeenCalled();
});

describe('with a service', () => {
  test.each([
    ['SecuritySettings', 'trigger'],
    ['RegenerateKeyButton', 'trigger'],
    ['RotationReminder', 'rotate-now'],
  ])('%s reads the key before its dialog has arrived, and regenerates it', async (name, opener) => {
    const { [name]: Component, arrive } = slowLazy();
    const service = createMockSingleKey({ key: { createdAt: new Date(Date.now() - 100 * DAY) } });
    render(<Component service={service} />);
    await pass();
    expect(service.calls).toEqual(['current']);
    await arrive();
    await pass();
    await press(opener, 'confirm');
    expect(shown()).toBe(service.keyOf());
  });

  test('a card shows the key though its dialog does not arrive', async () => {
    const { SecuritySettings, fail } = slowLazy();
    const service = createMockSingleKey();
    render(<SecuritySettings service={service} />);
    await fail();
    expect(part('current-key').textContent).toContain(service.keyOf().slice(-4));
    expect(part('not-loaded')).toBeNull();
  });

  test('a card whose record does not arrive offers Try Again', async () => {
    const loadRecord = vi.fn(async (module) => module).mockRejectedValueOnce(new Error('Offline'));
    const { SecuritySettings } = lazyOver(undefined, loadRecord);
    const onProblem = vi.fn();
    render(<SecuritySettings service={createMockSingleKey()} onProblem={onProblem} />);
    await pass();
    expect(onProblem.mock.calls).toEqual([[{ during: 'import', message: 'Offline' }]]);
    await press('retry');
    expect(part('root').dataset.state).toBe('ready');
  });
});
