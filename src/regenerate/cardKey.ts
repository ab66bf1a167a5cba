import { maskKey } from '../core/key.js';
import { isOutdated } from '../core/storage/slot.js';
import type { MessageName, SomeMessages } from '../locales/en.js';
import type { KeyturnOptions } from '../ui/options.js';
import type { StoredKeyOptions } from './options.js';
import type { SlotObserver, SlotSnapshot } from './slotObserver.js';
import { useFollowedSlot } from './useKeyStorage.js';

/** What a card draws of its key, whichever kind that is. */
export interface CardKey {
  state: 'loading' | 'ready' | 'saving' | 'dead' | 'empty' | 'error' | 'signed_out';
  /** A stored key, which the card masks. */
  apiKey?: string | null;
  /** A service's key, already masked. */
  hint?: string;
  /** The dates in its row, each with its sentence. */
  dates?: [MessageName, Date][];
  /** The reminder counts from `since`, and its snooze holds for this `identity`. */
  age?: { since: Date; identity: string };
  notice?: MessageName;
  /** Try Again, after a read that failed. */
  reload?: () => void;
  /** There is no key yet, and the button makes one. */
  isFirstKey?: boolean;
}

/** A service's key, as its dialog has read it. The strings come with it, since `keyturn/lazy` fetches both later. */
export interface ServiceKey extends CardKey {
  slot?: string;
  english?: SomeMessages;
}

function describeStoredKey(
  stored: SlotSnapshot & { observer: SlotObserver },
  isDialogOpen: boolean,
  slot: string,
): CardKey {
  const { status, apiKey, savedAt, firstSeen, isDead, isSaving } = stored;
  // Behind its own dialog the card stays as it is: most saves take no time.
  if (isSaving && !isDialogOpen) return { state: 'saving', apiKey };
  if (status === 'loading') return { state: 'loading' };
  if (status === 'unavailable' && !apiKey)
    return { state: 'empty', notice: 'storageUnavailable', reload: () => stored.observer.reload() };
  if (!apiKey) return { state: 'empty', notice: 'noKey' };
  const dates: CardKey['dates'] = savedAt ? [[firstSeen ? 'firstSeen' : 'savedAt', savedAt]] : [];
  if (isDead)
    return { state: 'dead', apiKey, dates, notice: isOutdated(slot, apiKey) ? 'outdated' : 'deadKey' };
  return {
    state: 'ready',
    apiKey,
    dates,
    age: savedAt && !isSaving ? { since: savedAt, identity: apiKey } : undefined,
  };
}

export function useCardKey(
  config: StoredKeyOptions & { serviceKey?: ServiceKey },
  isDialogOpen: boolean,
): CardKey {
  const stored = useFollowedSlot(config, isDialogOpen);
  return config.serviceKey ?? describeStoredKey(stored, isDialogOpen, config.slot);
}

/** A crash in the host's `maskKey` would take the dialog, and the new key, off the screen. */
export function mask(options: KeyturnOptions, key: string): [masked: string, error?: unknown] {
  try {
    return [String((options.maskKey ?? maskKey)(key))];
  } catch (error) {
    return [maskKey(key), error];
  }
}
