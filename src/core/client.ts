import { KeyRotationError } from './errors.js';
import { patiently, quietly } from './hostCode.js';
import { fitsHeader, usableKey } from './key.js';
import type { KeyClient, OutcomeCode } from './types.js';

export interface SynclineClientOptions {
  /** Default `https://api.syncline.run`. May be relative, and may end in a slash. */
  baseUrl?: string;
  /** Which kind of key. Syncline has no check call for platform keys, so that client has no `verify`. */
  scope?: 'user' | 'platform';
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

interface Body {
  success?: unknown;
  api_key?: unknown;
  error?: unknown;
}

/** The vendor documents these bodies with no status, so either one counts, and the body first. */
const REFUSALS = new Map<unknown, OutcomeCode>([
  ['Unauthorized', 'unauthorized'],
  ['Too many regeneration attempts', 'rate_limited'],
  [401, 'unauthorized'],
  [403, 'forbidden'],
  [429, 'rate_limited'],
]);

function secondsToWait(headers: Headers): number | undefined {
  const value = headers.get('Retry-After') ?? '';
  // A date is measured against the server's clock where we can see it: ours may be wrong.
  const now = Date.parse(headers.get('Date') ?? '') || Date.now();
  const seconds = /^\d+$/.test(value) ? +value : Math.ceil((Date.parse(value) - now) / 1000);
  return seconds >= 0 ? seconds : undefined;
}

/** A `KeyClient` for Syncline. */
export function createSynclineClient({
  baseUrl = 'https://api.syncline.run',
  scope = 'user',
  fetch: send,
}: SynclineClientOptions = {}): KeyClient {
  /** The JSON object of a successful answer. Anything else throws. */
  async function call(method: string, path: string, key: string): Promise<Body> {
    if (!fitsHeader(key)) throw new KeyRotationError('no_key');
    const response = await (send ?? fetch)(baseUrl.replace(/\/+$/, '') + path, {
      method,
      headers: { 'X-API-Key': key },
      redirect: 'manual', // A followed redirect takes the key to another origin.
      cache: 'no-store', // A cached answer can vouch for a dead key.
    });
    // A body that may hold the new key is never given up on.
    const body = await (response.ok ? quietly : patiently)(() => response.json() as Promise<Body | null>);
    const isObject = body && typeof body === 'object' && !Array.isArray(body);
    if (response.ok && isObject && body.success !== false && (body.api_key || !body.error)) return body;
    const code = REFUSALS.get(String(body?.error)) ?? REFUSALS.get(response.status) ?? 'unknown';
    throw new KeyRotationError(code, { retryAfter: secondsToWait(response.headers) });
  }

  async function regenerate(currentKey: string): Promise<string> {
    const path = scope === 'platform' ? '/v1/platform/regenerate-key' : '/v1/user/api-key/regenerate';
    const key = usableKey((await call('POST', path, currentKey)).api_key);
    if (key && fitsHeader(key)) return key;
    throw new KeyRotationError('unknown');
  }

  const verify = (key: string): Promise<boolean> =>
    call('GET', '/v1/user/info', key).then(
      () => true,
      (error: KeyRotationError) => {
        if (error.code === 'unauthorized' || error.code === 'no_key') return false;
        throw error;
      },
    );

  return scope === 'platform' ? { regenerate } : { regenerate, verify };
}
