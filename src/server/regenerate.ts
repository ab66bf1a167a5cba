import { KeyRotationError } from '../core/errors.js';
import { compareStored } from '../core/held/driver.js';
import { rotateKey } from '../core/held/rotateKey.js';
import { readKey } from '../core/held/slot.js';
import { fingerprint, type Keys } from '../core/key.js';
import type { WireError } from '../core/service/wire.js';
import type { KeyClient, OutcomeCode } from '../core/types.js';
import { recall, recentAnswers, track, type Answer } from './memory.js';
import type { Reply } from './reply.js';
import type { KeySlot } from './slot.js';

const ERRORS: Record<OutcomeCode, WireError> = {
  busy: 'busy',
  forbidden: 'forbidden',
  rate_limited: 'rate_limited',
  changed_elsewhere: 'stale',
  no_key: 'unavailable',
  offline: 'unavailable',
  failed: 'failed',
  unauthorized: 'key_lost',
  key_lost: 'key_lost',
  unknown: 'unknown',
};

/** It never looks at the request's signal: the rotation is finished and saved whether or not anyone waits. */
async function rotate(slot: KeySlot, keyId: string): Promise<Answer> {
  const keys: Keys = {};
  const client: KeyClient = {
    verify: slot.client.verify?.bind(slot.client),
    // Compared here, inside the lock, so that nothing can change between the comparison and the request.
    async regenerate(key) {
      if (fingerprint(key) !== keyId) throw new KeyRotationError('changed_elsewhere');
      return slot.client.regenerate((keys.oldKey = key));
    },
  };
  try {
    const { apiKey, saved } = await rotateKey({ ...slot, client, recheck: false });
    return { keys: { ...keys, newKey: apiKey }, reply: { apiKey, id: fingerprint(apiKey), saved } };
  } catch (thrown) {
    const { code, retryAfter } = thrown as KeyRotationError;
    // Only if another request of ours replaced that key is it certain that this one did not, on another process.
    const isOurs = recentAnswers(slot.storage.id).some(
      ({ keys }) => keys.newKey && fingerprint(keys.oldKey!) === keyId,
    );
    const error = code === 'changed_elsewhere' && isOurs ? 'changed_elsewhere' : ERRORS[code];
    return { keys, reply: { error, retryAfter } };
  }
}

/** An earlier answer, unless its key has been replaced since. It never rotates. */
export async function recover(slot: KeySlot, requestId: string): Promise<Reply> {
  const answer = await recall(slot.storage.id, requestId);
  if (!answer) return { error: 'not_remembered' };
  const isOutdated = answer.keys.newKey && compareStored(answer.keys, await readKey(slot)) === 'other';
  return isOutdated ? { error: 'not_remembered' } : answer.reply;
}

export async function regenerate(slot: KeySlot, requestId: string, keyId: string): Promise<Reply> {
  const { id } = slot.storage;
  if (recall(id, requestId)) return recover(slot, requestId);
  return (await track(id, requestId, rotate(slot, keyId))).reply;
}
