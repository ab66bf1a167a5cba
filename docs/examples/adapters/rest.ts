// GET /api/keys?cursor= gives an array of keys, or { keys, next }. DELETE /api/keys/:id gives any 2xx.
// POST /api/keys takes { name, lifetimeDays, values, requestId }, and gives { apiKey, id }.
import { allPages, KeyServiceError, type KeyService } from 'keyturn';

const REFUSALS = { 400: 'refused', 401: 'signed_out', 403: 'forbidden', 404: 'refused', 409: 'refused', 422: 'refused', 429: 'rate_limited' } as const;

async function call(method: string, path: string, body?: object) {
  const headers = { 'Content-Type': 'application/json' };
  const response = await fetch(`/api/keys${path}`, { method, headers, body: JSON.stringify(body), redirect: 'manual' });
  const answer = await response.json().catch(() => undefined);
  if (response.ok) return answer;
  const code = REFUSALS[response.status as keyof typeof REFUSALS];
  if (!code) throw Object.assign(new Error('No clear answer'), { status: response.status });
  const message = code === 'refused' ? answer?.message : undefined;
  throw new KeyServiceError(code, { message, retryAfter: Number(response.headers.get('Retry-After')) });
}

async function getPage(cursor: string | number = '') {
  // An address that is new each time passes every cache, a service worker's too.
  const answer = await call('GET', `?cursor=${encodeURIComponent(cursor)}&_=${Math.random()}`);
  return Array.isArray(answer) ? { keys: answer } : answer; // All the keys, or { keys, next }.
}

export const restKeys = (userId: string): KeyService => ({
  id: userId,
  list: () => allPages(getPage),
  create: (request) => call('POST', '', request),
  revoke: (key) => call('DELETE', `/${encodeURIComponent(key.id)}`),
  lifetimeDays: [30, 90, null],
});
