// A slot is where one key is kept. This is what the page knows of each, beside what its storage says.
import type { ReadOrder } from '../async.js';
import { usableKey } from '../key.js';
import { shared } from '../shared.js';
import { listen } from '../signals.js';
import { replacedInOtherTab } from './replacedKeys.js';

export interface StoredKey {
  /** `'unavailable'` when storage throws, or has not answered for ten seconds. */
  status: 'loading' | 'ready' | 'unavailable';
  apiKey: string | null;
  savedAt: Date | null;
  /** True when `savedAt` is only when the key was found. */
  firstSeen: boolean;
}

export const LOADING: StoredKey = { status: 'loading', apiKey: null, savedAt: null, firstSeen: false };

/** A save that `load` does not show yet. React state, a query and a replica all give the old key for a while. */
interface RecentSave {
  key: string;
  /** What `load` may give meanwhile: several keys, after quick saves. */
  earlierKeys: (string | null)[];
}

export type SlotListener = (record: SlotRecord, change: SlotChange) => void;

/** All that this page knows of a slot. Only `updateSlot` changes it. */
export interface SlotRecord {
  /** One for each mounted component that shows the key. */
  listeners: SlotListener[];
  /** The order of their reads. */
  reads?: ReadOrder;
  stored: StoredKey;
  /** The keys that the service no longer accepts. */
  deadKeys: string[];
  /** The keys that this page has replaced, so that the person has a newer one. */
  replacedKeys: string[];
  recentSave?: RecentSave;
}

export type SlotChange =
  | { type: 'subscribed'; listener: SlotListener; reads: ReadOrder }
  | { type: 'unsubscribed'; listener: SlotListener }
  | { type: 'loaded'; stored: StoredKey }
  | { type: 'loadFailed'; error: unknown }
  | { type: 'saved' | 'saveSettled'; save: RecentSave }
  | { type: 'foundDead' | 'foundWorking' | 'replaced'; key: string }
  | { type: 'cleared' | 'unmounted' }; // The signals of those names.

const EMPTY: SlotRecord = { listeners: [], stored: LOADING, deadKeys: [], replacedKeys: [] };

function changedFields(record: SlotRecord, change: SlotChange): Partial<SlotRecord> | false {
  switch (change.type) {
    case 'subscribed':
      return { listeners: [...record.listeners, change.listener], reads: record.reads ?? change.reads };
    case 'unsubscribed':
      return { listeners: record.listeners.filter((other) => other !== change.listener) };
    case 'loaded':
      return { stored: change.stored };
    case 'loadFailed':
      return false;
    case 'saved':
      return { recentSave: change.save };
    case 'saveSettled':
      return record.recentSave === change.save && { recentSave: undefined };
    case 'foundDead':
      return !record.deadKeys.includes(change.key) && { deadKeys: [...record.deadKeys, change.key] };
    case 'foundWorking':
      return { deadKeys: record.deadKeys.filter((key) => key !== change.key) };
    case 'replaced':
      return { replacedKeys: [...record.replacedKeys, change.key] };
    case 'cleared':
      return { recentSave: undefined, replacedKeys: [] };
    // So that a host's next test can use the same key again.
    case 'unmounted':
      return { recentSave: undefined, replacedKeys: [], deadKeys: [] };
  }
}

export const applyChange = (record: SlotRecord, change: SlotChange): SlotRecord => ({
  ...record,
  ...changedFields(record, change),
});

const slots = (): Map<string, { record: SlotRecord; stopListening: () => void }> =>
  shared('slots', () => new Map());

export const recordOf = (id: string): SlotRecord => slots().get(id)?.record ?? EMPTY;

export function updateSlot(id: string, change: SlotChange): void {
  const record = applyChange(recordOf(id), change);
  // With no component to show it, the page holds on to no key that it has read.
  if (!record.listeners.length) Object.assign(record, { stored: LOADING, deadKeys: [] });
  const stopListening =
    slots().get(id)?.stopListening ??
    listen(id, (type) => (type === 'cleared' || type === 'unmounted') && updateSlot(id, { type }));
  if (record.listeners.length || record.recentSave || record.replacedKeys.length)
    slots().set(id, { record, stopListening });
  else {
    slots().delete(id);
    stopListening();
  }
  for (const listener of record.listeners) listener(record, change);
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
