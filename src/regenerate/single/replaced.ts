// `current` may come from a cache or a replica, and go on giving a key that this page has replaced.
import { stopAll } from '../../core/async.js';
import { compareHint } from '../../core/service/hints.js';
import { shared } from '../../core/shared.js';
import { ALL_ACCOUNTS, emit, listen } from '../../core/signals.js';
import { observeReads, UNDESCRIBED_KEY, type KnownKey } from './current.js';

interface Replacements {
  /** The keys that this page has replaced. Null stands for having had no key. */
  oldKeys: (KnownKey | null)[];
  /** What a card shows in place of any of those. */
  newest: KnownKey;
}

const bySlot = (): Map<string, Replacements> => shared('replacements', () => new Map());

export const replacementsIn = (slot: string): Replacements | undefined => bySlot().get(slot);

function update(slot: string, change: Partial<Replacements>): void {
  const record = replacementsIn(slot);
  if (record) bySlot().set(slot, { ...record, ...change });
  emit(slot, 'replacements');
}

/** Whether `key`, as `current` gave it, is `known`. */
export const isSameKey = (known: KnownKey | null, key: KnownKey | null): boolean =>
  known?.ends ? compareHint(key?.hint, known.ends) === 'matches' : known?.identity === key?.identity;

export const isReplaced = (slot: string, key: KnownKey | null): boolean =>
  !!replacementsIn(slot)?.oldKeys.some((old) => isSameKey(old, key));

/** The key that the person has, when `current` gives `key`. */
export const latestKey = (slot: string, key: KnownKey | null): KnownKey | null =>
  isReplaced(slot, key) ? replacementsIn(slot)!.newest : key;

export function noteReplaced(slot: string, oldKeys: (KnownKey | null)[], newest: KnownKey): void {
  if (!replacementsIn(slot)) createRecord(slot);
  update(slot, { oldKeys: [...new Set([...replacementsIn(slot)!.oldKeys, ...oldKeys])], newest });
}

/** For a later request with no answer, which may have replaced the newest key too. Cards then stop showing its hint. */
export const hideNewest = (slot: string): void =>
  update(slot, { newest: { ...UNDESCRIBED_KEY, ends: replacementsIn(slot)?.newest.ends } });

/** It lasts until a sign-out. A card that came back without it could offer Create API Key, and kill the key just made. */
function createRecord(slot: string): void {
  bySlot().set(slot, { oldKeys: [], newest: UNDESCRIBED_KEY });
  function forget(): void {
    stop();
    bySlot().delete(slot);
  }
  const stop = stopAll(
    listen(ALL_ACCOUNTS, (signal) => signal === 'cleared' && forget()),
    // Once `current` has given the first key, a later null means that it has gone.
    observeReads(slot, async (read) => {
      const answer = await read;
      if (answer.type === 'value' && answer.value)
        update(slot, { oldKeys: replacementsIn(slot)?.oldKeys.filter(Boolean) });
    }),
  );
}
