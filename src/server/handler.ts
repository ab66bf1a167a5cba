import { callSafely } from '../core/async.js';
import { logProblem, problemReporter } from '../core/problem.js';
import type { Command } from '../core/service/wire.js';
import type { MaybePromise, ProblemOptions } from '../core/types.js';
import { adopt } from './adopt.js';
import { toResponse, type KeySlot, type Reply, type RequestContext } from './command.js';
import { isCrossSite, readCommand, refusalThrown, toOrigins } from './guards.js';
import { list } from './list.js';
import { forgetOld } from './memory.js';
import { NOT_REMEMBERED, recover } from './recover.js';
import { regenerate } from './regenerate.js';
import { trackWork } from './rotation/openWork.js';
import { trackOnEvent } from './rotation/rotateKey.js';

export interface KeyHandlerOptions extends ProblemOptions {
  /** Other origins whose pages may post here, such as `https://app.example.com`. CORS is yours to answer. */
  origins?: string[];
  /** Is given each rotation, with its save and its audit event: Next's `after`, or that of `cloudflare:workers`. */
  waitUntil?: (promise: Promise<unknown>) => unknown;
}

type SlotOf = (request: Request) => MaybePromise<KeySlot | null | undefined | false | ''>;

function carryOut(command: Command | undefined, slot: KeySlot, context: RequestContext): Promise<Reply> {
  switch (command?.action) {
    case undefined:
      return list(slot, context.signal);
    case 'regenerate':
      return regenerate(slot, command, context);
    case 'recover':
      return recover(slot, command.requestId, context.signal).then((reply) => reply ?? NOT_REMEMBERED);
    case 'adopt':
      return adopt(slot, command.apiKey, context);
  }
}

/**
 * The server's side of `httpKeyService`. `slotOf` gives the signed-in person's client and storage, or
 * nothing if there is no such person. It may read the body. A redirect that it throws means signed out, and a
 * `Response` with 401, 403 or 429 is that refusal. Handlers of one process share their state, so you may make
 * one for each request.
 */
export function createKeyHandler(
  slotOf: SlotOf,
  {
    origins,
    onProblem: hostOnProblem,
    waitUntil,
  }: Omit<KeyHandlerOptions, 'origins'> & { origins?: string | string[] } = {},
): (request: Request) => Promise<Response> {
  if (typeof slotOf !== 'function')
    throw new TypeError('createKeyHandler needs a function that finds the person’s slot.');
  const onProblem = hostOnProblem ?? logProblem;
  const onError = problemReporter('handler', { onProblem });
  const trusted = toOrigins(origins, onError);

  /** Never rejects: a framework would log the error, which could quote a key. */
  async function answer(
    request: Request,
    command: Command | undefined,
    context: RequestContext,
  ): Promise<Reply> {
    try {
      const found = await slotOf(request);
      if (!found) return { error: 'signed_out' };
      if (!found.client?.regenerate || !found.storage?.id)
        throw new TypeError('A slot needs a client, and a storage with an id.');
      const onEvent = trackOnEvent(found, context.keepAlive);
      return await carryOut(command, { ...found, onEvent, onProblem: found.onProblem ?? onProblem }, context);
    } catch (error) {
      const refusal = refusalThrown(error);
      if (!refusal) onError(error);
      // A host's limit may have met the browser's resend of a request that went through.
      if (refusal === 'rate_limited') return { error: refusal, isUnconfirmed: true };
      return { error: refusal ?? 'unavailable' };
    }
  }

  return async (request) => {
    forgetOld();
    const isPost = request.method === 'POST';
    if (!isPost && request.method !== 'GET') return toResponse({ error: 'bad_method' });
    if (isPost && isCrossSite(request, trusted)) return toResponse({ error: 'cross_site' });
    const command = isPost ? await readCommand(request, onError) : undefined;
    if (typeof command === 'string') return toResponse({ error: command });

    const extend = (work: Promise<unknown>): unknown =>
      waitUntil && callSafely(() => waitUntil(work), problemReporter('waitUntil', { onProblem }));
    const isChange = command && command.action !== 'recover';
    const later: Promise<unknown>[] = [];
    const reply = answer(request, command, { signal: request.signal, keepAlive: (work) => later.push(work) });
    // Tracked from here, so that a shutdown during `slotOf` still waits for the rotation that follows.
    if (isChange) extend(trackWork(reply).then(async () => void (await Promise.all(later))));
    const response = toResponse(await reply);
    // A list that settled an abandoned claim has written an audit event.
    if (!isChange && later.length) extend(Promise.all(later));
    return response;
  };
}
