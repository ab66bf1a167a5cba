import { act, render } from '@testing-library/react';
import { Activity } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { RotationReminder, SecuritySettings, useKeyStorage, useStateKeyStorage } from '../../../src/index.js';
import { after, DAY, part, pass, press, refuse, world } from '../support/world.js';

const OLD = () => new Date(Date.now() - 100 * DAY);
const cardState = () => part('root').dataset.state;
function Header({ storage }) {
  return <p id="header">{useKeyStorage(storage).apiKey}</p>;
}
const header = () => document.getElementById('header').textContent;

describe('a read by a component that has unmounted', () => {
  const ALICE = 'sk_user_alice_0000000000001111';
  const BOB = 'sk_user_bob_000000000000002222';

  test.each(['load', 'savedAt'])('does not show its key to the next person (slow %s)', async (slow) => {
    const session = { key: ALICE, delay: 3000 };
    const answer = (name, value) => after(name === slow ? session.delay : 10, () => value)();
    const storage = {
      id: 'my-backend',
      load: () => answer('load', session.key),
      savedAt: () => answer('savedAt', new Date()),
      save() {},
      remove: () => void (session.key = null),
    };
    const alice = render(<Header storage={storage} />);
    await pass(100);
    alice.unmount();
    Object.assign(session, { key: BOB, delay: 10 });
    render(<Header storage={storage} />);
    await pass(100);
    expect(header()).toBe(BOB);
    await pass(5000);
    expect(header()).toBe(BOB);
  });

  test('does not bring the key back after clear()', async () => {
    let key = ALICE;
    let delay = 10;
    const storage = {
      id: 'account:alice',
      load() {
        const value = key;
        return after(delay, () => value)();
      },
      save() {},
      remove: () => void (key = null),
    };
    let clear;
    function Page() {
      ({ clear } = useKeyStorage(storage));
      return <Header storage={storage} />;
    }
    delay = 3000;
    const route = render(<Page />);
    await pass(100);
    route.unmount();
    delay = 10;
    render(<Page />);
    await pass(100);
    await act(() => clear());
    await pass(100);
    expect(header()).toBe('');
    await pass(5000);
    expect(header()).toBe('');
  });

  test('does not put the dead key back on the card after a regeneration', async () => {
    const w = world();
    let delay = 5000;
    w.storage.load = () => {
      const key = w.memory.load();
      return after(delay, () => key)();
    };
    render(<SecuritySettings {...w.options} />).unmount();
    delay = 10;
    render(<SecuritySettings {...w.options} />);
    await pass(100);
    await press('trigger', 'confirm');
    await pass(500);
    await press('acknowledge', 'done');
    expect(cardState()).toBe('ready');
    await pass(5000);
    expect(cardState()).toBe('ready');
  });
});

describe('two components on one slot', () => {
  test('one failed read does not cost the other component its own good one', async () => {
    const w = world();
    const storage = { ...w.storage, load: vi.fn(after(10, w.memory.load)) };
    storage.load.mockImplementationOnce(after(10, w.memory.load)).mockImplementationOnce(after(20, refuse));
    const options = { ...w.options, storage, onProblem() {} };
    render(
      <>
        <SecuritySettings {...options} />
        <RotationReminder {...options} />
      </>,
    );
    await pass(100);
    expect(cardState()).toBe('ready');
  });

  test('the reminder stays while a second component reads an asynchronous date', async () => {
    const w = world();
    const date = OLD();
    const storage = { ...w.storage, load: after(50, w.memory.load), savedAt: after(300, () => date) };
    render(<RotationReminder {...w.options} storage={storage} />);
    await pass(1000);
    expect(part('reminder')).not.toBeNull();
    render(<Header storage={storage} />);
    await pass(100);
    expect(part('reminder')).not.toBeNull();
  });

  test('the card keeps its age beside a useStateKeyStorage that was given no savedAt', async () => {
    const w = world();
    const date = OLD();
    const common = { id: 'alice', value: w.oldKey, onChange() {} };
    const Settings = () => (
      <SecuritySettings client={w.client} storage={useStateKeyStorage({ ...common, savedAt: date })} />
    );
    const Menu = () => <Header storage={useStateKeyStorage(common)} />;
    render(
      <>
        <Settings />
        <Menu />
      </>,
    );
    await pass(100);
    expect(part('reminder')).not.toBeNull();
  });
});

describe('a key that was found dead', () => {
  test('is still dead after <Activity> has hidden and shown the card', async () => {
    const w = world();
    w.client.verify = async () => false;
    const page = (mode) => (
      <Activity mode={mode}>
        <SecuritySettings {...w.options} />
      </Activity>
    );
    const { rerender } = render(page('visible'));
    await pass(100);
    expect(cardState()).toBe('dead');
    rerender(page('hidden'));
    await pass(100);
    rerender(page('visible'));
    await pass(100);
    expect(cardState()).toBe('dead');
  });

  test('is still dead after a switch to another storage and back', async () => {
    const [w, other] = [world(), world()];
    w.client.verify = async () => false;
    const { rerender } = render(<SecuritySettings {...w.options} />);
    await pass(100);
    expect(cardState()).toBe('dead');
    rerender(<SecuritySettings {...other.options} />);
    await pass(100);
    rerender(<SecuritySettings {...w.options} />);
    await pass(100);
    expect(cardState()).toBe('dead');
  });

  test('is not called dead by a new card whose own check says that it works', async () => {
    const w = world();
    w.client.verify = vi.fn(async () => true).mockResolvedValueOnce(false);
    render(<RotationReminder {...w.options} />);
    const first = render(<SecuritySettings {...w.options} />);
    await pass(100);
    expect(cardState()).toBe('dead');
    first.unmount();
    render(<SecuritySettings {...w.options} />);
    await pass(100);
    expect(w.client.verify).toHaveBeenCalledTimes(2);
    expect(cardState()).toBe('ready');
  });
});
