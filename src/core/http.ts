/** A query that no cache has seen. `cache: 'no-store'` alone does not pass a service worker. */
export const uniqueQuery = (): string => `_=${Math.random().toString(36).slice(2)}`;

/** Whether a service worker answered from its cache. The response's URL then lacks our query. */
export const isWorkersCopy = ({ url }: Response, query: string): boolean =>
  !!globalThis.navigator?.serviceWorker?.controller && !!url && !url.includes(query);

/** Follows no redirect, which would take a key to another origin, and stays out of the HTTP cache. */
export function noRedirectOrCache(): RequestInit {
  const init: RequestInit = { redirect: 'manual', cache: 'no-store' };
  try {
    new Request('http://localhost', init);
  } catch {
    // Cloudflare Workers before 2024-11-11 throw on the option itself.
    if (typeof document !== 'object') delete init.cache;
  }
  return init;
}

/** An HTTP date is in GMT even where it does not say so. */
const parseDate = (value: string | null): number => Date.parse(value?.replace(/ \d{4}$/, '$& GMT') ?? '');

export function secondsToWait(headers: Headers): number | undefined {
  const after = headers.get('Retry-After');
  if (/^\d+$/.test(after ?? '')) return Number(after);
  // Measured against the server's clock where we can see it: ours may be wrong.
  const now = parseDate(headers.get('Date')) || Date.now();
  const until = parseDate(after) || Number(headers.get('X-RateLimit-Reset')) * 1000;
  return until >= now ? Math.ceil((until - now) / 1000) : undefined;
}
