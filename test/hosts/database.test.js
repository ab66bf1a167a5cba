// The manual's database on Debian's PostgreSQL: its clients, its SQL, and who may use the table.
import pg from 'pg';
import { afterAll, beforeAll, beforeEach, describe, expect, inject, onTestFinished, test } from 'vitest';
import { createPostgresVault } from '../../src/server/index.js';
import { printed, printedFor } from '../package/manual.js';
import * as released from '../package/released/0.3.0/wire.js';
import { startPostgres } from '../support/postgres.js';
import { run } from '../support/shell.js';

const app = inject('newest');
const PAGE = 'docs/server.md';
const secret = crypto.randomUUID();
let postgres;
beforeAll(async () => void (postgres = await startPostgres()));
afterAll(() => postgres?.stop());

describe('a real client', () => {
  beforeAll(() => run(app, 'npx', 'prisma', 'generate', '--schema', 'servers/prisma/schema.prisma'));
  const exercise = async (name, code) =>
    JSON.parse(await run(app, 'node', 'servers/clients.js', name, code, postgres.url));

  test.each(['pg', 'Neon', 'Drizzle over pg', 'Prisma', 'postgres.js', 'Kysely', 'TypeORM'])(
    '%s, with the manual’s line, creates tables at once and loses a compare-and-set',
    async (name) =>
      expect(await exercise(name, printedFor(PAGE, name))).toEqual({
        firstSave: true,
        firstNote: true,
        insertOverNote: false,
        updateOfOtherNote: false,
        winners: 1,
        rotation: { apiKey: 'third', saved: true },
        isDatedNow: true,
        moved: 1,
        stored: 'third',
        removed: null,
      }),
  );

  test.each(['dataSource', '{ query: async (...args) => ({ rows: await dataSource.query(...args) }) }'])(
    'TypeORM as %s is an error, and never a write that worked',
    async (code) => expect((await exercise('TypeORM', code)).error).toContain('gave [array, number]'),
  );
});

describe('with Supabase’s grants', () => {
  const sql = (text) => postgres.pool.query(printed(PAGE, text, 'sql'));
  const vaultOf = (db, table) => createPostgresVault({ db, secret, table });

  function as(role) {
    const pool = new pg.Pool({ connectionString: postgres.url.replace('test@', `${role}@`) });
    onTestFinished(() => pool.end());
    return pool;
  }

  /** The statements that either of the public roles can run. */
  async function openStatements(table = 'keyturn_keys') {
    const statements = [
      `SELECT * FROM ${table}`,
      `INSERT INTO ${table} (id) VALUES (random())`,
      `UPDATE ${table} SET note = NULL`,
      `DELETE FROM ${table}`,
      `TRUNCATE ${table}`,
    ];
    const isAllowed = (db, text) =>
      db.query(text).catch((error) => void expect(error.message).toMatch(/^permission denied/));
    const open = [];
    for (const db of [as('anon'), as('authenticated')])
      for (const text of statements) if (await isAllowed(db, text)) open.push(text);
    return open;
  }

  beforeAll(() =>
    postgres.pool.query(`
      CREATE ROLE anon LOGIN; CREATE ROLE authenticated LOGIN; CREATE ROLE service_role LOGIN; CREATE ROLE app LOGIN;
      ALTER DEFAULT PRIVILEGES IN SCHEMA public GRANT ALL ON TABLES TO anon, authenticated, service_role`),
  );
  beforeEach(() => postgres.pool.query('DROP TABLE IF EXISTS keyturn_keys'));

  test('a new table is closed to the public roles, and still open to service_role', async () => {
    await vaultOf(postgres.pool).createTable();
    await vaultOf(as('service_role')).storageOf('ada').save('key');
    expect(await openStatements()).toEqual([]);
    expect(await vaultOf(postgres.pool).storageOf('ada').load()).toBe('key');
  });

  test('a new table is closed where its schema grants everything to everyone', async () => {
    await postgres.pool.query(`CREATE SCHEMA open; GRANT USAGE ON SCHEMA open TO PUBLIC;
      ALTER DEFAULT PRIVILEGES IN SCHEMA open GRANT ALL ON TABLES TO PUBLIC`);
    await vaultOf(postgres.pool, 'open.keys').createTable();
    expect(await openStatements('open.keys')).toEqual([]);
  });

  test('the manual’s step closes a table that 0.3.0 made', async () => {
    await released.createPostgresVault({ db: postgres.pool, secret }).createTable();
    expect(await openStatements()).toHaveLength(10);
    await sql('anon, authenticated');
    expect(await openStatements()).toEqual([]);
  });

  test('the manual’s SQL makes the table that createTable() does', async () => {
    await vaultOf(postgres.pool, 'by_code').createTable();
    await sql('CREATE TABLE');
    await sql('anon, authenticated');
    const describeTable = async (name) =>
      (
        await postgres.pool.query(
          `SELECT column_name, data_type, is_nullable, column_default, relacl, relhasindex
           FROM information_schema.columns, pg_class WHERE table_name = $1::text AND relname = $1::text ORDER BY 1`,
          [name],
        )
      ).rows;
    expect(await describeTable('by_code')).toHaveLength(5);
    expect(await describeTable('keyturn_keys')).toEqual(await describeTable('by_code'));
  });

  test('an app’s role may not create the table, passes createTable() once it is there, and works with the manual’s grant', async () => {
    const vault = vaultOf(as('app'));
    await expect(vault.createTable()).rejects.toThrow('permission denied for schema public');
    await vaultOf(postgres.pool).createTable();
    await vault.createTable();
    await sql('GRANT');
    const ada = vault.storageOf('ada');
    await ada.save('first');
    await ada.save('second');
    expect(await ada.load()).toBe('second');
    await ada.remove();
    expect(await ada.load()).toBeNull();
  });

  test('createTable() passes for a role with no right on the table’s schema', async () => {
    await vaultOf(postgres.pool, 'private.keys').createTable();
    await expect(vaultOf(as('app'), 'private.keys').createTable()).resolves.toBeUndefined();
  });

  test('a role that may create tables in a schema, but no schemas, creates its table', async () => {
    await postgres.pool.query('CREATE SCHEMA own AUTHORIZATION app');
    const vault = vaultOf(as('app'), 'own.keyturn_keys');
    await vaultOf(postgres.pool).createTable(); // A table of the same name, in another schema.
    await vault.createTable();
    expect(await vault.storageOf('ada').load()).toBeNull();
  });
});
