// Holds the built package to what 0.1.0 offered. released/0.1.0/stored.json is what that release wrote.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fireEvent, render, screen } from '@testing-library/react';
import { localKeyStorage, SecuritySettings, sessionKeyStorage } from 'keyturn';
import { faults } from 'keyturn/testing';
import { expect, test, vi } from 'vitest';
import { ROOT, run } from '../support/shell.js';
import { code, part, pass, paste, press, step } from '../unit/support/world.js';
import { createHost, Host } from './released/0.1.0/host.js';
import * as names from './released/0.1.0/names.js';
import stored from './released/0.1.0/stored.json';

async function open(page, change) {
  const host = createHost(document.body.appendChild(document.createElement('section')));
  Object.assign(host.state, change);
  render(<Host page={page} options={host.options} />);
  await pass();
  return host;
}

test('the host of each release compiles', async () => {
  expect(
    await run(
      ROOT,
      'node',
      'node_modules/typescript/bin/tsc',
      '-p',
      'test/package/released',
      '--skipLibCheck',
    ),
  ).toBe('');
});

test.each([
  ['card', ['trigger'], 0],
  ['reminder', ['rotate-now'], 1],
  ['button', ['trigger'], 0],
  ['menu', [], 0],
])('its %s regenerates, in its own language', async (page, openers, reason) => {
  const { state, options } = await open(page);
  await press(...openers, 'confirm');
  expect(part('new-key').textContent).toEqual(state.liveKey);
  expect(state.stored).toEqual(state.liveKey);
  expect(part('copy').textContent).toBe('COPY');
  expect(part('done').textContent).toBe('KLAAR');
  expect(options.container.contains(part('dialog'))).toBe(true);
  await press('acknowledge', 'done');
  expect(step()).toBeUndefined();
  expect(state.log).toEqual([`info ${reason} -`, 'host_key_••••••••0001']);
});

test('every part is still drawn, with its attribute and both classes', async () => {
  const drawn = new Set();
  const { state, options } = await open('card', { isFull: true });
  async function see(...presses) {
    await press(...presses);
    for (const name of names.parts) if (part(name)?.matches(`.keyturn-${name}.host-${name}`)) drawn.add(name);
  }
  await see('trigger');
  state.refusal = 'busy';
  await see('confirm');
  state.refusal = 'unknown';
  options.client.verify = () => Promise.reject(new Error('Down'));
  await see('retry', 'confirm');
  state.refusal = undefined;
  await see('cancel', 'trigger', 'confirm');
  await see('acknowledge', 'done');
  expect(drawn).toEqual(new Set(names.parts));
  expect(state.log).toEqual(expect.arrayContaining(['warning 0 wait', 'warning 0 check', 'error 0 -']));
});

test.each([
  'no_key',
  'offline',
  'busy',
  'rate_limited',
  'forbidden',
  'changed_elsewhere',
  'unauthorized',
  'failed',
])('its client’s %s is shown under that code', async (refusal) => {
  await open('menu', { refusal });
  await press('confirm');
  expect(code()).toEqual(refusal);
  expect(part('error').textContent).toEqual(expect.stringContaining(refusal.toUpperCase()));
});

test('a string that its language lacks is never blank', async () => {
  await open('card', { stored: null });
  await paste('sk_live_****aaaa');
  expect(part('key-problem').textContent).toMatch(/\w/);
});

test('its hooks give the same fields', async () => {
  const { state } = await open('headless', { isFull: true });
  const oldKey = state.liveKey;
  async function call(name) {
    fireEvent.click(screen.getByRole('button', { name }));
    await pass();
    return JSON.parse(screen.getByRole('status').textContent);
  }
  expect(await call('regenerate')).toEqual({
    step: 2,
    flags: [false, false, false],
    keys: [state.liveKey, oldKey, false],
    save: 2,
    advice: null,
    stored: [1, oldKey, true, false],
  });
  state.isFull = false;
  expect(await call('saveAgain')).toMatchObject({ save: 1, stored: [1, state.liveKey, true, false] });
  expect(await call('reset')).toMatchObject({ step: 0, keys: [null, null, null], save: null });
  state.refusal = 'failed';
  expect(await call('regenerate')).toMatchObject({
    step: 3,
    advice: 'retry',
    keys: [null, state.liveKey, true],
  });
  expect(await call('clear')).toMatchObject({ step: 0, stored: [1, null, false, false] });
});

test('its nightly job rotates, and hears a refusal', async () => {
  const { state, nightly } = createHost(document.body);
  expect(await nightly()).toBe(`${state.liveKey} true Security alert: your API key was regenerated`);
  state.refusal = 'rate_limited';
  expect(await nightly()).toBe('wait 1');
  expect(state.log).toEqual(['notice 3 -', 'warning 3 wait']);
});

test('every token, fault, language and preset is still there', async () => {
  const read = (file) => readFileSync(join(ROOT, 'dist', file), 'utf8');
  for (const token of names.tokens)
    expect(read('styles.css')).toMatch(new RegExp(`var\\(--keyturn-${token}[,)]`));
  for (const preset of ['paper', 'shadcn', 'terminal'])
    expect(read(`presets/${preset}.css`)).toContain('--keyturn-');
  expect(Object.keys(faults)).toEqual(expect.arrayContaining(names.faults));
  for (const lang of ['ar', 'de', 'en', 'es', 'fr', 'ja', 'pt-BR', 'zh-CN']) {
    const { default: locale } = await import(/* @vite-ignore */ `keyturn/locales/${lang}`);
    expect(Object.keys(locale.messages)).toEqual(expect.arrayContaining(Object.keys(names.messages)));
  }
});

test('what it stored opens whole, and is left as it was', async () => {
  for (const area in stored) for (const name in stored[area]) window[area].setItem(name, stored[area][name]);
  const date = new Date('2030-01-01T12:00:00Z');
  const storages = [localKeyStorage(), localKeyStorage('quoted'), sessionKeyStorage()];
  expect(storages.map((storage) => [storage.load(), storage.savedAt(), storage.firstSeen()])).toEqual([
    ['sk_user_0123456789abcdef0123456789abcdef', date, false],
    ['sk_user_fedcba9876543210fedcba9876543210', date, true],
    ['sk_live_00112233445566778899aabbccddeeff', date, false],
  ]);

  // The snooze has four of its seven days left.
  render(<SecuritySettings checkOnMount={false} />);
  expect(part('age').textContent).toBe('Saved 165 days ago');
  expect(part('reminder')).toBeNull();
  vi.setSystemTime(new Date('2030-06-19T12:00:00Z'));
  await pass(60_000);
  expect(part('reminder')).not.toBeNull();
  expect({ localStorage: { ...localStorage }, sessionStorage: { ...sessionStorage } }).toEqual(stored);
});
