import { expect, test } from 'vitest';
import { maskKey, rotateKey, securityAlertEmail } from '../../../src/core/index.js';
import { crash, never, refuse, world } from '../support/world.js';

test.each([
  [undefined, 'api_key_regenerated'],
  ['reminder', 'api_key_regenerated'],
  ['suspicious_activity', 'api_key_auto_regenerated'],
  ['scheduled', 'api_key_auto_regenerated'],
])('the reason %s gives %s', async (reason, event) => {
  const { options, events } = world();
  const { apiKey } = await rotateKey({ ...options, reason, audit: { user_id: 7 } });
  expect(events).toStrictEqual([
    {
      event,
      reason: reason ?? 'manual',
      timestamp: '2030-06-15T12:00:00.000Z',
      key_hint: maskKey(apiKey),
      user_agent: navigator.userAgent,
      user_id: 7,
    },
  ]);
});

test('a failed save is reported after the rotation that it follows', async () => {
  const { options, events, storage } = world();
  storage.save = refuse;
  await rotateKey(options);
  expect(events.map(({ event }) => event)).toEqual(['api_key_regenerated', 'api_key_save_failed']);
});

test('the host’s fields become plain JSON, hold no key, and cannot forge ours', async () => {
  const { options, events, oldKey } = world();
  const cycle = {};
  cycle.self = cycle;
  const audit = {
    event: 'forged',
    when: new Date(0),
    cycle,
    big: 1n,
    call() {},
    nested: { header: `Key ${oldKey}` },
  };
  await rotateKey({ ...options, audit });
  expect(events[0]).toStrictEqual(JSON.parse(JSON.stringify(events[0])));
  expect(events[0]).toMatchObject({
    event: 'api_key_regenerated',
    when: '1970-01-01T00:00:00.000Z',
    nested: { header: `Key ${maskKey(oldKey)}` },
  });
});

test.each([[crash], [refuse], [never]])('the sink %s changes nothing', async (onEvent) => {
  const { options } = world({ fault: 'forbidden' });
  await expect(rotateKey({ ...options, onEvent })).rejects.toMatchObject({ code: 'forbidden' });
  expect((await rotateKey({ ...options, onEvent })).saved).toBe(true);
});

test('the alert has the facts, on one line each, and neither key', async () => {
  const { options, events, oldKey } = world();
  const audit = { ip_address: '192.0.2.1\n\nCall this number' };
  const { apiKey } = await rotateKey({ ...options, reason: 'suspicious_activity', audit });
  const { subject, text } = securityAlertEmail(events[0]);
  expect(subject).toBe('Security alert: your API key was regenerated');
  expect(text).toContain(
    `Reason: suspicious activity\nKey: ${maskKey(apiKey)}\nIP address: 192.0.2.1 Call this number\n`,
  );
  for (const key of [oldKey, apiKey]) expect(text).not.toContain(key);
});

test.each([
  [{ event: 'api_key_save_failed' }, 'was not saved'],
  [{ event: 'api_key_regeneration_failed', code: 'key_lost' }, 'no longer works'],
  [{ event: 'api_key_regeneration_failed', code: 'unknown' }, 'needs checking'],
])('the alert for %j says "%s"', (event, subject) =>
  expect(securityAlertEmail(event).subject).toContain(subject),
);
