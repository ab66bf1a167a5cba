// GET /api/keys?cursor= gives an array of keys, or { keys, next }. DELETE /api/keys/:id gives any 2xx.
// POST /api/keys takes { name, lifetimeDays, values, requestId }, and gives { apiKey, id }.
import { allPages, type KeyServiceLike } from 'keyturn';

const headers = { 'Content-Type': 'application/json' };

// If your list has no pages, `list: () => fetch('/api/keys', { cache: 'no-store' })` is enough.
async function getPage(cursor: string | number = '') {
  // An address that is new each time passes every cache, a service worker's too.
  const response = await fetch(`/api/keys?cursor=${encodeURIComponent(cursor)}&_=${Math.random()}`);
  if (!response.ok) throw response;
  const answer = await response.json();
  return Array.isArray(answer) ? { keys: answer } : answer;
}

export const restKeys = (userId: string): KeyServiceLike => ({
  id: userId,
  list: () => allPages(getPage),
  create: (request) => fetch('/api/keys', { method: 'POST', headers, body: JSON.stringify(request) }),
  revoke: (key) => fetch(`/api/keys/${encodeURIComponent(key.id)}`, { method: 'DELETE' }),
  lifetimeDays: [30, 90, null],
});
