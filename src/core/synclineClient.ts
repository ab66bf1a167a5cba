import { callSafely, callWithTimeout } from './async.js';
import { KeyRotationError } from './errors.js';
import { isWorkersCopy, noRedirectOrCache, secondsToWait, uniqueQuery } from './http.js';
import { fitsHeader, usableKey } from './key.js';
import type { KeyClient, OutcomeCode } from './types.js';

export interface SynclineClientOptions {
  /** Default `https://api.syncline.run`. May be relative, and may end in a slash. */
  baseUrl?: string;
  /** Which kind of key. Default `'user'`. */
  scope?: 'user' | 'platform';
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

interface Body {
  success?: unknown;
  api_key?: unknown;
  error?: unknown;
}

/** Syncline documents these two error bodies without their status. So the body is checked first, then the status. */
function refusalIn({ status, headers }: Response, body?: Body | null): OutcomeCode | undefined {
  // Syncline always answers in JSON, and never asks for a password. Any other 401 comes from a gateway.
  if (/basic|digest|negotiate|ntlm/i.test(headers.get('WWW-Authenticate') ?? '')) return undefined;
  if (body?.error === 'Unauthorized') return 'unauthorized';
  if (body?.error === 'Too many regeneration attempts' || status === 429) return 'rate_limited';
  if (status === 403) return 'forbidden';
  return status === 401 && !headers.get('Content-Type')?.includes('html') ? 'unauthorized' : undefined;
}

/** A `KeyClient` for Syncline. */
export function createSynclineClient({
  baseUrl = 'https://api.syncline.run',
  scope = 'user',
  fetch: send,
}: SynclineClientOptions = {}): KeyClient {
  const isPlatform = scope === 'platform';

  /** The JSON object of a successful answer. Anything else throws. */
  async function call(method: string, path: string, key: string): Promise<Body> {
    if (!fitsHeader(key)) throw new KeyRotationError('no_key');
    const url = baseUrl.replace(/\/+$/, '') + path;
    const query = method === 'GET' ? `?${uniqueQuery()}` : '';
    const response = await (send ?? fetch)(url + query, {
      method,
      headers: { 'X-API-Key': key },
      ...noRedirectOrCache(),
    });
    if (isWorkersCopy(response, query)) throw new Error('A service worker answered from its cache.');
    // A body that may hold the new key is never given up on.
    const body = await (response.ok ? callSafely : callWithTimeout)(
      () => response.json() as Promise<Body | null>,
    );
    const isObject = body && typeof body === 'object' && !Array.isArray(body);
    if (response.ok && isObject && body.success !== false && (body.api_key || !body.error)) return body;
    const { status, headers } = response;
    const code = refusalIn(response, body);
    const message = code ? undefined : `${method} ${url} gave no usable answer (${status || 'a redirect'}).`;
    throw Object.assign(
      new KeyRotationError(code ?? 'unknown', { retryAfter: secondsToWait(headers), message }),
      {
        status,
      },
    );
  }

  return {
    async regenerate(currentKey) {
      const path = isPlatform ? '/v1/platform/regenerate-key' : '/v1/user/api-key/regenerate';
      const key = usableKey((await call('POST', path, currentKey)).api_key);
      if (key && fitsHeader(key)) return key;
      throw new KeyRotationError('unknown', { message: 'The answer held no new key.' });
    },
    verify: (key) =>
      call('GET', isPlatform ? '/v1/platform/settings' : '/v1/user/info', key).then(
        () => true,
        (error: KeyRotationError) => {
          if (error.code === 'unauthorized' || error.code === 'no_key') return false;
          throw error;
        },
      ),
  };
}

/** `options`, with Syncline as the default client. */
export const withClient = <Options extends { client?: KeyClient; baseUrl?: string }>(
  options: Options,
): Options & { client: KeyClient } => ({
  ...options,
  client: options.client ?? createSynclineClient({ baseUrl: options.baseUrl }),
});
