import { act, render } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { RotationReminder, SecuritySettings } from '../../../src/index.js';
import ar from '../../../src/locales/ar.js';
import de from '../../../src/locales/de.js';
import { crash, DAY, part, pass, press, step, world } from '../support/world.js';

function aged(days) {
  const w = world();
  vi.advanceTimersByTime(days * DAY);
  return w;
}

async function skip(days) {
  vi.setSystemTime(Date.now() + days * DAY - 60_000);
  await pass(60_000);
}

describe.each([
  ['SecuritySettings', SecuritySettings],
  ['RotationReminder', RotationReminder],
])('%s', (_name, Component) => {
  test('reminds on day 91 and not on day 90, with the page left open', async () => {
    render(<Component {...aged(90).options} />);
    await skip(0.99);
    expect(part('reminder')).toBeNull();
    await skip(0.02);
    expect(part('reminder').textContent).toMatch(/^Security Reminder.*more than 90 days old.*Regenerate Now/);
  });

  test('Regenerate Now asks, reveals, and outlives the reminder that it ends', async () => {
    const { options, syncline, events, posts } = aged(31);
    render(<Component {...options} maxAgeDays={30} />);
    await press('rotate-now');
    expect(step()).toBe('confirm');
    expect(posts()).toBe(0);
    await press('confirm');
    expect(part('reminder')).toBeNull();
    expect(part('new-key').textContent).toEqual(syncline.keyOf());
    expect(events).toMatchObject([{ event: 'api_key_regenerated', reason: 'reminder' }]);
    await press('acknowledge', 'done');
    expect(document.activeElement).not.toBe(document.body);
  });

  test('a snooze lasts seven days, through a remount, and can be repeated', async () => {
    const { options } = aged(100);
    for (let round = 0; round < 2; round++) {
      const first = render(<Component {...options} />);
      await press('snooze');
      expect(document.activeElement).not.toBe(document.body);
      first.unmount();
      const second = render(<Component {...options} />);
      await skip(6.9);
      expect(part('reminder')).toBeNull();
      await skip(0.2);
      expect(part('reminder')).not.toBeNull();
      second.unmount();
    }
  });

  test('a storage with no savedAt gets no age and no reminder', () => {
    const { options, storage } = aged(400);
    delete storage.savedAt;
    render(<Component {...options} />);
    expect(part('age')).toBeNull();
    expect(part('reminder')).toBeNull();
  });
});

test('alone it renders nothing until due', () => {
  expect(render(<RotationReminder {...aged(1).options} />).container.innerHTML).toBe('');
});

test('a snooze is for one key, and works where storage is blocked', async () => {
  const { options, storage } = aged(100);
  storage.savedAt = () => new Date(1);
  vi.spyOn(Storage.prototype, 'setItem').mockImplementation(crash);
  render(<RotationReminder {...options} />);
  await press('snooze');
  expect(part('reminder')).toBeNull();
  act(() => storage.save('sk_user_someone_else'));
  expect(part('reminder')).not.toBeNull();
});

test('the age says whether the key was saved or only found', async () => {
  render(<SecuritySettings {...aged(12).options} />);
  expect(part('age').textContent).toBe('Saved 12 days ago or earlier');
  await press('trigger', 'confirm', 'acknowledge', 'done');
  expect(part('age').textContent).toBe('Saved today');
});

test.each([
  [de, 1, 'vor 1 Tag'],
  [de, 2, 'vor 2 Tagen'],
  [ar, 2, 'قبل يومين'],
])('the age follows the language’s plurals (%#)', (locale, days, text) => {
  render(<SecuritySettings {...aged(days).options} locale={locale} />);
  expect(part('age').textContent).toContain(` ${text} `);
});
