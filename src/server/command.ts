import { HANDLER_HEADER, STATUSES, type WireError } from '../core/service/wire.js';
import type { RotateKeyOptions } from '../core/types.js';

/** The signed-in person's key. `storage.id` must differ from person to person. */
export type KeySlot = Omit<RotateKeyOptions, 'recheck' | 'expectedKey'>;

export interface RequestContext {
  /** Aborted when the browser hangs up. It ends a wait, and never a rotation. */
  signal: AbortSignal;
  /** Takes work that goes on after the answer, for `waitUntil`. */
  keepAlive(work: Promise<unknown>): void;
}

/** An answer before it is a `Response`, which could be read only once. */
export interface Reply {
  error?: WireError;
  retryAfter?: number;
  [field: string]: unknown;
}

export function toResponse(reply: Reply): Response {
  const headers: Record<string, string> = {
    'Content-Type': 'application/json',
    'Cache-Control': 'no-store',
    [HANDLER_HEADER]: '1',
  };
  if (reply.error === 'bad_method') headers.Allow = 'GET, POST';
  if (reply.retryAfter !== undefined) headers['Retry-After'] = String(reply.retryAfter);
  return new Response(JSON.stringify(reply), { status: reply.error ? STATUSES[reply.error] : 200, headers });
}
