import { fireEvent, render, screen, within } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { ApiKeys, KeyServiceError } from '../../../../src/index.js';
import { createMockKeyService } from '../../../../src/testing/index.js';
import { confirmAct, done, enter, items, mountKeys, settle, TWO_CALLS } from '../../support/service.jsx';
import { code, part, pass, press, shown, step } from '../../support/world.js';

const option = (value) => ({ value, label: value.toUpperCase() });
const SCOPES = {
  name: 'scopes',
  label: 'Scopes',
  type: 'checkboxes',
  options: ['read', 'write'].map(option),
};
const REGION = { name: 'region', label: 'Region', type: 'select', options: ['eu', 'us'].map(option) };
const NOTE = { name: 'note', label: 'Note', type: 'text', maxLength: 10 };
const level = (label) => ({
  label,
  options: ['Read', 'Write'].map((name) => ({ value: `${name}:${label}`, label: name })),
});
const ACCESS = { name: 'access', label: 'Access', type: 'levels', groups: ['Code', 'Issues'].map(level) };

const dialog = () => within(part('dialog'));
const field = (name) => document.querySelector(`[data-keyturn=field][data-name=${name}]`);
const choose = (label, scope = dialog()) => fireEvent.click(scope.getByLabelText(label));
const fill = (label, value) => fireEvent.change(dialog().getByLabelText(label), { target: { value } });

/** Also records what `create` is given. */
async function mount({ arrange, ...options }) {
  const requests = [];
  const w = await mountKeys({
    ...options,
    arrange(service) {
      const { create } = service;
      service.create = (request) => (requests.push(request), create(request));
      arrange?.(service);
    },
  });
  return { ...w, requests };
}

describe('creating a key with fields', () => {
  test('sends each kind of value, and the row shows them by their labels', async () => {
    const { requests } = await mount({
      keys: [],
      fields: [SCOPES, REGION, NOTE, { ...ACCESS, defaultValue: ['Read:Code'] }],
    });
    await press('create');
    enter('name-input', 'Deploy');
    ['WRITE', 'READ'].forEach((label) => choose(label));
    fill('Region', 'us');
    fill('Note', ' <b>hi</b>');
    choose('Write', within(dialog().getByRole('radiogroup', { name: 'Issues' })));
    choose('No access', within(dialog().getByRole('radiogroup', { name: 'Code' })));
    await press('confirm');
    expect(requests[0].values).toEqual({
      scopes: ['read', 'write'],
      region: 'us',
      note: '<b>hi</b>',
      access: ['Write:Issues'],
    });
    await done();
    expect(part('key-values').textContent).toBe(
      'Scopes READ WRITE Region US Note <b>hi</b> Access Issues: Write ',
    );
  });

  test.each([
    [SCOPES, 'Choose at least one.'],
    [ACCESS, 'Choose at least one.'],
    [REGION, 'Choose one.'],
    [NOTE, 'Fill this in.'],
    [{ ...NOTE, defaultValue: 'x'.repeat(11) }, 'Use at most 10 characters.'],
  ])('a required field that is wrong takes the focus, and nothing is sent: %#', async (one, text) => {
    const { requests } = await mount({ fields: [{ ...one, required: true }] });
    await confirmAct('create');
    expect(field(one.name).textContent).toContain(text);
    expect(field(one.name).contains(document.activeElement)).toBe(true);
    expect(requests).toEqual([]);
  });

  test('a default is not sent while the options are still loading', async () => {
    const { requests } = await mount({ fields: [{ ...SCOPES, options: [], defaultValue: ['write'] }] });
    await confirmAct('create');
    expect(requests[0].values).toEqual({ scopes: [] });
  });

  test('Enter on an option confirms once, and the entries then hold still', async () => {
    const { requests } = await mount({
      fields: [SCOPES],
      names: 'optional',
      arrange: (service) => service.failNext('hang'),
    });
    await press('create');
    for (const times = [1, 2]; times.pop();)
      fireEvent.keyDown(dialog().getByLabelText('READ'), { key: 'Enter' });
    await settle();
    choose('READ');
    expect(dialog().getByLabelText('READ').checked).toBe(false);
    expect(requests).toMatchObject([{ name: '', values: { scopes: [] } }]);
  });
});

describe('regenerating by create and revoke', () => {
  const regenerating = (key, options) =>
    mount({
      ...TWO_CALLS,
      keys: [{ name: 'CI', ...key }],
      fields: [{ ...SCOPES, defaultValue: ['write'] }, NOTE],
      ...options,
    });

  test('passes the values on unchanged, those that no option names too, and shows them', async () => {
    const values = { scopes: ['legacy', 'read'], note: ' far longer than ten ' };
    const { requests } = await regenerating(values);
    await press('trigger');
    expect(part('dialog').querySelector('[data-keyturn=key-values]').textContent).toContain('legacy READ');
    expect(part('field')).toBeNull();
    await press('confirm');
    expect(requests[0].values).toEqual(values);
  });

  test.each([undefined, null, 'read write', [{ id: 'read' }]])(
    'asks for scopes given as %j, with no default',
    async (scopes) => {
      const { requests } = await regenerating({ scopes, note: '' });
      await press('trigger');
      expect(field('scopes').textContent).toContain('We cannot tell what the old key has');
      choose('READ');
      await press('confirm');
      expect(requests[0].values).toEqual({ scopes: ['read'], note: '' });
    },
  );

  test('sends nothing if the key’s rights were changed under the question', async () => {
    const { service, requests } = await regenerating({ scopes: ['read', 'write'], note: '' });
    await press('trigger');
    const [key] = service.all();
    service.add({ ...key, scopes: ['read'] });
    await press('confirm');
    expect(code()).toBe('changed_elsewhere');
    expect(requests).toEqual([]);
  });

  test('says so if the backend gives the new key other rights, and not for another order', async () => {
    const { service, go, card } = await regenerating({ scopes: ['write', 'read'], note: '' });
    await confirmAct('trigger');
    expect(part('notice')).toBeNull();
    await done();
    await go(
      card({ ...service, create: (request) => service.create({ ...request, values: { scopes: ['read'] } }) }),
    );
    await confirmAct('trigger');
    expect(part('notice').dataset.state).toBe('otherValues');
  });
});

describe('names', () => {
  test.each(['CI', ' CI ', 'Cafe\u0301'])(
    'unique: %j is refused at the field, and nothing is sent',
    async (name) => {
      const { requests } = await mount({ names: 'unique', keys: [{ name: 'CI' }, { name: 'Café' }] });
      await confirmAct('create', name);
      expect(part('key-problem').textContent).toMatch(/^Another key has this name/);
      expect(step()).toBe('confirm');
      expect(requests).toEqual([]);
    },
  );

  test('unique: so is one that a colleague took while the question was open', async () => {
    const { service, requests } = await mount({ names: 'unique' });
    await press('create');
    service.add({ name: 'Deploy' });
    enter('name-input', 'Deploy');
    await press('confirm');
    expect(part('key-problem').textContent).toMatch(/^Another key has this name/);
    expect(step()).toBe('confirm');
    expect(requests).toEqual([]);
  });

  test.each([
    [['CI'], 'CI-v2'],
    [['CI', 'ci-V2'], 'CI-v3'],
    [['CI-v9'], 'CI-v10'],
    [['node-18'], 'node-18-v2'],
  ])('unique: regenerating the first of %j offers %s', async (names, free) => {
    const { service } = await mount({ ...TWO_CALLS, names: 'unique', keys: names.map((name) => ({ name })) });
    await press('trigger');
    expect(part('name-input').value).toEqual(free);
    expect(document.activeElement).toEqual(part('cancel'));
    await press('confirm');
    await settle();
    expect(service.all().map(({ name }) => name)).toEqual([...names.slice(1), free]);
  });

  test('none: no name is asked for, offered or audited', async () => {
    const { events, requests } = await mount({
      names: 'none',
      methods: ['create', 'revoke', 'rename'],
      keys: [{ name: 'Label' }],
    });
    for (const opener of ['trigger', 'create']) {
      await press(opener);
      expect(part('name-input')).toBeNull();
      await press('confirm');
      await done();
    }
    expect(requests.map(({ name }) => name)).toEqual(['', '']);
    expect(events.map((event) => 'key_name' in event)).toEqual([false, false]);
    expect(part('rename')).toBeNull();
  });
});

describe('a refusal with a field', () => {
  const refusing = (field, options) =>
    mount({
      fields: [SCOPES],
      ...options,
      arrange(service) {
        const { create } = service;
        service.create = vi
          .fn(create)
          .mockRejectedValueOnce(new KeyServiceError('refused', { message: '<i>No</i>', field }));
      },
    });

  test('returns to the question, with the message at the field and every entry kept', async () => {
    const { service, requests } = await refusing('scopes');
    await press('create');
    enter('name-input', 'Deploy');
    choose('WRITE');
    await press('confirm');
    await pass(6000);
    expect(step()).toBe('confirm');
    expect(field('scopes').textContent).toContain('<i>No</i>');
    expect(field('scopes').contains(document.activeElement)).toBe(true);
    choose('READ');
    expect(field('scopes').textContent).not.toContain('No');
    await press('confirm');
    expect(requests).toMatchObject([{ name: 'Deploy', values: { scopes: ['read', 'write'] } }]);
    expect(service.works(shown())).toBe(true);
  });

  test('of the name brings a name field to a regenerate', async () => {
    const { requests } = await refusing('name', TWO_CALLS);
    await confirmAct('trigger');
    expect(part('name-input').value).toBe('CI');
    expect(document.activeElement).toEqual(part('name-input'));
    enter('name-input', 'CI 2');
    await press('confirm');
    expect(requests).toMatchObject([{ name: 'CI 2', values: { scopes: ['read'] } }]);
  });

  test('of a value that is passed on shows under it, and the value stays', async () => {
    await refusing('scopes', TWO_CALLS);
    await confirmAct('trigger');
    expect(step()).toBe('confirm');
    expect(part('key-problem').textContent.trim()).toBe('<i>No</i>');
    expect(part('option')).toBeNull();
  });

  test('that the question lacks is an outcome', async () => {
    await refusing('colour');
    await confirmAct('create');
    expect(code()).toBe('refused');
  });

  test('that answers the browser’s own resend is found out', async () => {
    const twice = (service) => {
      const { create } = service;
      service.create = (request) => create(request).then(() => create(request));
    };
    await mount({ names: 'unique', arrange: twice });
    await confirmAct('create');
    expect(code()).toBe('key_lost');
  });
});

describe('a mistake in the service', () => {
  test.each([
    [{ fields: [SCOPES, SCOPES] }, 'Two fields have the name "scopes".'],
    [{ fields: {} }, 'fields must be an array.'],
    [{ fields: [null] }, 'fields[0] needs a name.'],
    [{ fields: [{ ...NOTE, name: 'name' }] }, '"name" has a name that every row already uses'],
    [{ fields: [{ ...NOTE, label: '' }] }, '"note" needs a label'],
    [{ fields: [{ ...NOTE, type: 'radio' }] }, '"note" has the type "radio"'],
    [{ fields: [{ ...SCOPES, options: undefined }] }, '"scopes" needs an array of options'],
    [{ fields: [{ ...SCOPES, options: ['read'] }] }, '"scopes" has an option whose value or label'],
    [{ fields: [{ ...SCOPES, defaultValue: 'read' }] }, '"scopes" needs an array as its defaultValue'],
    [{ fields: [{ ...REGION, defaultValue: 'mars' }] }, '"region" has the default "mars"'],
    [{ fields: [{ ...ACCESS, groups: [level('A'), level('A')] }] }, 'two options with the value "Read:A"'],
    [{ fields: [{ ...ACCESS, defaultValue: ['Read:Code', 'Write:Code'] }] }, 'two defaults in one group'],
    [{ names: 'Unique' }, 'names is "Unique"'],
  ])('is named: %#', (mistake, text) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(() => render(<ApiKeys service={{ ...createMockKeyService(), ...mistake }} />)).toThrow(text);
  });

  test('takes no key off the screen', async () => {
    const { service, go, card } = await mount({ fields: [SCOPES] });
    await confirmAct('create');
    await go(card({ ...service, fields: [null] }));
    expect(service.works(shown())).toBe(true);
  });
});

test('a long value folds, and a missing one is not called empty', async () => {
  const scopes = ['read', 'b', 'c', 'd', 'e'];
  await mount({ fields: [SCOPES, NOTE], keys: [{ scopes, note: 'n'.repeat(200) }, { scopes: [] }, {}] });
  expect(screen.getByText('2 more').closest('details').textContent).toBe('2 more d e ');
  expect(items()[0].querySelectorAll('summary')[1].textContent).toBe(`${'n'.repeat(40)}…`);
  const values = items().map((item) => item.querySelector('[data-keyturn=key-values]')?.textContent);
  expect(values.slice(1)).toEqual(['Scopes None ', undefined]);
});
