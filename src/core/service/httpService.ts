import { wait } from '../async.js';
import { isWorkersCopy, noRedirectOrCache, secondsToWait, uniqueQuery } from '../http.js';
import { asFinal, isStillPending, KeyServiceError, refusalIn } from './errors.js';
import type { IssuedKey, KeyInfo, KeyService } from './types.js';
import { HANDLER_HEADER, ORIGIN_HEADER, STATUSES, type Command, type WireError } from './wire.js';

export interface HttpKeyServiceOptions {
  /** The account. Default: the address. Give it if one page can see more than one person. */
  id?: string;
  /** For credentials or headers of your own. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

interface Body extends Partial<IssuedKey> {
  keys?: KeyInfo[];
  error?: WireError;
  isPending?: boolean;
  isUnconfirmed?: boolean;
}

/** The pauses before each try to get a lost answer again. Check Again tries later still. */
const RECOVER_AFTER_MS = [0, 500];

/** From the handler's error name, or else from the status, as when the host's middleware refuses. */
function refusalOf({ status }: Response, error?: WireError): KeyServiceError['code'] | undefined {
  if (error === 'busy' || error === 'changed_elsewhere') return error;
  if (error === 'wrong_key' || error === 'has_key') return 'refused';
  return ({ 401: 'signed_out', 403: 'forbidden', 429: 'rate_limited' } as const)[status];
}

/** A host's own rate limiter may well say `rate_limited` too, so that one needs the handler's header. */
const isFromHandler = ({ status, headers }: Response, error?: WireError): boolean =>
  headers.has(HANDLER_HEADER) || (!!error && error !== 'rate_limited' && STATUSES[error] === status);

/** The `service` of any component, for a key that `createKeyHandler` keeps at `url`. */
export function httpKeyService(
  url: string,
  { id = url, fetch: send }: HttpKeyServiceOptions = {},
): KeyService &
  Required<Pick<KeyService, 'regenerate' | 'adopt' | 'recover'>> & { current(): Promise<KeyInfo | null> } {
  async function call(command?: Command): Promise<Body> {
    const query = command ? '' : `${url.includes('?') ? '&' : '?'}${uniqueQuery()}`;
    // Only this page's own server needs it, and another would have to allow it in CORS.
    const { origin, href } = globalThis.location ?? {};
    const isOwnOrigin = !!origin && origin !== 'null' && new URL(url, href).origin === origin;
    const response = await (send ?? fetch)(url + query, {
      ...noRedirectOrCache(),
      method: command ? 'POST' : 'GET',
      ...(command && {
        headers: { 'Content-Type': 'application/json', ...(isOwnOrigin && { [ORIGIN_HEADER]: origin }) },
        body: JSON.stringify(command),
      }),
    });
    if (isWorkersCopy(response, query)) throw new Error('A service worker answered from its cache.');
    const body = (await response.json().catch(() => null)) as Body | null;
    if (response.ok && body && (command?.action === 'adopt' || body.keys || body.apiKey)) return body;
    const { status, headers } = response;
    const error = body?.error;
    const refusal = refusalOf(response, error);
    if (refusal) {
      const thrown = new KeyServiceError(refusal, { retryAfter: secondsToWait(headers) });
      throw isFromHandler(response, error) && !body?.isUnconfirmed ? asFinal(thrown) : thrown;
    }
    throw Object.assign(new Error(`${url} answered ${status} (${error ?? 'not the key handler'}).`), {
      status,
      error,
      isPending: body?.isPending,
    });
  }

  const isHandlersError = (error: unknown): boolean => !!(error as Body | null)?.error;

  async function recover(requestId: string): Promise<IssuedKey | undefined> {
    try {
      return (await call({ action: 'recover', requestId })) as IssuedKey;
    } catch (error) {
      // A refusal of this call, as after a sign-out, says nothing of what the first one did.
      if (!isStillPending(error) && (isHandlersError(error) || refusalIn(error))) return undefined;
      throw error;
    }
  }

  return {
    id,
    list: async () => (await call()).keys!,
    current: async () => (await call()).keys![0] ?? null,
    async regenerate(key, { requestId }) {
      try {
        return (await call({ action: 'regenerate', requestId, keyId: key.id })) as IssuedKey;
      } catch (error) {
        for (const pause of refusalIn(error) || isHandlersError(error) ? [] : RECOVER_AFTER_MS) {
          if (pause) await wait(pause);
          const issued = await recover(requestId).catch(() => null);
          if (issued) return issued;
          if (issued === undefined) break;
        }
        throw error;
      }
    },
    recover,
    adopt: async (apiKey) => void (await call({ action: 'adopt', apiKey })),
  };
}
