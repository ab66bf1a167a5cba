import { report } from '../core/audit.js';
import { KeyRotationError } from '../core/errors.js';
import { PATIENCE_MS, quietly } from '../core/hostCode.js';
import { deadKeyOutcome, keyWorks, rotate, unclearOutcome } from '../core/rotate.js';
import { readKey, saveOver } from '../core/slot.js';
import type { KeyStorage, OutcomeCode, RotateKeyOptions } from '../core/types.js';
import { during, IDLE, update, type Attempt } from './attempts.js';

const RECHECK_MS = 5000;
const DEAD: OutcomeCode[] = ['changed_elsewhere', 'unauthorized', 'key_lost'];

/** The attempt's view of storage: the host's latest adapter, and empty once its person has left. */
function storageOf(attempt: Attempt): KeyStorage {
  return {
    id: attempt.options.storage.id,
    load: async () => {
      const key = await attempt.options.storage.load();
      return attempt.dropped ? null : key;
    },
    save: (key) =>
      during(attempt, async () => {
        const { storage } = attempt.options;
        await storage.save(key);
        update(attempt, { saveState: 'saved' });
        // A slow save that lands after a sign-out must not sign the person in again.
        if (attempt.dropped && (await readKey(storage)) === key) await storage.remove?.();
      }),
  };
}

const optionsOf = (attempt: Attempt): RotateKeyOptions => ({
  ...attempt.options,
  storage: storageOf(attempt),
});

function showError(attempt: Attempt, error: KeyRotationError, oldKey: string | null): void {
  const oldKeyWorks = error.code === 'failed' || (DEAD.includes(error.code) ? false : null);
  update(attempt, { ...IDLE, step: 'error', error, oldKey, oldKeyWorks });
}

/** Shows and reports an outcome that core's `rotate` did not. */
export function fail(attempt: Attempt, code: OutcomeCode, oldKey: string | null = null): void {
  report(attempt.options, 'api_key_regeneration_failed', { oldKey }, code);
  showError(attempt, new KeyRotationError(code), oldKey);
}

/** A gateway can give up while the service is still working, so `failed` is checked once more. */
async function watchFailed(attempt: Attempt, oldKey: string): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, RECHECK_MS));
  const isMoot = (): boolean => !!(attempt.dropped || attempt.superseded);
  if (isMoot()) return;
  const code = await unclearOutcome(optionsOf(attempt), oldKey);
  if (isMoot() || code === 'failed') return;
  // Only the death of the key that is still stored is worth reopening a closed dialog for.
  if (
    attempt.state !== IDLE ||
    (code === 'key_lost' && (await readKey(attempt.options.storage)) === oldKey)
  ) {
    fail(attempt, code, oldKey);
  }
}

/** The browser may have sent the POST twice, with the 429 answering only the second. */
async function confirmRateLimited(attempt: Attempt, oldKey: string): Promise<void> {
  const works = await keyWorks(attempt.options.client, oldKey);
  if (works) update(attempt, { oldKeyWorks: true });
  if (works !== false) return;
  const code = await deadKeyOutcome(attempt.options, oldKey, 'unauthorized');
  if (!attempt.superseded) fail(attempt, code, oldKey);
}

function settleSave(attempt: Attempt, saved: boolean): void {
  if (attempt.state.saveState === 'saving') update(attempt, { saveState: saved ? 'saved' : 'failed' });
}

export function runAttempt(attempt: Attempt): Promise<void> {
  return during(attempt, async () => {
    const slow = setTimeout(() => update(attempt, { isSlow: true }), PATIENCE_MS);
    let sent: string | null = null;
    try {
      const { apiKey, saved } = await rotate(
        { ...optionsOf(attempt), onEvent: (event) => attempt.options.onEvent?.(event) },
        ({ oldKey = null, newKey }) => {
          sent = oldKey;
          if (!newKey) return update(attempt, { oldKey });
          clearTimeout(slow);
          update(attempt, {
            ...IDLE,
            step: 'reveal',
            oldKey,
            oldKeyWorks: false,
            newKey,
            saveState: 'saving',
          });
        },
      );
      settleSave(attempt, saved);
      // With no component left to vouch for the person, a changed slot may mean another one.
      const stored = saved || attempt.owned ? undefined : await readKey(attempt.options.storage);
      if (!attempt.dropped && [undefined, sent, apiKey].includes(stored)) {
        void quietly(() => attempt.options.onRegenerated?.(apiKey));
      }
    } catch (thrown) {
      clearTimeout(slow);
      const error = thrown as KeyRotationError;
      showError(attempt, error, sent);
      if (sent && error.code === 'failed') await watchFailed(attempt, sent);
      if (sent && error.code === 'rate_limited') await confirmRateLimited(attempt, sent);
    }
  });
}

export function saveAgain(attempt: Attempt): void {
  const { saveState, oldKey, newKey } = attempt.state;
  if (saveState !== 'failed' || !newKey) return;
  update(attempt, { saveState: 'saving' });
  void during(attempt, async () => settleSave(attempt, await saveOver(storageOf(attempt), oldKey, newKey)));
}

export function checkAgain(attempt: Attempt): void {
  const { error, oldKey, isChecking } = attempt.state;
  if (error?.code !== 'unknown' || !oldKey || isChecking) return;
  update(attempt, { isChecking: true });
  void during(attempt, async () => {
    const code = await unclearOutcome(attempt.options, oldKey);
    if (code === 'unknown' || attempt.state === IDLE) return update(attempt, { isChecking: false });
    fail(attempt, code, oldKey);
    if (code === 'failed') await watchFailed(attempt, oldKey);
  });
}
