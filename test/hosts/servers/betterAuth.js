// Copied into the fixture, where these packages are installed.
import { apiKey } from '@better-auth/api-key';
import { betterAuth } from 'better-auth';
import { memoryAdapter } from 'better-auth/adapters/memory';

export function createAuth(baseURL, { plugin, ...options } = {}) {
  const database = { user: [], session: [], account: [], verification: [], apikey: [] };
  const auth = betterAuth({
    baseURL,
    secret: crypto.randomUUID(),
    database: memoryAdapter(database),
    emailAndPassword: { enabled: true },
    telemetry: { enabled: false },
    logger: { disabled: true },
    plugins: [apiKey({ rateLimit: { enabled: false }, ...plugin })],
    ...options,
  });
  return { auth, database };
}
