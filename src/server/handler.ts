import { problemIn } from '../core/problem.js';
import type { MaybePromise, ProblemOptions } from '../core/types.js';
import { isCrossSite, readCommand } from './guards.js';
import { recover, regenerate } from './regenerate.js';
import { toResponse, type Reply } from './reply.js';
import { adopt, list, type KeySlot } from './slot.js';

export interface KeyHandlerOptions extends ProblemOptions {
  /** Other origins whose pages may post here, such as `https://app.example.com`. CORS is yours to answer. */
  origins?: string[];
}

/**
 * The server's side of `httpKeyService`. `slotOf` gives the signed-in person's client and storage, or
 * nothing if there is no such person.
 */
export function createKeyHandler(
  slotOf: (request: Request) => MaybePromise<KeySlot | null | undefined | false | ''>,
  { origins = [], onProblem }: KeyHandlerOptions = {},
): (request: Request) => Promise<Response> {
  if (typeof slotOf !== 'function')
    throw new TypeError('createKeyHandler needs a function that finds the person’s slot.');

  async function answer(request: Request): Promise<Reply> {
    const isPost = request.method === 'POST';
    if (!isPost && request.method !== 'GET') return { error: 'bad_method' };
    if (isPost && isCrossSite(request, origins)) return { error: 'cross_site' };
    const command = isPost ? await readCommand(request) : undefined;
    if (typeof command === 'string') return { error: command };

    const found = await slotOf(request);
    if (!found) return { error: 'signed_out' };
    if (!found.client?.regenerate || !found.storage?.id)
      throw new TypeError('A slot needs a client, and a storage with an id.');
    const slot = { ...found, onProblem: found.onProblem ?? onProblem };

    switch (command?.action) {
      case undefined:
        return list(slot);
      case 'regenerate':
        return regenerate(slot, command.requestId, command.keyId);
      case 'recover':
        return recover(slot, command.requestId);
      case 'adopt':
        return adopt(slot, command.apiKey);
    }
  }

  return async (request) => {
    try {
      return toResponse(await answer(request));
    } catch (error) {
      // Not thrown on: a framework would log it, and it could quote a key.
      problemIn('handler', { onProblem })(error);
      return toResponse({ error: 'unavailable' });
    }
  };
}
