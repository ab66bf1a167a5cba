import { fingerprint } from '../key.js';
import { shared } from '../shared.js';

const ENTRY = 'keyturn:replaced';
const MAX_KEYS = 10;

/**
 * A key that this browser has replaced. A tab with its own copy of the key hears nothing from its storage,
 * and learns from this that the person already has a newer one. docs/storage.md has the format.
 */
interface Replacement {
  /** The fingerprint of the dead key. */
  key: string;
  /** The fingerprint of the storage's id. */
  slot: string;
  /** A random number for each page load. */
  page: number;
  at: number;
}

const thisPage = (): number => shared('pageId', Math.random);

function readAll(): Replacement[] {
  try {
    // Some servers have a `localStorage` too, which is no one person's.
    const entry = typeof document === 'object' && JSON.parse(localStorage.getItem(ENTRY) ?? '');
    return entry.v === 1 ? entry.keys.filter(Boolean) : [];
  } catch {
    return []; // Missing, damaged or blocked.
  }
}

export function noteReplaced(slot: string, oldKey: string): void {
  // Every tab reads the same `localStorage`, so there the newer key speaks for itself.
  if (typeof document !== 'object' || slot.startsWith('localStorage:')) return;
  const added = { key: fingerprint(oldKey), slot: fingerprint(slot), page: thisPage(), at: Date.now() };
  try {
    localStorage.setItem(ENTRY, JSON.stringify({ v: 1, keys: [...readAll(), added].slice(-MAX_KEYS) }));
  } catch {
    // Full or blocked. Another tab will then say only that its key is dead.
  }
}

/**
 * When this browser replaced `deadKey`, if it did. Storage ids can differ from tab to tab, so another
 * page's entry counts under any id. This page's other slots do not: a host's tests reuse one key.
 */
export const replacedAt = (slot: string, deadKey: string): number | undefined =>
  readAll().find(
    (entry) =>
      entry.key === fingerprint(deadKey) && (entry.slot === fingerprint(slot) || entry.page !== thisPage()),
  )?.at;
