import { callSafely, HOST_TIMEOUT_MS, wait } from '../async.js';
import type { AttemptEvent } from '../machine.js';
import type { PageAttempt } from '../page/pageAttempt.js';
import { callService } from './call.js';
import type { NewKeyFields } from './reader.js';

/** Asks a service that remembers its answers for a lost one. `receive` gives the event for a key in it. */
export async function recoverAnswer(
  attempt: PageAttempt,
  recover: () => unknown,
  receive: (answer: NewKeyFields) => AttemptEvent | undefined,
): Promise<AttemptEvent | undefined> {
  const answer = callService(attempt.options, { method: 'recover', guard: callSafely }, recover);
  const recovered = answer.then((result) =>
    result.type === 'value' && result.value ? receive(result.value) : undefined,
  );
  // The check waits ten seconds, and a key that comes later is still shown.
  void attempt.run(() => recovered);
  const result = await Promise.race([answer, wait(HOST_TIMEOUT_MS)]);
  if (result?.type === 'unclear' && result.isPending) return { type: 'checked', found: 'unknown' };
  return result ? recovered : undefined;
}
