import { callWithTimeout, type OnError } from '../core/async.js';
import { ORIGIN_HEADER, type Command, type WireError } from '../core/service/wire.js';

/** Room for the longest text that the paste form takes. */
const MAX_BODY_BYTES = 8192;
const BODY_ALREADY_READ =
  'The request’s body was already read. Mount the handler before any body parser or middleware that reads it.';

/** `origins` as browsers send them: with no path, no default port, and in lower case. */
export function toOrigins(origins: string | string[] | undefined, onError: OnError): string[] {
  return [origins ?? []].flat().flatMap((text) => {
    try {
      const { protocol, host } = new URL(text);
      if (host) return `${protocol}//${host}`;
    } catch {
      // Reported below.
    }
    onError(`origins has "${text}", which is no origin. Write it as https://app.example.com.`);
    return [];
  });
}

/** Frameworks refuse a request by throwing: Next.js an error with a digest, others a response. */
export function refusalThrown(thrown: unknown): WireError | undefined {
  const { digest, status, statusCode } = Object(thrown) as Record<string, unknown>;
  const isNext = typeof digest === 'string' && digest.startsWith('NEXT_');
  if (isNext && digest.startsWith('NEXT_REDIRECT')) return 'signed_out';
  const code = Number(isNext ? digest.split(';')[1] : (status ?? statusCode));
  if (code >= 300 && code < 400) return 'signed_out';
  // An `Error` with a 401 may come from some other service that `slotOf` has called.
  if (thrown instanceof Error && !isNext) return undefined;
  return ({ 401: 'signed_out', 403: 'forbidden', 429: 'rate_limited' } as const)[code];
}

/** Whether a page of another site made the browser send this. The request's own URL may be a proxy's. */
export function isCrossSite({ headers, url }: Request, trusted: string[]): boolean {
  const origin = headers.get('Origin');
  if (origin && trusted.includes(origin)) return false;
  const site = headers.get('Sec-Fetch-Site');
  if (site) return site !== 'same-origin';
  if (!origin) return false; // Not a browser, so it has nobody else's cookies.

  // Plain http has no Sec-Fetch-Site. Another site can add our header only after a preflight, which gets a 405.
  const hosts = [new URL(url).host, headers.get('Host'), headers.get('X-Forwarded-Host')?.split(',')[0]];
  return origin !== headers.get(ORIGIN_HEADER) && !hosts.includes(origin.replace(/^https?:\/\//, ''));
}

/** The body as text, or null if it is too large. It counts what arrives, since the header may lie. */
async function readText({ headers, body }: Request): Promise<string | null> {
  if (Number(headers.get('Content-Length')) > MAX_BODY_BYTES) return null;
  const reader = body!.getReader();
  const decoder = new TextDecoder();
  let text = '';
  for (let size = 0; ;) {
    const { done, value } = await reader.read();
    if (done) return text;
    size += value.length;
    if (size > MAX_BODY_BYTES) return null;
    text += decoder.decode(value, { stream: true });
  }
}

function isCommand(value: unknown): value is Command {
  const { action, requestId, keyId, apiKey } = Object(value) as Record<string, unknown>;
  if (action === 'adopt') return typeof apiKey === 'string';
  const hasId = typeof requestId === 'string' && /^[!-~]{1,128}$/.test(requestId);
  return hasId && (action === 'recover' || (action === 'regenerate' && typeof keyId === 'string'));
}

/** What a POST asks for, or why it is refused. No refusal repeats the body, which may hold a key. */
export async function readCommand(request: Request, onError: OnError): Promise<Command | WireError> {
  if (request.bodyUsed || request.body?.locked) {
    onError(BODY_ALREADY_READ);
    return 'bad_request';
  }
  const command = await callWithTimeout(async () => {
    const text = await readText(request.clone()); // `slotOf` may read the body too.
    if (text === null) return 'too_large';
    // A form cannot send this type, and another site's script needs a preflight for it.
    const isJson = /^application\/json\s*(;|$)/i.test(request.headers.get('Content-Type') ?? '');
    const value: unknown = isJson && JSON.parse(text);
    return isCommand(value) ? value : undefined;
  });
  return command ?? 'bad_request';
}
