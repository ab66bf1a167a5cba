import { callSafely } from '../async.js';
import { fingerprint } from '../key.js';
import { shared } from '../shared.js';

const ENTRY = 'keyturn:replaced';
const MAX_KEYS = 10;

/**
 * A key that this browser has replaced. A tab with its own copy of the key hears nothing from its storage,
 * and learns from this that the person already has a newer one. docs/internals/formats.md has the format.
 */
interface Replacement {
  /** The fingerprint of the dead key. */
  key: string;
  /** A random number for each page load. */
  page: number;
  at: number;
}

/** The message of a `changed_elsewhere` where this tab's storage does not have the newer key. */
export const OUTDATED_MESSAGE =
  'Your key was already regenerated, and this page still has the old one. Reload the page. If that does not help, paste the newer key.';

const thisPage = (): number => shared('pageId', Math.random);

function readAll(): Replacement[] {
  try {
    // Some servers have a `localStorage` too, which all their users would share.
    const entry = typeof document === 'object' && JSON.parse(localStorage.getItem(ENTRY) ?? '');
    return entry.v === 1 ? entry.keys.filter(Boolean) : [];
  } catch {
    return []; // Missing, damaged or blocked.
  }
}

export function tellOtherTabsReplaced(oldKey: string): void {
  const added: Replacement = { key: fingerprint(oldKey), page: thisPage(), at: Date.now() };
  try {
    localStorage.setItem(ENTRY, JSON.stringify({ v: 1, keys: [...readAll(), added].slice(-MAX_KEYS) }));
  } catch {
    // Full or blocked. Another tab will then say only that its key is dead.
  }
}

export const forgetReplaced = (): void => void callSafely(() => localStorage.removeItem(ENTRY));

// This page's own entries are skipped, since a host's tests reuse one key in one page.
export const replacedInOtherTab = (deadKey: string): Replacement | undefined =>
  readAll().find(({ key, page }) => key === fingerprint(deadKey) && page !== thisPage());

/** Whether this page was loaded after `deadKey` was replaced, so that a reload has not helped. */
export const isOutdatedAfterReload = (deadKey: string): boolean =>
  performance.timeOrigin > (replacedInOtherTab(deadKey)?.at ?? Infinity);
