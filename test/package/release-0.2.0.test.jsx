// Holds the built package to what 0.2.0 offered. It stored what 0.1.0 did, and is compiled with that host.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { ApiKeys } from 'keyturn';
import { faults, serviceFaults } from 'keyturn/testing';
import { expect, test } from 'vitest';
import { ROOT } from '../support/shell.js';
import { confirmAct, done, enter, settle } from '../unit/support/service.jsx';
import { code, DAY, part, pass, press, shown } from '../unit/support/world.js';
import { createHeldHost, createHost, createTestService, describeProps, Host } from './released/0.2.0/host.js';
import * as names from './released/0.2.0/names.js';

async function open(page, arrange = ({ add }) => add('CI')) {
  const host = createHost(document.body.appendChild(document.createElement('section')));
  arrange(host);
  const { rerender } = render(<Host page={page} props={host.props} />);
  await settle();
  return { ...host, go: (next) => (rerender(<Host page={next} props={host.props} />), settle()) };
}

test('its tests click create, trigger and revoke with no menu between, in its own language', async () => {
  const { state, props } = await open('card');
  await confirmAct('create');
  expect(shown()).toBe('host_key_0000000000000002');
  expect(part('copy').textContent).toBe('COPY');
  expect(part('done').textContent).toBe('KLAAR');
  expect(props.container.contains(part('dialog'))).toBe(true);
  await done();
  await confirmAct('trigger');
  expect(part('old-key').dataset.state).toBe('stopped');
  await done();
  await confirmAct('revoke');
  expect(state.log).toEqual(['made row2', 'rolled row3', 'stopped row2']);
  expect(state.requests).toEqual([
    { name: 'Deploy', lifetimeDays: 30, isNamed: true },
    { owner: 'me', graceHours: 0, isNamed: true },
  ]);
  expect(await describeProps(props)).toBe('host ROW3');
});

test('its own table is given its own rows, and the kit reads nothing into their further fields', async () => {
  const { state } = await open('table');
  screen.getByRole('region', { name: 'Keys' });
  screen.getByTitle('green no');
  fireEvent.click(screen.getByText('New'));
  enter('name-input', 'Deploy');
  await press('confirm');
  await done();
  fireEvent.click(screen.getAllByText('Roll')[0]);
  await press('confirm');
  await done();
  fireEvent.click(screen.getAllByText('Stop')[0]);
  await press('confirm');
  await settle();
  expect(state.log).toEqual(['made row2', 'rolled row3', 'stopped row2']);
});

test('its outlet keeps a key through a change of route', async () => {
  const { go } = await open('card');
  await confirmAct('create');
  await go('away');
  expect(shown()).toBe('host_key_0000000000000002');
});

test.each([
  ['signed_out', 'sign in'],
  ['forbidden', 'ask'],
  ['rate_limited', 'wait'],
  ['refused', 'read'],
])('its service’s %s is shown and audited under that code', async (refusal, advice) => {
  const { state } = await open('card');
  state.refusal = refusal;
  await confirmAct('create');
  expect(code()).toBe(refusal);
  expect(part('error').textContent).toContain('Own words');
  expect(state.log).toEqual([`not made ${advice}`]);
});

test('every part that it added is still drawn, with its attribute and both classes', async () => {
  const drawn = new Set();
  async function see(...presses) {
    await press(...presses);
    await settle();
    for (const name of names.parts) if (part(name)?.matches(`.keyturn-${name}.host-${name}`)) drawn.add(name);
  }
  const { add } = await open('card', ({ props }) => (props.service.regenerate = stillWorks));
  async function stillWorks() {
    return add('CI');
  }
  await see();
  add('CI', { createdAt: new Date(Date.now() - 40 * DAY) });
  await see('reload');
  await see('create');
  await see('cancel', 'trigger');
  await see('confirm');
  await pass(15_000);
  await see();
  const added = `get-key key-list key-item key-details key-name key-hint key-badge key-dates revoke create reload
    name-input lifetime grace old-key revoke-old`;
  expect([...drawn]).toEqual(expect.arrayContaining(added.split(/\s+/)));
});

test('its own client and storage serve a card and a job', async () => {
  const { state, card, job, current } = createHeldHost();
  render(card);
  await pass();
  await press('trigger', 'confirm', 'acknowledge', 'done');
  expect(await act(job)).toEqual({ apiKey: 'held_key_000000000000000011', saved: true });
  expect(await current()).toBe(state.live);
  expect(state.log).toEqual(['rolled', 'rolled by a job']);
});

test('its tests on the simulator still run', async () => {
  const service = createTestService();
  render(<ApiKeys service={service} />);
  await settle();
  await confirmAct('trigger');
  expect(service.works(shown())).toBe(true);
  await done();
  await confirmAct('create');
  expect(code()).toBe('key_lost');
  expect(service.calls.filter((call) => call !== 'list')).toEqual(['regenerate', 'create']);
});

test('every token, fault, string and preset is still there', async () => {
  const read = (file) => readFileSync(join(ROOT, 'dist', file), 'utf8');
  for (const token of names.tokens)
    expect(read('styles.css')).toMatch(new RegExp(`var\\(\\s*--keyturn-${token}[,)]`));
  for (const preset of ['crisp', 'midnight', 'tonal'])
    expect(read(`presets/${preset}.css`)).toContain('--keyturn-');
  expect(Object.keys(faults)).toEqual(expect.arrayContaining(names.faults));
  expect(Object.keys(serviceFaults)).toEqual(expect.arrayContaining(names.serviceFaults));
  const { default: en } = await import('keyturn/locales/en');
  expect(Object.keys(en.messages)).toEqual(expect.arrayContaining(Object.keys(names.messages)));
});
