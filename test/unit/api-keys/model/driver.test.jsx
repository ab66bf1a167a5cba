import { expect, test } from 'vitest';
import { confirmAct, done, enter, items, mountKeys, settle, TWO_CALLS } from '../../support/service.jsx';
import { code, part, pass, press, shown } from '../../support/world.js';

const SCOPES = {
  name: 'scopes',
  label: 'Scopes',
  type: 'checkboxes',
  options: ['read', 'write'].map((value) => ({ value, label: value })),
};
const WITH_RENAME = { methods: ['create', 'revoke', 'rename'] };
/** A backend that lists an id and a name, and nothing else. */
const BARE = { name: 'CI', hint: null, createdAt: null };
const names = () => items().map((item) => item.querySelector('[data-keyturn=key-name]').textContent);

/** Changes a key as an admin would, elsewhere. */
const edit = (service, { id }, patch) =>
  service.add({ ...service.all().find((key) => key.id === id), ...patch });

async function rename(name) {
  await press('rename');
  enter('name-input', name);
  await press('confirm');
  await settle();
}

test('a new key stays on screen when a late list catches up with an earlier rename', async () => {
  await mountKeys({ ...WITH_RENAME, keys: [BARE], lagMs: 4000 });
  await rename('Build');
  await pass(2500);
  await confirmAct('create');
  const key = shown();
  expect(key).toBeTruthy();
  const seen = [];
  for (let second = 0; second < 15; second++, await pass(1000)) seen.push(shown() === key);
  expect(seen).toEqual(Array(15).fill(true));
});

test('a revoke that never arrived is not called done because the key was just renamed', async () => {
  const { service } = await mountKeys({
    ...WITH_RENAME,
    keys: [BARE, { ...BARE, name: 'Other' }],
    lagMs: 4000,
  });
  await rename('Build');
  service.failNext('drop_before');
  await confirmAct('revoke');
  expect(service.all()).toHaveLength(2);
  expect(document.body.textContent).not.toContain('was revoked');
});

test('a regenerate keeps the scopes when the host’s fields arrive while the question is open', async () => {
  const { service, card, go } = await mountKeys(TWO_CALLS);
  await press('trigger');
  service.fields = [SCOPES];
  await go(card());
  await press('confirm');
  await settle();
  expect(service.all().map(({ scopes }) => scopes)).toEqual([['read']]);
});

test('options that arrive while the question is open can be chosen', async () => {
  const { service, card, go } = await mountKeys({ fields: [{ ...SCOPES, required: true, options: [] }] });
  await press('create');
  service.fields = [{ ...SCOPES, required: true }];
  await go(card());
  expect(document.querySelectorAll('[data-keyturn=option]')).toHaveLength(2);
});

test('the question does not call a key disabled when the list just read has it enabled', async () => {
  const { service } = await mountKeys({ keys: [{ id: 'k', name: 'CI', isDisabled: true }] });
  edit(service, { id: 'k' }, { isDisabled: false });
  await press('revoke');
  await settle();
  expect(items()[0].dataset.disabled).toBeUndefined();
  expect(part('dialog').textContent).not.toContain('This key is disabled');
});

test('a regenerate sends nothing when the scopes shown have become null, as for every right', async () => {
  const { service, first, changes } = await mountKeys({ ...TWO_CALLS, fields: [SCOPES] });
  await press('trigger');
  edit(service, first, { scopes: null });
  await press('confirm');
  await settle();
  expect(code()).toBe('changed_elsewhere');
  expect(changes()).toEqual([]);
});

test('a right that was taken away is not given back unsaid because the list was slow', async () => {
  const { service } = await mountKeys({
    ...TWO_CALLS,
    fields: [SCOPES],
    keys: [{ id: 'k', name: 'CI', scopes: ['read', 'write'] }],
  });
  await press('trigger');
  await settle();
  edit(service, { id: 'k' }, { scopes: ['read'] });
  service.listing = 'hangs';
  await press('confirm');
  await pass(1000);
  service.listing = 'works';
  service.release();
  await pass(11_000);
  const hasGained = service.all().some(({ scopes }) => scopes.includes('write'));
  const isSaid = part('dialog').textContent.includes('differ');
  expect({ hasGained, isSaid }).not.toEqual({ hasGained: true, isSaid: false });
});

test('a new key with the old key’s present scopes is not said to differ from it', async () => {
  const { service, first } = await mountKeys({ fields: [SCOPES] });
  edit(service, first, { scopes: ['read', 'write'] });
  await confirmAct('trigger');
  expect(service.all().map(({ scopes }) => scopes)).toEqual([['read', 'write']]);
  expect(part('dialog').textContent).not.toContain('differ');
});

test('a lost key that the backend named itself is marked as never shown', async () => {
  const { service } = await mountKeys({ names: 'optional', rewriteName: (name) => name || 'Secret key' });
  service.failNext('drop_after');
  await confirmAct('create', '');
  expect(code()).toBe('key_lost');
  expect(items().at(-1).dataset.state).toBe('unseen');
});

test('renaming a key and back shows the name that it has', async () => {
  const { service, card, go } = await mountKeys({ ...WITH_RENAME, keys: [{ name: 'CI' }] });
  // A list that is cached for a minute.
  const cached = service.all();
  service.list = async () => cached;
  await go(card());
  await rename('Build');
  await rename('CI');
  expect(service.all()[0].name).toBe('CI');
  expect(names()).toEqual(['CI']);
});

test('a rename that never arrived is not called done by a list from before the last rename', async () => {
  const { service } = await mountKeys({ ...WITH_RENAME, keys: [{ name: 'CI' }], lagMs: 4000 });
  await rename('Build');
  service.failNext('drop_before');
  await rename('CI');
  expect(service.all()[0].name).toBe('Build');
  expect(code()).toBeDefined();
});

test('a short extra does not garble the name in the audit trail', async () => {
  const { events } = await mountKeys({ extrasOf: () => [{ label: 'Region', value: 'us' }] });
  await confirmAct('create', 'customer-status');
  expect(events[0].key_name).toBe('customer-status');
});

test('the tick that Copy gave is taken back when an extra takes the key off the clipboard', async () => {
  Object.defineProperty(navigator, 'clipboard', { configurable: true, value: { writeText: async () => {} } });
  await mountKeys({ extrasOf: () => [{ label: 'Key ID', value: 'KT1234567890' }] });
  await confirmAct('create');
  await press('copy', 'copy-extra');
  expect(part('acknowledge').checked).toBe(false);
});

test('a key made during a search is in the list after Done', async () => {
  await mountKeys({ keys: Array.from({ length: 12 }, (_, index) => ({ name: `Key ${index}` })) });
  enter('search', 'staging');
  await confirmAct('create');
  await done();
  expect(names()).toContain('Deploy');
});
