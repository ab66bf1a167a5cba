import { fingerprint } from '../key.js';
import { shared } from '../shared.js';
import { memoryOf, openMemory, REPLACED_ENTRY } from './slotMemory.js';

const MAX_KEYS = 10;

/**
 * A key that this browser has replaced. A tab with its own copy of the key hears nothing from its storage,
 * and learns from this that the person already has a newer one. docs/formats.md has the format.
 */
interface Replacement {
  /** The fingerprint of the dead key. */
  key: string;
  /** A random number for each page load. */
  page: number;
  at: number;
}

const thisPage = (): number => shared('pageId', Math.random);

function readAll(): Replacement[] {
  try {
    // Some servers have a `localStorage` too, which all their users would share.
    const entry = typeof document === 'object' && JSON.parse(localStorage.getItem(REPLACED_ENTRY) ?? '');
    return entry.v === 1 ? entry.keys.filter(Boolean) : [];
  } catch {
    return []; // Missing, damaged or blocked.
  }
}

export function noteReplaced(slot: string, oldKey: string): void {
  if (typeof document !== 'object') return;
  openMemory(slot).replacedKeys.add(oldKey);
  // Not needed for `localStorage`: other tabs read the new key directly.
  if (slot.startsWith('localStorage:')) return;
  const added: Replacement = { key: fingerprint(oldKey), page: thisPage(), at: Date.now() };
  try {
    localStorage.setItem(
      REPLACED_ENTRY,
      JSON.stringify({ v: 1, keys: [...readAll(), added].slice(-MAX_KEYS) }),
    );
  } catch {
    // Full or blocked. Another tab will then say only that its key is dead.
  }
}

// This page's own entries are skipped, since a host's tests reuse one key in one page.
const replacedInOtherTab = (deadKey: string): Replacement | undefined =>
  readAll().find(({ key, page }) => key === fingerprint(deadKey) && page !== thisPage());

/** Whether this browser replaced `deadKey`, so that the person has a newer one. */
export const isOutdated = (slot: string, deadKey: string): boolean =>
  !!memoryOf(slot)?.replacedKeys.has(deadKey) || !!replacedInOtherTab(deadKey);

/** Whether this page was loaded after `deadKey` was replaced, so that a reload has not helped. */
export const isOutdatedAfterReload = (deadKey: string): boolean =>
  performance.timeOrigin > (replacedInOtherTab(deadKey)?.at ?? Infinity);
