// For Gitea 1.25. Its token routes need the person's password, so /api/tokens is a route of your own server,
// which forwards each call to /api/v1/users/{username}/tokens with their basic auth.
import { allPages, KeyServiceError, type KeyService } from 'keyturn';

type Token = { id: number; name: string; token_last_eight: string; scopes: string[]; created_at: string; last_used_at: string };
const AREAS = ['activitypub', 'admin', 'issue', 'misc', 'notification', 'organization', 'package', 'repository', 'user'];
const levels = (area: string) => [{ value: `read:${area}`, label: 'Read' }, { value: `write:${area}`, label: 'Write' }];

async function call(method: string, path: string, body?: object) {
  const response = await fetch(`/api/tokens${path}`, { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body), cache: 'no-store' });
  if (response.ok) return response.json().catch(() => undefined);
  const { message } = (await response.clone().json().catch(() => null)) ?? {};
  if (message?.includes('name has been used')) throw new KeyServiceError('refused', { message, field: 'name' });
  throw response.status === 404 ? new KeyServiceError('refused', { message }) : response;
}

async function getPage(page = 1) {
  const tokens: Token[] = await call('GET', `?page=${page}&limit=30`);
  const keys = tokens.map(({ id, name, scopes, created_at, last_used_at, token_last_eight }) => ({
    id: String(id), name, scopes, hint: `…${token_last_eight}`, createdAt: created_at,
    lastUsedAt: last_used_at === created_at ? null : last_used_at, // Gitea gives an unused token its date of creation.
  }));
  return { keys, next: keys.length ? page + 1 : null }; // Its settings may make a page shorter than we asked.
}

export const giteaKeys = (username: string): KeyService => ({
  id: username,
  names: 'unique',
  fields: [{ name: 'scopes', label: 'Access', type: 'levels', required: true, groups: AREAS.map((label) => ({ label, options: levels(label) })) }],
  list: () => allPages(getPage),
  async create({ name, values }) {
    const { id, sha1 } = await call('POST', '', { name, scopes: values?.scopes });
    return { apiKey: sha1, id: String(id) };
  },
  revoke: ({ id }) => call('DELETE', `/${id}`),
});
