import { usableKey } from '../key.js';
import { shared } from '../shared.js';

/**
 * React state, a query and a replica all give the old key for a while after a save. Until `load` catches
 * up, the saved key counts as the stored one: otherwise the card would call it dead, or send it again.
 */
export interface RecentSave {
  key: string;
  /** What `load` may still give. More than one, if an earlier save has not shown yet either. */
  replaced: (string | null)[];
}

/** By slot. confirmSave.ts adds and removes them. */
export const recentSaves = (): Map<string, RecentSave> => shared('recentSaves', () => new Map());

/** The key in `slot`, given what its `load` has answered. */
export function storedKey(slot: string, loaded: unknown): string | null {
  const key = usableKey(loaded);
  const recent = recentSaves().get(slot);
  // An empty slot may be a sign-out, so it is always believed.
  return key && recent?.replaced.includes(key) ? recent.key : key;
}
