import { report, type Keys } from './audit.js';
import { KeyRotationError, outcomeMessages } from './errors.js';
import { patiently } from './hostCode.js';
import { usableKey } from './key.js';
import { withLock } from './lock.js';
import { readKey, saveOver } from './slot.js';
import type { KeyClient, OutcomeCode, RotateKeyOptions, RotationResult } from './types.js';

/** Whether the service accepts `key`; `undefined` when that cannot be told. */
export async function keyWorks(client: KeyClient, key: string): Promise<boolean | undefined> {
  const answer = await patiently(() => client.verify?.(key));
  return typeof answer === 'boolean' ? answer : undefined;
}

/** The outcome once `oldKey` is known to be dead: `code`, unless storage holds its successor. */
export async function deadKeyOutcome(
  { storage }: RotateKeyOptions,
  oldKey: string,
  code: OutcomeCode,
): Promise<OutcomeCode> {
  const stored = await readKey(storage);
  return stored && stored !== oldKey ? 'changed_elsewhere' : code;
}

/** The outcome when there was no clear answer: only the service knows what became of `oldKey`. */
export async function unclearOutcome(options: RotateKeyOptions, oldKey: string): Promise<OutcomeCode> {
  const works = await keyWorks(options.client, oldKey);
  if (works === undefined) return 'unknown';
  return works ? 'failed' : deadKeyOutcome(options, oldKey, 'key_lost');
}

/** Sends the one request. It is never retried, queued or aborted. */
async function requestKey(options: RotateKeyOptions, oldKey: string): Promise<string> {
  let refusal: KeyRotationError | undefined;
  try {
    const newKey = usableKey(await options.client.regenerate(oldKey));
    if (newKey && newKey !== oldKey) return newKey;
  } catch (error) {
    if (error instanceof KeyRotationError && Object.hasOwn(outcomeMessages, error.code)) refusal = error;
  }
  let code = refusal?.code ?? 'unknown';
  // These three are findings of `verify`; a client cannot just declare them.
  if (['failed', 'key_lost', 'unknown'].includes(code)) code = await unclearOutcome(options, oldKey);
  else if (code === 'unauthorized') code = await deadKeyOutcome(options, oldKey, code);
  // A fresh error: the client's own may have a key attached.
  throw new KeyRotationError(code, refusal);
}

/** `rotateKey`, telling `onKeys` of each key as soon as it is known. */
export async function rotate(
  options: RotateKeyOptions,
  onKeys?: (keys: Keys) => void,
): Promise<RotationResult> {
  const { client, storage, reason } = options;
  const keys: Keys = {};

  async function exchange(): Promise<RotationResult> {
    const oldKey = (keys.oldKey = await readKey(storage));
    if (!oldKey) throw new KeyRotationError('no_key');
    onKeys?.(keys);
    // `onLine` can be false on a working network, so it never refuses alone.
    if (globalThis.navigator?.onLine === false && client.verify) {
      if ((await keyWorks(client, oldKey)) === undefined) throw new KeyRotationError('offline');
      if ((await readKey(storage)) !== oldKey) {
        throw new KeyRotationError(await deadKeyOutcome(options, oldKey, 'no_key'));
      }
    }
    const apiKey = (keys.newKey = await requestKey(options, oldKey));
    onKeys?.(keys);
    return { apiKey, saved: await saveOver(storage, oldKey, apiKey) };
  }

  try {
    const result = await withLock(storage.id, exchange);
    const automatic = reason === 'suspicious_activity' || reason === 'scheduled';
    report(options, automatic ? 'api_key_auto_regenerated' : 'api_key_regenerated', keys);
    if (!result.saved) report(options, 'api_key_save_failed', keys);
    return result;
  } catch (error) {
    report(options, 'api_key_regeneration_failed', keys, (error as KeyRotationError).code);
    throw error;
  }
}

/**
 * Replaces the stored key with one request. Resolves whenever a new key arrived, saved or not;
 * otherwise rejects with a `KeyRotationError`.
 */
export async function rotateKey(options: RotateKeyOptions): Promise<RotationResult> {
  if (!options?.client?.regenerate || !options.storage?.save) {
    throw new TypeError('rotateKey needs a client and a storage.');
  }
  return rotate(options);
}
