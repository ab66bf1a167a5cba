import { usableKey } from '../../core/key.js';
import type { KeyStorage } from '../../core/types.js';
import { createCipher, type Cipher } from './cipher.js';

export interface PostgresVaultOptions {
  /** A `pg` pool, PGlite, Neon, or anything else that runs one statement with parameters. */
  db: { query(text: string, values: (string | null)[]): PromiseLike<{ rows: unknown[] }> };
  /** 32 characters or more. Of a list, the first encrypts and all decrypt. */
  secret: string | string[];
  /** Default `keyturn_keys`. It may begin with a schema. */
  table?: string;
}

type VaultStorage = KeyStorage &
  Required<Pick<KeyStorage, 'remove' | 'savedAt' | 'saveIf' | 'loadNote' | 'saveNoteIf'>>;

export interface PostgresVault {
  /** Does nothing if the table is there. */
  createTable(): Promise<void>;
  /** One person's key. Throws on an empty or missing id. */
  storageOf(id: string): VaultStorage;
  /** Moves every key to the first secret, while the app runs. Gives the number that it moved. */
  reencrypt(): Promise<number>;
}

interface Table {
  /** Quoted, and the only part of a statement that is not a parameter. */
  name: string;
  query<Row>(text: string, ...values: (string | null)[]): Promise<Row[]>;
}

const NAME = /^[a-z_][a-z0-9_]{0,62}$/;
const BATCH = 200;
/** What PostgreSQL answers when two processes create the table at once. */
const ALREADY_THERE = ['23505', '42P07', '42710'];

function quoteTable(table: string): string {
  const parts = typeof table === 'string' ? table.split('.') : [''];
  if (parts.length > 2 || !parts.every((part) => NAME.test(part)))
    throw new TypeError(
      'A table name has only a to z, digits and _, and starts with no digit, as in api_keys or auth.api_keys.',
    );
  return parts.map((part) => `"${part}"`).join('.');
}

function checkId(id: unknown): string {
  const text = typeof id === 'string' || Number.isSafeInteger(id) ? String(id) : '';
  // "undefined" is what a template string makes of a missing user, and all of those would share one key.
  if (!usableKey(text))
    throw new TypeError('storageOf needs the person’s id, and got an empty or missing one.');
  return text;
}

/** Sets `column` only if it holds `expected`. A row that is not there counts as holding null. */
async function setIf(
  { name, query }: Table,
  id: string,
  column: 'ciphertext' | 'note',
  expected: string | null,
  value: string,
): Promise<boolean> {
  const [dateColumn, dateValue, setDate] =
    column === 'ciphertext' ? [', saved_at', ', now()', ', saved_at = now()'] : ['', '', ''];
  const rows =
    expected === null
      ? await query(
          `INSERT INTO ${name} AS t (id, ${column}${dateColumn}) VALUES ($1, $2${dateValue})
           ON CONFLICT (id) DO UPDATE SET ${column} = $2${setDate} WHERE t.${column} IS NULL RETURNING id`,
          id,
          value,
        )
      : await query(
          `UPDATE ${name} SET ${column} = $2${setDate} WHERE id = $1 AND ${column} = $3 RETURNING id`,
          id,
          value,
          expected,
        );
  return rows.length > 0;
}

function createStorage(table: Table, cipher: Cipher, id: string): VaultStorage {
  const { name, query } = table;
  const select = async <Value>(column: string): Promise<Value | null> =>
    (await query<{ value: Value }>(`SELECT ${column} AS value FROM ${name} WHERE id = $1`, id))[0]?.value ??
    null;
  const open = async (ciphertext: string | null): Promise<string | null> =>
    ciphertext && (await cipher.decrypt(id, ciphertext)).key;

  /** Ciphertexts of one key differ, so the key is compared here and its ciphertext in the database. */
  async function saveWhen(
    isExpected: (ciphertext: string | null) => Promise<boolean>,
    key: string,
  ): Promise<boolean> {
    if (!usableKey(key))
      throw new TypeError('The vault was given no key to save. Use remove() to take one away.');
    for (;;) {
      const ciphertext = await select<string>('ciphertext');
      if (!(await isExpected(ciphertext))) return false;
      // It fails if the row has changed since the read, perhaps only by `reencrypt`.
      if (await setIf(table, id, 'ciphertext', ciphertext, await cipher.encrypt(id, key))) return true;
    }
  }

  return {
    id: `vault:${name}:${id}`,
    load: async () => open(await select<string>('ciphertext')),
    // Saving the same key again does not make it younger. A row that cannot be decrypted is overwritten.
    save: async (key) =>
      void (await saveWhen(async (old) => (await open(old).catch(() => null)) !== key, key)),
    saveIf: (expected, key) => saveWhen(async (old) => (await open(old)) === expected, key),
    remove: async () =>
      void (await query(`UPDATE ${name} SET ciphertext = NULL, saved_at = NULL WHERE id = $1`, id)),
    async savedAt() {
      // As a number, since drivers differ in what they make of a timestamp.
      const ms = await select<number | string>('extract(epoch FROM saved_at) * 1000');
      return ms === null ? null : new Date(Number(ms));
    },
    loadNote: () => select<string>('note'),
    saveNoteIf: (expected, note) => setIf(table, id, 'note', expected, note),
  };
}

async function reencryptAll({ name, query }: Table, cipher: Cipher): Promise<number> {
  let [moved, unreadable, after] = [0, 0, ''];
  const nextRows = (): Promise<{ id: string; ciphertext: string }[]> =>
    query(
      `SELECT id, ciphertext FROM ${name} WHERE id > $1 AND ciphertext IS NOT NULL ORDER BY id LIMIT ${BATCH}`,
      after,
    );
  for (let rows = await nextRows(); rows.length; rows = await nextRows()) {
    for (const { id, ciphertext } of rows) {
      after = id;
      const opened = await cipher.decrypt(id, ciphertext).catch(() => void unreadable++);
      if (!opened || opened.isCurrent) continue;
      // A key that was rotated meanwhile is left as it is.
      const update = `UPDATE ${name} SET ciphertext = $2 WHERE id = $1 AND ciphertext = $3 RETURNING id`;
      moved += (await query(update, id, await cipher.encrypt(id, opened.key), ciphertext)).length;
    }
  }
  if (unreadable)
    throw new Error(
      `${moved} keys were moved, but ${unreadable} could not be decrypted with any secret. Keep your old secrets.`,
    );
  return moved;
}

/** Keeps each person's key encrypted in one PostgreSQL table, with all that several processes need. */
export function createPostgresVault({
  db,
  secret,
  table: tableName = 'keyturn_keys',
}: PostgresVaultOptions): PostgresVault {
  if (typeof db?.query !== 'function')
    throw new TypeError('createPostgresVault needs a db with query(text, values).');
  const cipher = createCipher(secret);
  const table: Table = {
    name: quoteTable(tableName),
    query: async <Row>(text: string, ...values: (string | null)[]) =>
      (await db.query(text, values)).rows as Row[],
  };
  return {
    async createTable() {
      const columns =
        'id text PRIMARY KEY, ciphertext text, saved_at timestamptz, note text, format smallint NOT NULL DEFAULT 1';
      await table
        .query(`CREATE TABLE IF NOT EXISTS ${table.name} (${columns})`)
        .catch((error: { code?: string }) => {
          if (!ALREADY_THERE.includes(String(error?.code))) throw error;
        });
    },
    storageOf: (id) => createStorage(table, cipher, checkId(id)),
    reencrypt: () => reencryptAll(table, cipher),
  };
}
