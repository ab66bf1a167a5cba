import { KeyRotationError } from './errors.js';

const held = new Set<string>();

/**
 * Takes the slot for this process at once, then for this browser where Web Locks exist.
 * It never queues: whoever waited would send a key that has just died.
 */
export async function withLock<T>(slot: string, work: () => Promise<T>): Promise<T> {
  if (held.has(slot)) throw new KeyRotationError('busy');
  held.add(slot);
  let answered = false;
  try {
    return await navigator.locks.request(`keyturn:${slot}`, { ifAvailable: true }, (lock) => {
      answered = true;
      if (!lock) throw new KeyRotationError('busy');
      return work();
    });
  } catch (error) {
    if (answered) throw error;
    // No locks to be had: plain http, a sandboxed frame, Node.
    return await work();
  } finally {
    held.delete(slot);
  }
}
