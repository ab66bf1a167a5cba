import { expect, test } from 'vitest';
import { enter, items, mountKeys, settle } from '../../../support/service.jsx';
import { code, part, pass, press, step } from '../../../support/world.js';

const mount = (options) => mountKeys({ methods: ['create', 'revoke', 'rename'], ...options });
const names = () => items().map((item) => item.querySelector('[data-keyturn=key-name]').textContent);

async function rename(name) {
  await press('rename');
  enter('name-input', name);
  await press('confirm');
  await settle();
}

test('changes the name alone, with one call and no event', async () => {
  const { service, first, events, changes } = await mount();
  await press('rename');
  expect(part('name-input').value).toBe('CI');
  expect(part('confirm').dataset.variant).toBe('primary');
  enter('name-input', ' Build ');
  await press('confirm', 'rename');
  expect(names()).toEqual(['Build']);
  expect(changes()).toEqual(['rename']);
  expect(events).toEqual([]);
  expect(service.works(first.apiKey)).toBe(true);
});

test('the same name sends nothing, and a taken or blank one is refused at the field', async () => {
  const { changes } = await mount({ names: 'unique', keys: [{ name: 'CI' }, { name: 'Other' }] });
  for (const name of ['Other', ' ']) {
    await rename(name);
    expect(part('name-input').getAttribute('aria-invalid')).toBe('true');
    await press('cancel');
  }
  await rename('CI');
  expect(step()).toBeUndefined();
  expect(changes()).toEqual([]);
});

test.each([
  ['drop_after', undefined, 'Build'],
  ['resend_refused', undefined, 'Build'],
  ['drop_before', 'failed', 'CI'],
  ['refused', 'refused', 'CI'],
])('after %s the list settles it: outcome %s, name %s', async (fault, outcome, name) => {
  const { service, events } = await mount();
  service.failNext(fault);
  await rename('Build');
  expect(code()).toEqual(outcome);
  expect(names()).toEqual([name]);
  expect(events).toEqual([]);
});

test('a key with no hint or date is still found under its new name', async () => {
  const { service } = await mount({ keys: [{ name: 'CI', hint: null, createdAt: null }] });
  service.failNext('drop_after');
  await rename('Build');
  expect(step()).toBeUndefined();
  expect(names()).toEqual(['Build']);
});

test('a lost answer and a third name in the list is unknown', async () => {
  const { service } = await mount({ rewriteName: (name) => name.toLowerCase() });
  service.failNext('drop_after');
  await rename('Build');
  expect(code()).toBe('unknown');
});

test('a late list does not bring the old name back, over two renames', async () => {
  const { problems } = await mount({ lagMs: 4000, keys: [{ name: 'CI' }] });
  await rename('Build');
  await rename('Deploy');
  for (let second = 0; second < 12; second++, await pass(1000)) expect(names()).toEqual(['Deploy']);
  expect(problems).toEqual([]);
});

test('a list that never shows it is believed after ten seconds, and the card says so', async () => {
  const { problems } = await mount({ arrange: (service) => (service.rename = async () => {}) });
  await rename('Build');
  await pass(11_000);
  expect(names()).toEqual(['CI']);
  expect(problems.length).toBe(1);
  expect(part('notice').textContent).toContain('still shows the old name');
});

test('the render function has it', async () => {
  const children = ({ keys, rename }) =>
    keys.map((key) => <button key={key.id} data-keyturn="rename" onClick={() => rename(key)} />);
  const { service } = await mount({ props: { children } });
  await rename('Build');
  expect(service.all()[0].name).toBe('Build');
});
