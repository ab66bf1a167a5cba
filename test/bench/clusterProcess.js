// One server process of the cluster benchmark. /bare does the same job with no claim: read, request and write.
import { createServer } from 'node:http';
import { createSynclineClient } from 'keyturn/core';
import { createKeyHandler, createPostgresVault, toNodeHandler } from 'keyturn/server';
import pg from 'pg';

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
let queries = 0;
const db = { query: (text, values) => (queries++, pool.query(text, values)) };
const vault = createPostgresVault({ db, secret: process.env.KEYTURN_SECRET });
const client = createSynclineClient({ baseUrl: process.env.SYNCLINE_URL });
const handler = createKeyHandler((request) => ({
  client,
  storage: vault.storageOf(request.headers.get('Cookie')),
}));

async function bare(request) {
  const id = request.headers.get('Cookie');
  const { rows } = await db.query('SELECT key FROM bare WHERE id = $1', [id]);
  const apiKey = await client.regenerate(rows[0].key);
  await db.query('UPDATE bare SET key = $2 WHERE id = $1', [id, apiKey]);
  return Response.json({ apiKey });
}

const routes = { '/vault': handler, '/bare': bare, '/queries': async () => Response.json(queries) };
const server = createServer(toNodeHandler((request) => routes[new URL(request.url).pathname](request)));
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/`));
