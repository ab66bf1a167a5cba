import { expect, test } from 'vitest';
import { confirmAct, done, enter, items, mountKeys, settle } from '../../support/service.jsx';
import { DAY, part, press } from '../../support/world.js';

const group = (label) => ({
  label,
  options: ['Read', 'Write'].map((name) => ({ label: name, value: `${name}:${label}`.toLowerCase() })),
});
const fields = [
  {
    name: 'scopes',
    label: 'Access',
    type: 'levels',
    groups: ['Billing', 'Members', 'Secrets', 'Dependabot secrets'].map(group),
  },
];
const names = () => items().map((item) => item.querySelector('[data-keyturn=key-name]').textContent);
const search = async (query) => (enter('search', query), await settle(), names());

function mountMany(own = [], options) {
  const others = Array.from({ length: 11 }, (_, index) => ({
    name: `Worker ${index}`,
    scopes: ['read:billing', 'write:members'],
  }));
  const methods = ['create', 'regenerate', 'revoke', 'rename'];
  return mountKeys({ keys: [...others, ...own], fields, methods, ...options });
}

test('a label matches as a phrase, whole or in part, alone or beside other words', async () => {
  await mountMany([{ name: 'Invoices', scopes: ['write:billing'] }]);
  for (const query of [
    'Billing: Write',
    'billing  write',
    'Billing: Wri',
    'inv Billing: Write',
    'write:billing',
  ])
    expect(await search(query), query).toEqual(['Invoices']);
  expect(await search('Members: Read')).toEqual([]);
  expect(await search('Members: Write 7 worker Billing: Read')).toContain('Worker 7');
});

test('a badge, and the word for no value, find their rows', async () => {
  const { service } = await mountMany([
    { name: 'Past', expiresAt: new Date(Date.now() - DAY) },
    { name: 'Off', isDisabled: true, scopes: [] },
  ]);
  service.failNext('drop_after');
  await confirmAct('create', 'Lost');
  await press('cancel');
  expect(await search('expired')).toEqual(['Past']);
  expect(await search('Disabled')).toEqual(['Off']);
  expect(await search('none')).toContain('Off');
  expect(await search('never shown')).toEqual(['Lost']);
});

test.each([
  ['ours', undefined],
  ['its start', (key) => `${key.slice(0, 14)}…`],
  ['its end', (key) => `****${key.slice(-6)}`],
])('a whole key finds its row by a hint that is %s, and goes nowhere else', async (_, hintOf) => {
  let apiKey;
  const arrange = (service) => ({ apiKey } = service.add({ name: 'Leaked' }));
  const { service, events, problems } = await mountMany([], { hintOf, arrange });
  const calls = service.calls.length;
  for (const query of [apiKey, ` "${apiKey}" `, `Bearer ${apiKey}`, `API_KEY=${apiKey}`])
    expect(await search(query), query).toEqual(['Leaked']);
  expect(await search(`sk_test_${'z'.repeat(40)}`)).toEqual([]);
  expect([service.calls.length, events, problems]).toEqual([calls, [], []]);
  expect(part('search').matches('.rr-block[data-sentry-block][autocomplete=off]')).toBe(true);
});

test('a search does not hide a key whose answer was lost', async () => {
  const { service } = await mountMany();
  await search('Worker 3');
  service.failNext('drop_after');
  await confirmAct('create', 'Lost');
  expect(names()).toContain('Lost');
});

test('a rename says so if its row leaves the results, and only then', async () => {
  await mountMany([{ name: 'Staging' }]);
  async function rename(name) {
    part('rename').focus();
    await press('rename');
    enter('name-input', name);
    await press('confirm');
    await settle();
  }
  await search('stag');
  await rename('Staging 2');
  expect([names(), part('notice')]).toEqual([['Staging 2'], null]);
  await rename('Preview');
  expect(part('notice').textContent).toMatch(/^Renamed to Preview .*no longer matches/);
  expect(document.activeElement).toBe(part('notice'));
  await search('Worker');
  expect(part('notice')).toBeNull();
});

test('a scope finds only keys that have it, also where a longer label ends in it', async () => {
  await mountMany([
    { name: 'Has it', scopes: ['write:secrets'] },
    { name: 'Bot', scopes: ['write:dependabot secrets'] },
  ]);
  expect(await search('Secrets: Write')).toEqual(['Has it']);
});

test.each(['worker Billing: Wri', 'Billing:Write', '"Billing: Write"'])(
  'a scope typed as %s finds the key that has it, and no other',
  async (query) => {
    await mountMany([{ name: 'Invoice worker', scopes: ['write:billing'] }]);
    expect(await search(query)).toEqual(['Invoice worker']);
  },
);

test.each([
  ['in a URL from a log', (key) => `https://example.test/v1?api_key=${key}&page=2`],
  ['as curl’s user and password', (key) => `curl -u ${key}:x`],
])('a leaked key %s finds its row', async (_, wrap) => {
  const apiKey = 'sk_test_fade0123456789abcdef0123456789abcdef7c41';
  const hint = 'sk_test_••••••••7c41';
  await mountMany([{ name: 'Leaked', hint }]);
  expect(await search(wrap(apiKey))).toEqual(['Leaked']);
});

test('a key that keeps its id stays in sight at its second regenerate under a search', async () => {
  await mountMany([{ name: 'Leaked', scopes: ['read:billing'] }], { keepsId: true });
  await search('Leaked');
  await confirmAct('trigger');
  const apiKey = part('new-key').textContent;
  await done();
  expect(await search(apiKey)).toEqual(['Leaked']);
  await confirmAct('trigger');
  await done();
  expect(names()).toContain('Leaked');
});

test.each([
  ['a git URL', (key) => `https://oauth2:${key}@git.example.test/a/b.git`],
  ['a path', (key) => `https://example.test/v1/${key}/send`],
  ['JSON', (key) => `{"api_key":"${key}","a":1}`],
  ['a call', (key) => `client(${key}).send()`],
  ['a sentence', (key) => `Found (${key}).`],
])('a whole key in %s finds its row', async (_, wrap) => {
  await mountMany([{ name: 'Leaked', hint: 'sk_test_••••••••7c41' }]);
  expect(await search(wrap('sk_test_fade0123456789abcdef0123456789abcdef7c41'))).toEqual(['Leaked']);
});

test('a name and a scope find their key, though together they are part of another label', async () => {
  await mountMany([{ name: 'Bot', scopes: ['write:secrets'] }]);
  expect(await search('bot Secrets: Write')).toEqual(['Bot']);
});

test('a word that is a scope still finds a row that shows it in a longer one', async () => {
  const options = ['read', 'read:org', 'repo', 'repo:status'].map((value) => ({ value, label: value }));
  await mountMany([{ name: 'Status', scopes: ['repo:status'] }], {
    fields: [{ name: 'scopes', label: 'Scopes', type: 'checkboxes', options }],
  });
  expect(await search('rep')).toEqual(['Status']);
  expect(await search('repo')).toEqual(['Status']);
});
