// Runs the vault over a real database client. The arguments are the client, the code of its `db`, and the address.
import { createPostgresVault } from 'keyturn/server';
import { rotateKey } from 'keyturn/core';
import pg from 'pg';

const [name, code, url] = process.argv.slice(2);
const pool = new pg.Pool({ connectionString: url });

/** Neon's HTTP endpoint, over the local database: rows are arrays of text, and the client parses them. */
async function neonEndpoint(_address, { body }) {
  const { query: text, params: values } = JSON.parse(body);
  const types = { getTypeParser: () => String };
  return Response.json(await pool.query({ text, values, rowMode: 'array', types }));
}

/** Each gives the variables that the manual's line uses. */
const clients = {
  pg: () => ({ pool }),
  async Neon() {
    const { neon, neonConfig } = await import('@neondatabase/serverless');
    neonConfig.fetchFunction = neonEndpoint;
    return { neon, url };
  },
  'Drizzle over pg': async () => ({ drizzle: (await import('drizzle-orm/node-postgres')).drizzle(url) }),
  async Prisma() {
    const { PrismaPg } = await import('@prisma/adapter-pg');
    const { PrismaClient } = await import('./prisma/generated/index.js');
    return { prisma: new PrismaClient({ adapter: new PrismaPg({ connectionString: url }) }) };
  },
  'postgres.js': async () => ({ sql: (await import('postgres')).default(url) }),
  async Kysely() {
    const { CompiledQuery, Kysely, PostgresDialect } = await import('kysely');
    return { CompiledQuery, kysely: new Kysely({ dialect: new PostgresDialect({ pool }) }) };
  },
  async TypeORM() {
    const { DataSource } = await import('typeorm');
    return { dataSource: await new DataSource({ type: 'postgres', url }).initialize() };
  },
};

const variables = await clients[name]();
const db = new Function(...Object.keys(variables), `return ${code}`)(...Object.values(variables));
const [OLD, NEW] = [crypto.randomUUID(), crypto.randomUUID()];
const open = (table, secret = OLD) => createPostgresVault({ db, secret, table });

async function exercise() {
  let table;
  for (let pair = 0; pair < 10; pair++) {
    table = `schema_${process.pid}_${pair}.keys`;
    await Promise.all([table, table, `${table}_too`].map((name) => open(name).createTable()));
  }
  const storage = open(table).storageOf('ada');
  const facts = {
    firstSave: await storage.saveIf(null, 'first'),
    firstNote: await storage.saveNoteIf(null, ''),
  };
  facts.insertOverNote = await storage.saveNoteIf(null, 'wrong');
  facts.updateOfOtherNote = await storage.saveNoteIf('other', 'wrong');
  const wins = await Promise.all(Array.from({ length: 10 }, () => storage.saveIf('first', 'second')));
  facts.winners = wins.filter(Boolean).length;
  facts.rotation = await rotateKey({ storage, client: { regenerate: async () => 'third' } });
  facts.isDatedNow = Math.abs((await storage.savedAt()) - Date.now()) < 600_000;
  facts.moved = await open(table, [NEW, OLD]).reencrypt();
  facts.stored = await open(table, NEW).storageOf('ada').load();
  await storage.remove();
  facts.removed = await storage.load();
  return facts;
}

const facts = await exercise().catch((error) => ({ error: error.message }));
process.stdout.write(JSON.stringify(facts), () => process.exit());
