// You write accounts.js. `signedInUser(request)` gives { id } or nothing, and `writeAudit(event)` logs an event.
// `keepElsewhere(userId, apiKey)` gets a key that the database has refused. Put it in a private place, such as your secrets manager.
import { createSynclineClient } from 'keyturn/core';
import { createPostgresVault } from 'keyturn/server';
import pg from 'pg';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { keepElsewhere, signedInUser, writeAudit } from './accounts.js';

export const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
pool.on('error', () => {}); // Without this, a dropped idle connection ends the process.
const secret = process.env.KEYTURN_SECRET?.split(/,\s*/); // A list, for when you replace the secret.
export const vault = createPostgresVault({ db: pool, secret });
const client = createSynclineClient({ baseUrl: process.env.SYNCLINE_URL }); // The default is Syncline's address.

export const slotFor = (userId) => ({
  client,
  storage: vault.storageOf(userId),
  audit: { user_id: userId },
  onEvent: writeAudit,
  onUnsaved: (apiKey) => keepElsewhere(userId, apiKey),
});

const limiter = new RateLimiterMemory({ points: 20, duration: 60 });
const refuse = (cause) => Promise.reject(cause instanceof Error ? cause : new Response(null, { status: 429 }));

export async function slotOf(request) {
  const user = await signedInUser(request);
  if (user && request.method === 'POST') await limiter.consume(user.id).catch(refuse);
  return user && slotFor(user.id);
}
