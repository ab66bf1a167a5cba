import { wait } from '../../core/async.js';
import { usableKey } from '../../core/key.js';
import type { KeyStorage } from '../../core/types.js';
import { createCipher, type Cipher } from './cipher.js';
import { reencrypt } from './reencrypt.js';
import { openTable, type Database, type QueryResult, type Table } from './table.js';

/** `Result` is what `db.query` gives: `unknown[]` for `neon(url)`. */
export interface PostgresVaultOptions<Result extends QueryResult = { rows: unknown[] }> {
  /**
   * A `pg` pool, PGlite or `neon(url)`. Wrap any other client in a `query` that gives `{ rows }` or an
   * array of row objects. Its reads must not be cached.
   */
  db: Database<Result>;
  /** 32 characters or more. Of a list, the first encrypts and all decrypt. */
  secret: string | string[];
  /** Default `keyturn_keys`. It may begin with a schema. */
  table?: string;
}

type VaultStorage = KeyStorage &
  Required<Pick<KeyStorage, 'remove' | 'savedAt' | 'saveIf' | 'loadNote' | 'saveNoteIf'>>;

export interface PostgresVault {
  /** Makes the table and its schema, closed to Supabase's public roles. Does nothing if the table is there. */
  createTable(): Promise<void>;
  /** One person's key. Throws on an empty or missing id. */
  storageOf(id: string): VaultStorage;
  /**
   * Moves every key to the first secret, while the app runs, and gives the number that it moved. Call it once
   * every process has that secret first. If it cannot read some rows, it rejects with their ids in `error.ids`.
   */
  reencrypt(): Promise<number>;
}

const MAX_STALE_READS = 4;
const STALE_PAUSE_MS = 100;
const STALE_ROW =
  'The database keeps giving a row that has since changed. ' +
  'The likely cause is a query cache or a read replica. Give the vault a connection with neither.';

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
    const tried = new Set<string | null>();
    let staleReads = 0;
    while (staleReads < MAX_STALE_READS) {
      const ciphertext = await select<string>('ciphertext');
      if (!(await isExpected(ciphertext))) return false;
      // This fails if the row has changed since the read, perhaps only by `reencrypt`.
      if (await setIf(table, id, 'ciphertext', ciphertext, await cipher.encrypt(id, key))) return true;
      // No ciphertext is ever written twice, so a read that repeats one was stale.
      if (tried.has(ciphertext)) staleReads++;
      tried.add(ciphertext);
      if (staleReads) await wait(STALE_PAUSE_MS);
    }
    throw new Error(STALE_ROW);
  }

  async function saveNoteIf(expected: string | null, note: string): Promise<boolean> {
    if (await setIf(table, id, 'note', expected, note)) return true;
    // Otherwise a cache would pass for another process, and the slot would be busy with no cause.
    if ((await select<string>('note')) === expected) throw new Error(STALE_ROW);
    return false;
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
    saveNoteIf,
  };
}

/** Keeps each person's key encrypted in one PostgreSQL table, with all that several processes need. */
export function createPostgresVault({
  db,
  secret,
  table: tableName = 'keyturn_keys',
}: PostgresVaultOptions<QueryResult>): PostgresVault {
  const table = openTable(db, tableName);
  const cipher = createCipher(secret);
  return {
    createTable: table.create,
    storageOf: (id) => createStorage(table, cipher, checkId(id)),
    reencrypt: () => reencrypt(table, cipher),
  };
}
