/** What a client gives for a statement: `pg` gives the first, and Neon's `neon(url)` the second. */
export type QueryResult = { rows: unknown[] } | unknown[];

export interface Database<Result> {
  query(text: string, values: (string | null)[]): PromiseLike<Result>;
}

export interface Table {
  /** Quoted, and the only part of a statement that is not a parameter. */
  name: string;
  query<Row>(text: string, ...values: (string | null)[]): Promise<Row[]>;
  create(): Promise<void>;
}

const NAME = /^[a-z_][a-z0-9_]{0,62}$/;

function parseName(fullName: string): { schema?: string; table: string } {
  const parts = typeof fullName === 'string' ? fullName.split('.') : [''];
  if (parts.length > 2 || !parts.every((part) => NAME.test(part)))
    throw new TypeError(
      'A table name has only a to z, digits and _, and starts with no digit, as in api_keys or auth.api_keys.',
    );
  return { schema: parts.at(-2), table: parts.at(-1)! };
}

const typeOf = (value: unknown): string =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;

/** Types and field names only, since a value may be a secret. */
function shapeOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.slice(0, 3).map(typeOf).join(', ')}]`;
  return typeOf(value) === 'object' ? `{ ${Object.keys(value!).slice(0, 5).join(', ')} }` : typeOf(value);
}

/** Throws on any other shape. TypeORM's `[rows, count]`, for one, would pass for a write that worked. */
function rowsOf(result: unknown): unknown[] {
  const rows: unknown = Object(result).rows ?? result;
  if (Array.isArray(rows) && rows.every((row) => typeOf(row) === 'object')) return rows;
  throw new TypeError(
    `db.query must give { rows } or an array of row objects, and gave ${shapeOf(rows)}. Wrap the client so that it gives the rows alone.`,
  );
}

/** Ends a block. A process that loses a race to create the same thing gets one of these errors. */
const END_IGNORING_DUPLICATE =
  'EXCEPTION WHEN unique_violation OR duplicate_schema OR duplicate_table OR duplicate_object THEN NULL; END;';

const createSchema = (schema: string): string => `BEGIN
    IF to_regnamespace('"${schema}"') IS NULL THEN CREATE SCHEMA "${schema}"; END IF;
  ${END_IGNORING_DUPLICATE}`;

/**
 * One statement, so that the table is never open to others for a moment. Supabase grants each new table to
 * the roles of its public API. We use no row-level security, which would also hide the rows from the app's role.
 */
function createStatement(name: string, schema?: string): string {
  const block = `BEGIN
    ${schema ? createSchema(schema) : ''}
    CREATE TABLE ${name} (
      id text PRIMARY KEY, ciphertext text, saved_at timestamptz, note text, format smallint NOT NULL DEFAULT 1
    );
    REVOKE ALL ON ${name} FROM PUBLIC;
    IF to_regrole('anon') IS NOT NULL THEN REVOKE ALL ON ${name} FROM anon; END IF;
    IF to_regrole('authenticated') IS NOT NULL THEN REVOKE ALL ON ${name} FROM authenticated; END IF;
  ${END_IGNORING_DUPLICATE}`;
  // Not in dollar quotes, which some clients take for parameters.
  return `DO '${block.replaceAll("'", "''")}'`;
}

/** Any role may read the catalogue, while `CREATE TABLE IF NOT EXISTS` needs the right to create. */
const FIND_TABLE = `SELECT relname::text FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
  WHERE relname = $1::text AND (nspname = $2::text OR $2::text IS NULL AND pg_table_is_visible(pg_class.oid))`;

/** Throws at once on a `db` or a name that cannot work. */
export function openTable(db: Database<QueryResult>, fullName: string): Table {
  if (typeof db?.query !== 'function')
    throw new TypeError('createPostgresVault needs a db with query(text, values).');
  const { schema, table } = parseName(fullName);
  const name = schema ? `"${schema}"."${table}"` : `"${table}"`;
  const query = async <Row>(text: string, ...values: (string | null)[]): Promise<Row[]> =>
    rowsOf(await db.query(text, values)) as Row[];
  async function create(): Promise<void> {
    const found = await query(FIND_TABLE, table, schema ?? null);
    if (!found.length) await query(createStatement(name, schema));
  }
  return { name, query, create };
}
