// For better-auth 1.7 with its API key plugin. A regenerated key keeps its length of life, prefix and metadata.
// - With 200 keys or more the list is an error, until you raise the server's advanced.database.defaultFindManyLimit.
// - The server refuses a life of under a day, unless you lower the plugin's keyExpiration.minExpiresIn.
// - Only the server can set a key's permissions and limits, so this neither sends `values` nor carries them over.
//   If your keys have
//   their own, create through a route of yours, which reads them from `replaces.id`.
import { apiKeyClient } from '@better-auth/api-key/client';
import { createAuthClient } from 'better-auth/client';
import { KeyServiceError, type KeyInfo, type KeyService } from 'keyturn';

const REFUSALS = { 400: 'refused', 401: 'signed_out', 403: 'forbidden', 404: 'refused', 429: 'rate_limited' } as const;
function onError({ response, error }: { response: Response; error: { message?: string } }) {
  const code = REFUSALS[response.status as keyof typeof REFUSALS];
  const retryAfter = Number(response.headers.get('X-Retry-After'));
  if (code) throw new KeyServiceError(code, { retryAfter, message: code === 'refused' ? error.message : undefined });
}
const { apiKey } = createAuthClient({ plugins: [apiKeyClient()], fetchOptions: { onError, throw: true } });
const read = async (sortDirection: 'asc' | 'desc') =>
  (await apiKey.list({}, { query: { sortBy: 'id', sortDirection, _: Math.random() } })).apiKeys;

async function list() {
  // The server returns at most 100 keys, even in pages. Reading in both orders gets up to 199.
  const [first, last] = await Promise.all([read('asc'), read('desc')]);
  const keys = [...new Map([...first, ...last].map((key) => [key.id, key])).values()];
  if (keys.length > 1 && keys.length === first.length + last.length) throw new Error('Raise defaultFindManyLimit.');
  return keys
    .filter((key) => key.enabled)
    .sort((a, b) => +new Date(a.createdAt) - +new Date(b.createdAt))
    .map((key) => ({ ...key, hint: key.start && `${key.start}…`, lastUsedAt: key.lastRequest }));
}

export const betterAuthKeys = (userId: string): KeyService => ({
  id: userId,
  list,
  async create({ name, lifetimeDays, replaces }) {
    const old = replaces as (KeyInfo & { prefix?: string; metadata?: object }) | undefined;
    const expiresIn = lifetimeDays && Math.round(lifetimeDays * 86_400);
    const { key, id } = await apiKey.create({ name, expiresIn, prefix: old?.prefix ?? undefined, metadata: old?.metadata ?? undefined });
    return { apiKey: key, id };
  },
  revoke: async ({ id }) => void (await apiKey.delete({ keyId: id })),
  lifetimeDays: [30, 90, null],
});
