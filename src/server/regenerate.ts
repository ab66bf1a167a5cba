import { callSafely } from '../core/async.js';
import { isRotationError, KeyRotationError } from '../core/errors.js';
import { fingerprint } from '../core/key.js';
import { lockedHere } from '../core/lock.js';
import { problemReporter } from '../core/problem.js';
import { keyWorks } from '../core/storedKeyDriver.js';
import type { AuditEvent, KeyClient, OutcomeCode } from '../core/types.js';
import type { KeySlot, Reply, RequestContext } from './command.js';
import { openRequests, remember, rememberedFor } from './memory.js';
import { recover, toFailure } from './recover.js';
import { loadNoteAndSettle, supportsNotes } from './rotation/claim.js';
import { recentEndings } from './rotation/note.js';
import { rotate, type Rotation } from './rotation/rotateKey.js';

interface Regenerate {
  requestId: string;
  keyId: string;
}

/** Some runtimes' `fetch` resends a POST by itself, so a refusal may come after the key was replaced. */
function withRefusalCheck(slot: KeySlot, onUnconfirmed: () => void): KeyClient {
  return {
    verify: slot.client.verify?.bind(slot.client),
    async regenerate(key) {
      try {
        return await slot.client.regenerate(key);
      } catch (error) {
        if (!isRotationError(error) || !['rate_limited', 'forbidden'].includes(error.code)) throw error;
        const works = await keyWorks(slot, key);
        if (works === undefined) onUnconfirmed();
        throw works === false ? new KeyRotationError('unauthorized') : error;
      }
    },
  };
}

/** It never looks at the request's signal: the rotation is finished and saved whether or not anyone waits. */
async function rotateAndRemember(slot: KeySlot, command: Regenerate): Promise<Rotation> {
  let isUnconfirmed = false;
  const client = withRefusalCheck(slot, () => (isUnconfirmed = true));
  const rotation = await rotate({
    ...slot,
    ...command,
    client,
    recheck: false,
    isRefusalUnconfirmed: () => isUnconfirmed,
  });
  const unsavedKey = 'result' in rotation && !rotation.result.saved ? rotation.result.apiKey : undefined;
  if (rotation.ending) remember(slot.storage.id, { ...rotation.ending, unsavedKey });
  return rotation;
}

/** Records the request, so that a resend can wait for its answer. A request that finds the slot locked is not recorded. */
function registerOpenRequest<T>(slot: string, requestId: string, start: () => Promise<T>): Promise<T> {
  const isLocked = lockedHere().has(slot);
  const done = start();
  if (isLocked) return done;
  const open = { requestId, done };
  openRequests().set(slot, open);
  return done.finally(() => openRequests().get(slot) === open && openRequests().delete(slot));
}

/** Whether a different request is known to have replaced that key. */
async function isReplacedByOther(slot: KeySlot, { requestId, keyId }: Regenerate): Promise<boolean> {
  const inNote = supportsNotes(slot.storage) ? ((await loadNoteAndSettle(slot))?.note.endings ?? []) : [];
  return [...rememberedFor(slot.storage.id), ...recentEndings(inNote)].some(
    (ending) => ending.newKey && ending.oldKey === keyId && ending.requestId !== requestId,
  );
}

export async function regenerate(
  slot: KeySlot,
  command: Regenerate,
  context: RequestContext,
): Promise<Reply> {
  const { id } = slot.storage;
  const { requestId, keyId } = command;
  const isKnownHere = [openRequests().get(id), ...rememberedFor(id)].some(
    (other) => other?.requestId === requestId,
  );
  const earlier = isKnownHere ? await recover(slot, requestId, context.signal) : undefined;
  if (earlier) return earlier;

  // The events are held back until it is known that this is no resend.
  const events: AuditEvent[] = [];
  const rotation = await registerOpenRequest(id, requestId, () =>
    rotateAndRemember({ ...slot, onEvent: (event) => events.push(event) }, { requestId, keyId }),
  );
  context.keepAlive(rotation.finished);
  // With nothing sent, this may be a resend of a request that another process has answered and audited.
  const firstAnswer = rotation.ending ? undefined : await recover(slot, requestId, context.signal);
  if (firstAnswer) return firstAnswer;
  for (const event of events) void callSafely(() => slot.onEvent?.(event), problemReporter('onEvent', slot));
  if ('result' in rotation) return { ...rotation.result, id: fingerprint(rotation.result.apiKey) };
  if (rotation.ending) return toFailure(rotation.ending);
  const code = rotation.outcome.code as OutcomeCode;
  const isCertain = code === 'changed_elsewhere' && (await isReplacedByOther(slot, command));
  return isCertain ? { error: 'changed_elsewhere' } : toFailure({ code });
}
