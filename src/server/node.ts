import { logProblem, problemReporter } from '../core/problem.js';
import { toResponse } from './command.js';

/** The handler refuses any body of this size, so no more of one is kept. */
const MAX_BYTES = 65_536;

/** As much of Node's request as is needed, so that this file imports nothing from Node. */
interface NodeRequest {
  method?: string;
  url?: string;
  headers: Record<string, string | string[] | undefined>;
  readableEnded: boolean;
  on(event: string, listener: (chunk: unknown) => void): unknown;
}

interface NodeResponse {
  statusCode: number;
  setHeader(name: string, value: string): unknown;
  end(body: string): unknown;
  on(event: 'close', listener: () => void): unknown;
}

interface FastifyReply {
  raw: NodeResponse;
  /** Also true once a host has called `hijack`. */
  sent: boolean;
  code(status: number): unknown;
  headers(values: Record<string, string>): unknown;
  send(body: string): unknown;
}

/** Node's own objects, Express's, or Fastify's around them. */
type Incoming = (NodeRequest | { raw: NodeRequest }) & { originalUrl?: string; body?: unknown };
type Outgoing = NodeResponse | FastifyReply | { raw: NodeResponse; hijack?(): unknown };

function toHeaders({ headers }: NodeRequest): Headers {
  const result = new Headers();
  for (const [name, values] of Object.entries(headers)) {
    try {
      for (const value of [values ?? []].flat()) result.append(name, value);
    } catch {
      // HTTP/2's `:path` and the like, or a value that `Headers` refuses.
    }
  }
  return result;
}

function toUrl({ headers }: NodeRequest, target = '/'): string {
  const path = target.startsWith('/') ? target : '/';
  const host = String(headers.host ?? headers[':authority']);
  const url = `http://${host}${path}`;
  return /^[\w.:[\]-]+$/.test(host) && URL.canParse(url) ? url : `http://localhost${path}`;
}

function streamOf(request: NodeRequest): ReadableStream<Uint8Array> {
  let room = MAX_BYTES;
  return new ReadableStream({
    start(controller) {
      const close = (): unknown => room > 0 && ((room = 0), controller.close());
      request.on('data', (data) => {
        if (room <= 0) return;
        const chunk = typeof data === 'string' ? new TextEncoder().encode(data) : (data as Uint8Array);
        controller.enqueue(chunk);
        if (chunk.length >= room) close();
        else room -= chunk.length;
      });
      for (const event of ['end', 'error', 'close']) request.on(event, close);
    },
    cancel: () => void (room = 0),
  });
}

/** A body parser has used up the stream, and left text, bytes or an object. */
function parsedBody(body: unknown): string {
  if (body instanceof Uint8Array) return new TextDecoder().decode(body);
  return typeof body === 'string' ? body : (JSON.stringify(body) ?? '');
}

function toRequest(incoming: Incoming, signal: AbortSignal): Request | undefined {
  const raw = 'raw' in incoming ? incoming.raw : incoming;
  const { method } = raw;
  // `Request` throws on some methods, such as TRACE.
  if (method !== 'GET' && method !== 'POST') return undefined;
  const readBody = (): BodyInit => (raw.readableEnded ? parsedBody(incoming.body) : streamOf(raw));
  const init = {
    method,
    headers: toHeaders(raw),
    signal,
    body: method === 'POST' ? readBody() : undefined,
    duplex: 'half',
  };
  const request = new Request(toUrl(raw, incoming.originalUrl ?? raw.url), init);
  // Some parsers, as Koa's, keep the body elsewhere. This sets `bodyUsed`, so that the handler reports it.
  if (raw.readableEnded && incoming.body === undefined) void request.body?.cancel();
  return request;
}

const rawResponse = (outgoing: Outgoing): NodeResponse => ('raw' in outgoing ? outgoing.raw : outgoing);

const isOpenFastifyReply = (outgoing: Outgoing): outgoing is FastifyReply =>
  'sent' in outgoing && 'raw' in outgoing && !outgoing.sent;

/**
 * Fastify sends an empty answer if an async route ends before its reply is `sent`. So the reply looks sent until the
 * function that this gives is called. `hijack` would do too, but it skips the hooks that add cookies.
 */
function holdReply(outgoing: Outgoing): () => void {
  if (!isOpenFastifyReply(outgoing)) return () => undefined;
  Object.defineProperty(outgoing, 'sent', { value: true, configurable: true });
  return () => Reflect.deleteProperty(outgoing, 'sent');
}

async function send(answer: Promise<Response>, outgoing: Outgoing): Promise<void> {
  const release = holdReply(outgoing);
  const response = await answer;
  const body = await response.text().finally(release);
  // Fastify keeps its hooks' headers apart from Node's, and adds cookies only in its own `send`.
  if (isOpenFastifyReply(outgoing)) {
    outgoing.code(response.status);
    outgoing.headers(Object.fromEntries(response.headers));
    return void (await outgoing.send(body));
  }
  const raw = rawResponse(outgoing);
  raw.statusCode = response.status;
  response.headers.forEach((value, name) => raw.setHeader(name, value));
  raw.end(body);
}

/** `handler` for Node's `http`, Express or Fastify, before or after a body parser. It never throws or rejects. */
export function toNodeHandler(
  handler: (request: Request) => Promise<Response>,
): (incoming: Incoming, outgoing: Outgoing) => Promise<void> {
  async function answer(incoming: Incoming, signal: AbortSignal): Promise<Response> {
    let request: Request | undefined;
    try {
      request = toRequest(incoming, signal);
      return request ? await handler(request) : toResponse({ error: 'bad_method' });
    } catch (error) {
      if (!request) return toResponse({ error: 'bad_request' });
      // Our handler never rejects, so this is a host's wrapper around it.
      problemReporter('handler', { onProblem: logProblem })(error);
      return toResponse({ error: 'unavailable' });
    }
  }

  return async (incoming, outgoing) => {
    const hangUp = new AbortController();
    rawResponse(outgoing).on('close', () => hangUp.abort());
    // Sending fails if other middleware, such as a timeout, has answered already.
    await send(answer(incoming, hangUp.signal), outgoing).catch(() => {});
  };
}
