import { setFlagsFromString } from 'node:v8';
import { PGlite } from '@electric-sql/pglite';
import { createSynclineClient, httpKeyService, rotateKey } from 'keyturn/core';
import { createKeyHandler, createPostgresVault } from 'keyturn/server';
import { createMockSyncline } from 'keyturn/testing';
import { afterAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { openVault } from './released/0.3.0/host.js';
import stored from './released/0.3.0/stored.json';
import * as wire030 from './released/0.3.0/wire.js';
import * as wire040 from './released/0.4.0/wire.js';
import * as wire050 from './released/0.5.0/wire.js';

// Optimising PostgreSQL's WebAssembly takes longer than these tests run.
setFlagsFromString('--liftoff-only');
const db = new PGlite();
afterAll(() => db.close());
const [OLD, NEW] = ['an old secret, of 32 characters.', 'a newer secret, of 33 characters.'];
const KEY = 'sk_user_0123456789abcdef';
let tables = 0;

async function open(secret = OLD, table = `keys_${++tables}`) {
  const vault = createPostgresVault({ db, secret, table });
  await vault.createTable();
  return {
    vault,
    table,
    ada: vault.storageOf('ada'),
    reopen: (secret) => createPostgresVault({ db, secret, table }),
  };
}

test('it is a whole storage, and a key’s date is when that key was first saved', async () => {
  const { vault, ada, table } = await open();
  await vault.createTable();
  expect(await ada.load()).toBeNull();
  expect(await ada.savedAt()).toBeNull();
  await ada.save(KEY);
  await db.query(`UPDATE ${table} SET saved_at = '2030-01-02T03:04:05Z'`);
  await ada.save(KEY);
  expect(await ada.load()).toBe(KEY);
  expect(await ada.savedAt()).toEqual(new Date('2030-01-02T03:04:05Z'));
  expect(await vault.storageOf('bob').load()).toBeNull();
  await ada.remove();
  expect(await ada.load()).toBeNull();
});

test.each([
  ['saveIf', 'load'],
  ['saveNoteIf', 'loadNote'],
])('of ten calls of %s at once, one wins', async (save, load) => {
  const { ada } = await open();
  expect(await ada[save]('absent', 'value')).toBe(false);
  for (const round of ['first', 'second']) {
    const expected = await ada[load]();
    const wins = await Promise.all(
      Array.from({ length: 10 }, (_, index) => ada[save](expected, `${round} ${index}`)),
    );
    expect(wins.filter(Boolean)).toHaveLength(1);
    expect(await ada[load]()).toBe(`${round} ${wins.indexOf(true)}`);
  }
});

test('after a rotation, a dump of the table holds no key, and no statement holds a value', async () => {
  const { table } = await open();
  const statements = [];
  const logged = { query: (text, values) => (statements.push(text), db.query(text, values)) };
  const storage = createPostgresVault({ db: logged, secret: OLD, table }).storageOf(`o'brien"; --`);
  const syncline = createMockSyncline({ apiKey: KEY });
  await storage.save(KEY);
  const { apiKey } = await rotateKey({ client: createSynclineClient({ fetch: syncline.fetch }), storage });
  expect(await storage.load()).toBe(apiKey);
  const dump = JSON.stringify((await db.query(`SELECT * FROM ${table}`)).rows);
  for (const key of [KEY, apiKey]) {
    for (const form of ['utf8', 'hex', 'base64'])
      expect(dump).not.toContain(Buffer.from(key).toString(form).slice(8, 24));
  }
  expect(statements.join()).not.toContain('brien');
});

test('a row copied to another person, or read with a wrong secret, is an error and not "no key"', async () => {
  const { vault, ada, table, reopen } = await open();
  await ada.save(KEY);
  await db.query(`INSERT INTO ${table} (id, ciphertext) SELECT 'bob', ciphertext FROM ${table}`);
  await expect(vault.storageOf('bob').load()).rejects.toThrow(/cannot be decrypted/);
  await expect(reopen(NEW).storageOf('ada').load()).rejects.toThrow(/secret is wrong/);
  await expect(reopen(NEW).storageOf('ada').saveIf(null, 'other')).rejects.toThrow(/secret is wrong/);
  await expect(reopen(NEW).reencrypt()).rejects.toThrow(/2 could not be decrypted/);
  expect(await ada.load()).toBe(KEY);
});

test('reencrypt moves what it can read, and names each row that it cannot', async () => {
  const { vault, ada, reopen } = await open();
  await ada.save(KEY);
  const ids = Array.from({ length: 30 }, (_, index) => `lost ${index + 10}`);
  for (const id of ids) await reopen('a secret that nobody has any more').storageOf(id).save(KEY);
  await vault.storageOf('zoe').save(KEY);
  const error = await reopen([NEW, OLD])
    .reencrypt()
    .catch((error) => error);
  expect(error.ids).toEqual(ids);
  expect(error.message).toMatch(/^2 keys were moved, but 30 .*: "lost 10", .*"lost 29", and more/);
  expect(await reopen(NEW).storageOf('zoe').load()).toBe(KEY);
});

describe('behind a query cache', () => {
  /** A storage whose next `staleReads` reads give the row as it was before its key was replaced. */
  async function cached(staleReads) {
    const { ada, table } = await open();
    await ada.save('first');
    const stale = await db.query(`SELECT ciphertext AS value FROM ${table}`);
    await ada.save('second');
    const query = vi.fn(async (text, values) =>
      text.startsWith('SELECT') && staleReads-- > 0 ? stale : db.query(text, values),
    );
    return {
      ada,
      query,
      storage: createPostgresVault({ db: { query }, secret: OLD, table }).storageOf('ada'),
    };
  }

  test.each([['save'], ['saveIf', 'first']])(
    '%s fails soon, and names the cache',
    async (method, ...expected) => {
      const { ada, query, storage } = await cached(Infinity);
      await expect(storage[method](...expected, 'third')).rejects.toThrow(/query cache/);
      expect(query).toHaveBeenCalledTimes(10);
      expect(await ada.load()).toBe('second');
    },
  );

  test('the handler names the cache, and does not say that the person has no key', async () => {
    const { ada, table } = await open();
    const syncline = createMockSyncline({ apiKey: KEY });
    await ada.save(KEY);
    const cache = new Map();
    function query(text, values) {
      if (!cache.has(text) || !text.startsWith('SELECT')) cache.set(text, db.query(text, values));
      return cache.get(text);
    }
    const storage = createPostgresVault({ db: { query }, secret: OLD, table }).storageOf('ada');
    const problems = [];
    const handler = createKeyHandler(
      () => ({ client: createSynclineClient({ fetch: syncline.fetch }), storage }),
      {
        onProblem: ({ during, message }) => problems.push(`${during}: ${message}`),
      },
    );
    const service = httpKeyService('http://localhost/key', {
      fetch: (...args) => handler(new Request(...args)),
    });
    const { apiKey } = await service.regenerate(await service.current(), { requestId: 'first' });
    await expect(service.current()).rejects.toThrow('503');
    await expect(service.adopt(apiKey)).rejects.toThrow('503');
    expect([...new Set(problems)]).toEqual([
      expect.stringMatching(/^load: .*query cache/),
      expect.stringMatching(/^saveNoteIf: .*query cache/),
    ]);
  });

  test('a save outlasts a short lag', async () => {
    const { ada, storage } = await cached(2);
    await storage.save('third');
    expect(await ada.load()).toBe('third');
  });
});

test('twenty saves at once are not taken for a stale row', async () => {
  const { ada } = await open();
  const keys = Array.from({ length: 20 }, (_, index) => `key ${index}`);
  await Promise.all(keys.map(ada.save));
  expect(keys).toContain(await ada.load());
});

test.each([
  [undefined, 'undefined'],
  [null, 'null'],
  [1, 'number'],
  [{ records: [], secret: KEY }, '{ records, secret }'],
  [[[], 0], '[array, number]'],
  [{ rows: [[KEY]] }, '[array]'],
  [[KEY], '[string]'],
])('a db that gives %j is an error that names its shape, and no value', async (result, shape) => {
  const storage = createPostgresVault({ db: { query: async () => result }, secret: OLD }).storageOf('ada');
  await expect(storage.load()).rejects.toThrow(`and gave ${shape}.`);
  await expect(storage.saveNoteIf('old', 'new')).rejects.toThrow(`and gave ${shape}.`);
});

test('a secret can be replaced while keys are being rotated, and none is lost', async () => {
  const { vault, ada, reopen } = await open();
  const people = Array.from({ length: 250 }, (_, index) => `person ${index}`);
  for (const id of people) await vault.storageOf(id).save(`old ${id}`);
  await ada.save(KEY);
  const savedAt = await ada.savedAt();
  const both = reopen([NEW, OLD]);
  const rotated = people.slice(0, 40);
  await Promise.all([
    both.reencrypt(),
    ...rotated.map((id) => both.storageOf(id).saveIf(`old ${id}`, `new ${id}`)),
  ]);
  expect(await both.reencrypt()).toBe(0);
  const after = reopen(NEW);
  for (const id of people)
    expect(await after.storageOf(id).load()).toBe(`${rotated.includes(id) ? 'new' : 'old'} ${id}`);
  expect(await after.storageOf('ada').savedAt()).toEqual(savedAt);
});

test('format 1 opens, as another implementation writes it from the manual', async () => {
  const { createCipheriv, hkdfSync } = await import('node:crypto');
  const { ada, table } = await open();
  const iv = Buffer.from('000102030405060708090a0b', 'hex');
  const cipher = createCipheriv(
    'aes-256-gcm',
    Buffer.from(hkdfSync('sha256', OLD, '', 'keyturn vault v1', 32)),
    iv,
  );
  const sealed = Buffer.concat([
    cipher.setAAD(Buffer.from('ada')).update(KEY),
    cipher.final(),
    cipher.getAuthTag(),
  ]);
  const ciphertext = `v1.${iv.toString('hex')}.${sealed.toString('hex')}`;
  await db.query(
    `INSERT INTO ${table} (id, ciphertext, saved_at, note, format) VALUES ('ada', $1, now(), NULL, 1)`,
    [ciphertext],
  );
  expect(await ada.load()).toBe(KEY);
});

describe('the table and the rows that 0.3.0 wrote', () => {
  const { secret, createTable, rows, keys } = stored.vault;
  let vault;

  beforeEach(async () => {
    await db.exec(`DROP TABLE IF EXISTS keyturn_keys; ${createTable}`);
    for (const row of rows)
      await db.query('INSERT INTO keyturn_keys VALUES ($1, $2, $3, $4, $5)', Object.values(row));
    ({ vault } = await openVault({ db, secret }));
  });

  function setClock(ms) {
    vi.setSystemTime(stored.writtenAt + ms);
    onTestFinished(() => vi.useRealTimers());
  }

  function serviceOver(storage, createHandler = createKeyHandler) {
    const client = { regenerate: async (key) => `${key}1`, verify: async () => true };
    const handler = createHandler(() => ({ client, storage }));
    return httpKeyService('/key', {
      fetch: (url, init) => handler(new Request(`http://localhost${url}`, init)),
    });
  }

  async function regenerate(service, requestId = crypto.randomUUID()) {
    const [key] = await service.list();
    return (await service.regenerate(key, { requestId })).apiKey;
  }

  test.each(rows)('the row "$id" opens with its key and its date', async ({ id, saved_at }) => {
    expect(await vault.storageOf(id).load()).toBe(keys[id]);
    expect(await vault.storageOf(id).savedAt()).toEqual(saved_at && new Date(saved_at));
  });

  test('an answer in its note is given again', async () => {
    setClock(1000);
    const issued = await serviceOver(vault.storageOf('regenerated')).recover('request-of-regenerated');
    expect(issued.apiKey).toBe(keys.regenerated);
  });

  test('its claim holds the key, until it has been abandoned', async () => {
    const storage = vault.storageOf('claimed');
    setClock(1000);
    await expect(rotateKey({ client: { regenerate() {} }, storage })).rejects.toMatchObject({ code: 'busy' });
    setClock(180_000);
    expect(await regenerate(serviceOver(storage))).toBe(`${keys.claimed}1`);
  });

  test.each([
    ['0.3.0', wire030, 'saved'],
    ['0.4.0', wire040, 'regenerated'],
    ['0.5.0', wire050, 'removed'],
  ])(
    'a process of %s and one of today take turns, and each recovers the other’s answer',
    async (version, released, id) => {
      const oldStorage = released.createPostgresVault({ db, secret }).storageOf(id);
      const key = keys[id] ?? 'a_key_saved_by_that_release';
      if (!keys[id]) await oldStorage.save(key);
      // Another id, so that the two share no memory, as two processes do not.
      const old = serviceOver({ ...oldStorage, id: `in a process of ${version}` }, released.createKeyHandler);
      const today = serviceOver(vault.storageOf(id));
      await regenerate(old, 'first');
      expect((await today.recover('first')).apiKey).toBe(`${key}1`);
      await regenerate(today, 'second');
      expect((await old.recover('second')).apiKey).toBe(`${key}11`);
    },
  );
});

test.each([
  [{ secret: undefined }, /openssl rand/],
  [{ secret: 'short' }, /32 characters/],
  [{ secret: [] }, /32 characters/],
  [{ secret: [OLD, 'short'] }, /32 characters/],
  [{ table: 'keys; DROP TABLE users' }, /as in api_keys/],
  [{ table: '' }, /table name/],
  [{ table: 'a.b.c' }, /table name/],
  [{ db: {} }, /query\(text, values\)/],
])('%j is refused at once', (options, message) =>
  expect(() => createPostgresVault({ db, secret: OLD, ...options })).toThrow(message),
);

test.each(['', ' ', undefined, null, 'undefined', {}, NaN])('storageOf(%j) throws', (id) =>
  expect(() => createPostgresVault({ db, secret: OLD }).storageOf(id)).toThrow(/person’s id/),
);
