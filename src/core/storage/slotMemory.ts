import { usableKey } from '../key.js';
import { shared } from '../shared.js';
import { listen } from '../signals.js';

/** The entry in `localStorage` that replacedKeys.ts writes, and that a sign-out removes. */
export const REPLACED_ENTRY = 'keyturn:replaced';

/** What this page knows of a slot, and its storage may not show. */
interface SlotMemory {
  /**
   * React state, a query and a replica all give the old key for a while after a save. Until `load` catches
   * up, the saved key is used: otherwise the card would call its key dead, or send the old one again.
   */
  recentSave?: { key: string; earlierKeys: (string | null)[] };
  /** The keys that this page has replaced. */
  replacedKeys: Set<string>;
}

const memories = (): Map<string, SlotMemory> => shared('slotMemories', () => new Map());

export const memoryOf = (slot: string): SlotMemory | undefined => memories().get(slot);

/** It lasts until a sign-out, or until the slot's last component unmounts. */
export function openMemory(slot: string): SlotMemory {
  const known = memoryOf(slot);
  if (known) return known;
  const memory: SlotMemory = { replacedKeys: new Set() };
  memories().set(slot, memory);
  const stop = listen(slot, (signal) => {
    if (signal !== 'cleared' && signal !== 'unmounted') return;
    memories().delete(slot);
    stop();
  });
  return memory;
}

/** The key to use, given what `load` answered. An empty slot may be a sign-out, so that is always believed. */
export function effectiveKey(slot: string, loaded: unknown): string | null {
  const key = usableKey(loaded);
  const recent = memoryOf(slot)?.recentSave;
  return key && recent?.earlierKeys.includes(key) ? recent.key : key;
}
