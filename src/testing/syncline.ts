import { wait } from '../core/async.js';
import { randomHex } from '../core/key.js';
import { checkFaults, faults, type Fault } from './faults.js';

/** A `Response`, or where there is none, as in Jest's jsdom, as much of one as a client reads. */
function respond(status: number, body: string | null, headers: Record<string, string>): Response {
  if (typeof Response === 'function') return new Response(body, { status, headers });
  return {
    status,
    ok: status < 300,
    url: '',
    headers: { get: (name: string) => headerIn(headers, name) },
    text: async () => body ?? '',
    json: async () => JSON.parse(body ?? ''),
  } as Response;
}

/** One header, from any of the forms that `fetch` takes. */
function headerIn(headers: HeadersInit = {}, name: string): string | null {
  if ('get' in headers && typeof headers.get === 'function') return headers.get(name);
  const entries: string[][] = Array.isArray(headers) ? headers : Object.entries(headers);
  return entries.find(([given]) => given?.toLowerCase() === name.toLowerCase())?.[1] ?? null;
}

export interface MockSynclineOptions {
  /** The key of the account `'user'`. Default: a random user key. */
  apiKey?: string;
  /** Rotations allowed per account. Default five a minute; Syncline's real limit is undocumented. */
  rateLimit?: { max: number; windowMs: number };
  /** How long each answer takes. Default 0. */
  delayMs?: number;
}

export interface MockSyncline {
  /** Answers as Syncline would. Rejects with a `TypeError` where the connection drops. */
  handle(request: Request): Promise<Response>;
  /** `handle` in the shape of `fetch`, for `createSynclineClient({ fetch })`. */
  fetch(input: string | URL | Request, init?: RequestInit): Promise<Response>;
  /** The one key that works for an account. Default: the account `'user'`. */
  keyOf(account?: string): string;
  /** Gives an account a new key and kills its old one. An `sk_live_` key is a platform key. */
  issue(account?: string, key?: string): string;
  /** Queues faults, one per regenerate call. */
  failNext(...next: Fault[]): void;
  /** Lets every hanging answer go. */
  release(): void;
  /** While true, every connection drops. */
  down: boolean;
  /** Every call received. It holds no keys. */
  requests: { method: string; path: string }[];
}

const USER = 'sk_user_';
const PLATFORM = 'sk_live_';
const ROUTES = new Map([
  ['GET /v1/user/info', USER],
  ['GET /v1/platform/settings', PLATFORM],
  ['POST /v1/user/api-key/regenerate', USER],
  ['POST /v1/platform/regenerate-key', PLATFORM],
]);

const prefixOf = (key: string): string => (key.startsWith(PLATFORM) ? PLATFORM : USER);
const randomKey = (prefix: string): string => prefix + randomHex(20);

const json = (status: number, body: object, headers?: Record<string, string>): Response =>
  respond(status, JSON.stringify(body), { 'Content-Type': 'application/json', ...headers });
const page = (status: number, title: string, headers?: Record<string, string>): Response =>
  respond(status, `<!doctype html><h1>${title}</h1>`, { 'Content-Type': 'text/html', ...headers });
const unauthorized = (): Response =>
  json(401, { error: 'Unauthorized', message: 'Invalid or missing API key' });
const tooMany = (headers: Record<string, string>): Response =>
  json(
    429,
    { error: 'Too many regeneration attempts', message: 'Please wait before regenerating again' },
    headers,
  );
const outage = (): Response => page(503, 'Service Unavailable');
const gateway = (): Response =>
  page(401, 'Authorization Required', { 'WWW-Authenticate': 'Basic realm="Gateway"' });

/** What a check answers while the key works. */
const profile = (account: string, scope: string): object =>
  scope === USER
    ? { id: account, email: `${account}@example.com` }
    : { name: account, email: `${account}@example.com`, redirect_uris: [], webhook_url: null, plan: 'free' };

function dropConnection(): never {
  throw new TypeError('Failed to fetch');
}

/** A stateful Syncline, built from its documentation: rotating really kills the old key. */
export function createMockSyncline({
  apiKey = randomKey(USER),
  rateLimit = { max: 5, windowMs: 60_000 },
  delayMs = 0,
}: MockSynclineOptions = {}): MockSyncline {
  const keys = new Map([['user', apiKey]]);
  const rotations = new Map<string, number[]>();
  const queue: Fault[] = [];
  const hanging: (() => void)[] = [];
  let nextCheck: (() => Response) | undefined;

  function rotate(account: string): Response {
    const now = Date.now();
    const recent = (rotations.get(account) ?? []).filter((time) => now - time < rateLimit.windowMs);
    if (recent.length >= rateLimit.max) {
      return tooMany({
        'Retry-After': String(Math.ceil(((recent[0] ?? now) + rateLimit.windowMs - now) / 1000)),
      });
    }
    rotations.set(account, [...recent, now]);
    return json(200, { success: true, api_key: mock.issue(account), message: 'API key regenerated' });
  }

  async function regenerate(account: string): Promise<Response> {
    const fault = queue.shift();
    switch (fault) {
      case 'rate_limited':
        return tooMany({ 'Retry-After': '30' });
      case 'rate_limit_reset':
        return tooMany({ 'X-RateLimit-Reset': String(Math.floor(Date.now() / 1000) + 30) });
      case 'forbidden':
        return json(403, { error: 'Forbidden' });
      case 'revoked':
        mock.issue(account);
        return unauthorized();
      case 'server_error':
        return json(500, { error: 'Internal Server Error' });
      case 'outage':
        nextCheck = outage;
        return outage();
      case 'gateway_401':
        nextCheck = gateway;
        return gateway();
      case 'html':
        return page(200, 'Sign in');
      case 'redirect':
        return respond(307, null, { Location: '/sign-in' });
      case 'drop_before':
        return dropConnection();
      case 'late_rotation':
        void wait(2000).then(() => rotate(account));
        return page(504, 'Gateway Timeout');
    }
    const answer = rotate(account);
    if (fault === 'drop_after') dropConnection();
    if (fault === 'timeout_after') return page(408, 'Request Timeout');
    if (fault === 'empty_answer') return json(200, { success: true });
    if (fault === 'slow') await wait(12_000);
    if (fault === 'hang') await new Promise<void>((resolve) => hanging.push(resolve));
    return answer;
  }

  const mock: MockSyncline = {
    down: false,
    requests: [],
    handle: (request) => mock.fetch(request),
    async fetch(input, init) {
      const request = typeof input === 'object' && 'url' in input ? input : undefined;
      const method = (init?.method ?? request?.method ?? 'GET').toUpperCase();
      const apiKey = headerIn(init?.headers ?? request?.headers, 'X-API-Key');
      if (mock.down) dropConnection();
      // Whatever stands before /v1/ is the host's proxy.
      const path = new URL(request?.url ?? String(input), 'http://syncline.invalid').pathname.replace(
        /^.*?(?=\/v1\/)/,
        '',
      );
      mock.requests.push({ method, path });
      if (delayMs) await wait(delayMs);
      const scope = ROUTES.get(`${method} ${path}`);
      if (!scope) return json(404, { error: 'Not Found' });
      if (method === 'GET' && nextCheck) {
        const answer = nextCheck();
        nextCheck = undefined;
        return answer;
      }
      const [account] = [...keys].find(([, key]) => key === apiKey && prefixOf(key) === scope) ?? [];
      if (account === undefined) return unauthorized();
      return method === 'GET' ? json(200, profile(account, scope)) : regenerate(account);
    },
    keyOf(account = 'user') {
      const key = keys.get(account);
      if (!key) throw new Error(`The simulator has no account "${account}". Make it with issue().`);
      return key;
    },
    issue(account = 'user', key = randomKey(prefixOf(keys.get(account) ?? USER))) {
      keys.set(account, key);
      return key;
    },
    failNext: (...next) => void queue.push(...checkFaults(faults, next)),
    release: () => hanging.splice(0).forEach((resolve) => resolve()),
  };
  return mock;
}
