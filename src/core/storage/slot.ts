// A slot is where one key is kept. The key itself is in the host's storage, and all else that is known is here.
import { usableKey } from '../key.js';
import { shared } from '../shared.js';
import { listen } from '../signals.js';
import type { KeyStorageLike } from '../types.js';
import { replacedInOtherTab } from './replacedKeys.js';

/** A save that `load` does not show yet. React state, a query and a replica all give the old key for a while. */
interface RecentSave {
  key: string;
  /** What `load` may give meanwhile: several keys, after quick saves. */
  earlierKeys: (string | null)[];
}

/** What this page knows of a slot, and its storage cannot say. Only `updateSlot` changes it. */
interface SlotRecord {
  /** One for each mounted component that shows the key. */
  listeners: SlotListener[];
  /** For each key that the service has been asked about, whether it was found dead. */
  isKeyDead: Record<string, boolean>;
  /** The keys that this page has replaced, so that the person has a newer one. */
  replacedKeys: string[];
  /** A new key is on its way into storage. */
  isSaving?: boolean;
  recentSave?: RecentSave;
}

type SlotListener = () => void;

type SlotChange =
  | { type: 'subscribed' | 'unsubscribed'; listener: SlotListener }
  | { type: 'saving'; isSaving: boolean }
  | { type: 'saved' | 'saveSettled'; save: RecentSave }
  | { type: 'checked'; key: string; isDead: boolean }
  | { type: 'replaced'; key: string }
  | { type: 'cleared' | 'unmounted' }; // The signals of those names.

const EMPTY: SlotRecord = { listeners: [], isKeyDead: {}, replacedKeys: [] };

function nextRecord(record: SlotRecord, change: SlotChange): SlotRecord {
  const { listeners, recentSave } = record;
  switch (change.type) {
    case 'subscribed':
      return { ...record, listeners: [...listeners, change.listener] };
    case 'unsubscribed': {
      const others = listeners.filter((other) => other !== change.listener);
      return { ...record, listeners: others, isKeyDead: others.length ? record.isKeyDead : {} };
    }
    case 'saving':
      return { ...record, isSaving: change.isSaving };
    case 'saved':
      return { ...record, recentSave: change.save };
    case 'saveSettled':
      return recentSave === change.save ? { ...record, recentSave: undefined } : record;
    case 'checked':
      return listeners.length
        ? { ...record, isKeyDead: { ...record.isKeyDead, [change.key]: change.isDead } }
        : record;
    case 'replaced':
      return { ...record, replacedKeys: [...record.replacedKeys, change.key] };
    case 'cleared':
      return { ...EMPTY, listeners };
    // So that a host's next test can use the same key again.
    case 'unmounted':
      return { ...EMPTY, listeners, isSaving: record.isSaving };
  }
}

const slots = (): Map<string, { record: SlotRecord; stopListening: () => void }> =>
  shared('slots', () => new Map());

export const recordOf = (id: string): SlotRecord => slots().get(id)?.record ?? EMPTY;

export function updateSlot(id: string, change: SlotChange): void {
  const record = nextRecord(recordOf(id), change);
  const stopListening =
    slots().get(id)?.stopListening ??
    listen(id, (type) => (type === 'cleared' || type === 'unmounted') && updateSlot(id, { type }));
  if (record.listeners.length || record.isSaving || record.recentSave || record.replacedKeys.length)
    slots().set(id, { record, stopListening });
  else {
    slots().delete(id);
    stopListening();
  }
  for (const listener of record.listeners) listener();
}

/** The key to use, given what `load` answered. An empty slot may be a sign-out, so that is always believed. */
export function effectiveKey(id: string, loaded: unknown): string | null {
  const key = usableKey(loaded);
  const { recentSave } = recordOf(id);
  return key && recentSave?.earlierKeys.includes(key) ? recentSave.key : key;
}

/** Whether this browser replaced `deadKey`, so that the person has a newer one. */
export const isOutdated = (id: string, deadKey: string): boolean =>
  recordOf(id).replacedKeys.includes(deadKey) || !!replacedInOtherTab(deadKey);

const nextLoads = /* @__PURE__ */ new Map<
  string,
  { storage: KeyStorageLike; answer: Promise<{ loaded: unknown }> }
>();

/**
 * Calls a slot's `load` a moment from now, once for all who ask until then. It is for a `load` that may ask a
 * server. The answer is wrapped, so that the caller can tell whether it is a promise.
 */
export function loadBatched(
  storage: KeyStorageLike,
  { isMounted = false } = {},
): Promise<{ loaded: unknown }> {
  const next = nextLoads.get(storage.id) ?? {
    storage,
    answer: Promise.resolve().then((): { loaded: unknown } => {
      nextLoads.delete(storage.id);
      return { loaded: next.storage.load() };
    }),
  };
  // A mounted component's is used if there is one: an attempt's may still read the last person's key.
  if (isMounted) next.storage = storage;
  nextLoads.set(storage.id, next);
  return next.answer;
}
