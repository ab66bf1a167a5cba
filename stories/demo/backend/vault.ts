import { randomUUID } from 'node:crypto';
import { PGlite } from '@electric-sql/pglite';
import { createPostgresVault, type PostgresVault } from '../../../src/server/index.js';
import { openJsonFile } from './jsonFile.js';

const COLUMNS = 'id, ciphertext, saved_at';

/**
 * A real PostgreSQL in this process's memory, whose encrypted rows are copied to a file for the next start.
 * The secret is in that file too, which suits only a demo.
 */
export async function openVault(path: string): Promise<PostgresVault> {
  const file = openJsonFile<{ secret: string; rows: unknown[] }>(path);
  const { secret, rows } = file.saved ?? { secret: randomUUID(), rows: [] };
  const database = new PGlite();
  await createPostgresVault({ db: database, secret }).createTable();
  await database.query(
    `INSERT INTO keyturn_keys (${COLUMNS}) SELECT ${COLUMNS} FROM json_populate_recordset(NULL::keyturn_keys, $1)`,
    [rows],
  );

  async function query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }> {
    const result = await database.query(text, values);
    if (result.affectedRows)
      file.save({ secret, rows: (await database.query(`SELECT ${COLUMNS} FROM keyturn_keys`)).rows });
    return result;
  }

  return createPostgresVault({ db: { query }, secret });
}
