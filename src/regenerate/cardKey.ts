import { maskKey } from '../core/key.js';
import type { SingleKeyServiceLike } from '../core/service/accepted.js';
import { isOutdated } from '../core/storage/slot.js';
import type { MessageName } from '../locales/en.js';
import type { KeyturnOptions } from '../ui/options.js';
import { canCreate, type CardOptions } from './options.js';
import type { CurrentKeyState } from './single/useCurrentKey.js';
import { useFollowedSlot, type Slot } from './useKeyStorage.js';
import type { RegenerateDialogResult } from './useRegenerateDialog.js';

/** What a card draws of its key, whichever kind that is. */
export interface CardKey {
  state: 'loading' | 'ready' | 'saving' | 'dead' | 'empty' | 'error' | 'signed_out';
  /** The whole key, which the card masks unless it has a `hint`. */
  apiKey?: string | null;
  /** A service's key, already masked. Empty if the service says only that there is one. */
  hint?: string;
  /** The person may show and copy it. */
  isReadable?: boolean;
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

function describeStoredKey(stored: Slot, isDialogOpen: boolean, slot: string): CardKey {
  const { status, apiKey, savedAt, firstSeen, isDead, isSaving } = stored;
  // Behind its own dialog the card stays as it is: most saves take no time.
  if (isSaving && !isDialogOpen) return { state: 'saving', apiKey };
  if (status === 'loading') return { state: 'loading' };
  if (status === 'unavailable' && !apiKey)
    return { state: 'empty', notice: 'storageUnavailable', reload: () => stored.observer?.reload() };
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

/** A stored snooze holds the fingerprint of this text, so it must never change. It leaves out a hint that is only a prefix. */
function snoozeIdentity(hint = '', createdAt: Date): string {
  const lastPiece =
    hint
      .split(/[^\w+/=-]+|x{4,}/i)
      .filter(Boolean)
      .at(-1) ?? '';
  return `${/^([a-z]+[_-])*$/.test(lastPiece) ? '' : hint} ${+createdAt}`.trim();
}

function describeServiceKey(current: CurrentKeyState, service: SingleKeyServiceLike): CardKey {
  const { status, key, revoke, reload } = current;
  if (status === 'loading') return { state: status };
  if (status === 'signed_out')
    return { state: status, notice: current.mustReload ? 'signedOutElsewhere' : 'keySignedOut', reload };
  const { hint, createdAt, lastUsedAt } = key ?? {};
  const dates: CardKey['dates'] = [];
  if (createdAt) dates.push(['createdAt', createdAt]);
  if (lastUsedAt) dates.push(['lastUsedAt', new Date(lastUsedAt.start)]);
  // Without the key, the host's `maskKey` cannot be used, and our own mask may show more than it does.
  const row = key && (hint || service.current) ? { hint: (!key.isHintOurs && hint) || '', dates } : undefined;
  if (status === 'error') return { state: status, ...row, notice: 'keyError', reload };
  if (!key)
    return {
      state: 'empty',
      notice: service.adopt ? 'noKey' : revoke ? 'keyRevoked' : 'noKeyYet',
      isFirstKey: canCreate(service),
    };
  const notice = revoke ? 'keyNotRevoked' : current.isNeverShown ? 'keyNeverShown' : undefined;
  const { apiKey, isHintOurs, ends } = key;
  // The key itself is still on its way after `initial`, and after this page has made it.
  const isReadable = !!apiKey || (!!service.readable && !!(current.isUnread || ends));
  return {
    state: 'ready',
    ...row,
    ...(apiKey && isHintOurs && { hint: undefined }),
    apiKey,
    isReadable,
    notice,
    age: createdAt && { since: createdAt, identity: snoozeIdentity(hint, createdAt) },
  };
}

export function useCardKey(
  options: CardOptions,
  { isOpen, currentKey, doubt }: RegenerateDialogResult,
): CardKey {
  const stored = useFollowedSlot(options.keyKind === 'stored' ? options : undefined, isOpen);
  if (options.keyKind === 'stored') return describeStoredKey(stored, isOpen, options.slot);
  const cardKey = describeServiceKey(currentKey!, options.service);
  // A doubt has a notice and a button of its own for a key that could not be read.
  return doubt && cardKey.state === 'error' ? { ...cardKey, notice: undefined } : cardKey;
}

/** A crash in the host's `maskKey` would take the dialog, and the new key, off the screen. */
export function mask(options: KeyturnOptions, key: string): [masked: string, error?: unknown] {
  try {
    return [String((options.maskKey ?? maskKey)(key))];
  } catch (error) {
    return [maskKey(key), error];
  }
}
