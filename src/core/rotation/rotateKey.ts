import { createAttempt } from '../attempt.js';
import { toRotationError } from '../errors.js';
import type { RotateKeyOptions, RotationResult } from '../types.js';
import { heldDriver } from './driver.js';

/**
 * Replaces the stored key with one request. Resolves whenever a new key arrived, saved or not;
 * otherwise rejects with a `KeyRotationError`.
 */
export function rotateKey(options: RotateKeyOptions): Promise<RotationResult> {
  return new Promise((resolve, reject) => {
    if (!options?.client?.regenerate || !options.storage?.save) {
      throw new TypeError('rotateKey needs a client and a storage.');
    }
    const driver = heldDriver(() => options);
    const attempt = createAttempt(options.storage.id, driver, {
      rechecks: !!options.recheck,
      onChange() {
        if (attempt.running) return;
        const { newKey, outcome } = attempt.state;
        if (newKey) resolve({ apiKey: newKey, saved: driver.saveResult === 'saved' });
        else if (outcome) reject(toRotationError(outcome));
      },
    });
    attempt.start();
  });
}
