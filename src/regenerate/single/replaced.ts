// `current` may come from a cache or a replica, and go on giving a key that this page has replaced.
import { stopAll } from '../../core/async.js';
import { shared } from '../../core/shared.js';
import { ALL_ACCOUNTS, emit, listen } from '../../core/signals.js';
import { observeReads, UNDESCRIBED_KEY, type KnownKey } from './current.js';

export interface Replacements {
  /** Of each key that this page has replaced. Null stands for having no key. */
  identities: (string | null)[];
  /** What a card shows in place of any of those. */
  newest: KnownKey;
}

const bySlot = (): Map<string, Replacements> => shared('replacements', () => new Map());

export const replacementsIn = (slot: string): Replacements | undefined => bySlot().get(slot);

const identityOf = (key: KnownKey | null): string | null => key && key.identity;

export const isReplaced = (slot: string, key: KnownKey | null): boolean =>
  !!replacementsIn(slot)?.identities.includes(identityOf(key));

/** The key that the person has, when `current` gives `key`. */
export const latestKey = (slot: string, key: KnownKey | null): KnownKey | null =>
  isReplaced(slot, key) ? replacementsIn(slot)!.newest : key;

export function noteReplaced(slot: string, oldKey: KnownKey | null, newest: KnownKey): void {
  if (!replacementsIn(slot)) keepUpToDate(slot);
  bySlot().set(slot, {
    identities: [...(replacementsIn(slot)?.identities ?? []), identityOf(oldKey)],
    newest,
  });
  emit(slot, 'replaced');
}

/** A later request may have replaced the newest key too. */
export function doubtNewest(slot: string): void {
  const record = replacementsIn(slot);
  if (record) bySlot().set(slot, { ...record, newest: UNDESCRIBED_KEY });
  emit(slot, 'replaced');
}

/** Like the record of a stored key, it lasts until a sign-out, or until the slot's last component has gone. */
function keepUpToDate(slot: string): void {
  function forget(): void {
    stop();
    bySlot().delete(slot);
  }
  const stop = stopAll(
    listen(slot, (signal) => signal === 'unmounted' && forget()),
    listen(ALL_ACCOUNTS, (signal) => signal === 'cleared' && forget()),
    // Once `current` has given the first key, a later null means that it has gone.
    observeReads(slot, async (read) => {
      const [answer, record] = [await read, replacementsIn(slot)];
      if (record && answer.type === 'value' && answer.value)
        bySlot().set(slot, {
          ...record,
          identities: record.identities.filter((identity) => identity !== null),
        });
    }),
  );
}
