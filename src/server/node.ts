import { toResponse } from './command.js';

/** The handler refuses any body of this size, so no more of one is kept. */
const MAX_BYTES = 65_536;

/** As much of Node's request as is needed, so that this file imports nothing from Node. */
interface NodeRequest {
  method?: string;
  url?: string;
  headers: Record<string, string | string[] | undefined>;
  readableEnded: boolean;
  on(event: string, listener: (chunk: never) => void): unknown;
}

interface NodeResponse {
  statusCode: number;
  setHeader(name: string, value: string): unknown;
  end(body: string): unknown;
  on(event: 'close', listener: () => void): unknown;
}

/** Node's own objects, Express's, or Fastify's around them. */
type Incoming = (NodeRequest | { raw: NodeRequest }) & { originalUrl?: string; body?: unknown };
type Outgoing = NodeResponse | { raw: NodeResponse; hijack(): unknown };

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
      request.on('data', (chunk: Uint8Array | string) => {
        if (room <= 0) return;
        controller.enqueue(typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk);
        if (chunk.length >= room) close();
        else room -= chunk.length;
      });
      for (const event of ['end', 'error', 'close']) request.on(event, close);
    },
    cancel: () => void (room = 0),
  });
}

/** A body parser has used up the stream, and left text, bytes or an object. */
function parsedBody(body: unknown): string | undefined {
  if (body instanceof Uint8Array) return new TextDecoder().decode(body);
  return typeof body === 'string' ? body : JSON.stringify(body);
}

function toRequest(incoming: Incoming, signal: AbortSignal): Request | undefined {
  const request = 'raw' in incoming ? incoming.raw : incoming;
  const { method } = request;
  // `Request` throws on some methods, such as TRACE.
  if (method !== 'GET' && method !== 'POST') return undefined;
  const readBody = (): BodyInit | undefined =>
    request.readableEnded ? parsedBody(incoming.body) : streamOf(request);
  const init = {
    method,
    headers: toHeaders(request),
    signal,
    body: method === 'POST' ? readBody() : undefined,
    duplex: 'half',
  };
  return new Request(toUrl(request, incoming.originalUrl ?? request.url), init);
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
    } catch {
      return toResponse({ error: request ? 'unavailable' : 'bad_request' });
    }
  }

  return async (incoming, outgoing) => {
    if ('raw' in outgoing) outgoing.hijack();
    const target = 'raw' in outgoing ? outgoing.raw : outgoing;
    const hangUp = new AbortController();
    target.on('close', () => hangUp.abort());
    const response = await answer(incoming, hangUp.signal);
    try {
      const body = await response.text();
      target.statusCode = response.status;
      response.headers.forEach((value, name) => target.setHeader(name, value));
      target.end(body);
    } catch {
      // Other middleware, such as a timeout, has answered already.
    }
  };
}
