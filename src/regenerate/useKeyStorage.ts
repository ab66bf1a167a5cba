import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { localKeyStorage } from '../core/storage/builtIn.js';
import type { WithStorage } from '../core/storage/readAndSave.js';
import type { KeyStorageLike, ProblemOptions } from '../core/types.js';
import { useOptions } from '../ui/KeyturnProvider.js';
import { LOADING, SlotObserver, type SlotSnapshot, type StoredKey } from './slotObserver.js';

export interface KeyStorageResult extends StoredKey {
  /** Stores a key, as at sign-in. Rejects if storage does. */
  save: (key: string) => Promise<void>;
  /** Signs out: removes the stored key, and drops a new one that is pending or waiting, in every tab. */
  clear: () => Promise<void>;
}

export type Slot = SlotSnapshot & { observer: SlotObserver | undefined };

const NO_SLOT = { subscribe: () => () => undefined, getSnapshot: () => LOADING };

/** What a component knows of a slot, as React state. With no `options`, it reads nothing. */
export function useSlot(options: WithStorage | undefined): Slot {
  const [isKeyDead] = useState({});
  const id = options && String(options.storage.id);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the id names the slot; the adapter may be new each render
  const observer = useMemo(() => options && new SlotObserver(options, isKeyDead), [id]);
  useEffect(() => options && observer?.setOptions(options));
  const { subscribe, getSnapshot } = observer ?? NO_SLOT;
  return { ...useSyncExternalStore(subscribe, getSnapshot, () => LOADING), observer };
}

const POLL_MS = 1000;

/** `useSlot` for a card, which also follows a host's own writes: every second, and as its dialog opens. */
export function useFollowedSlot(options: WithStorage | undefined, isDialogOpen: boolean): Slot {
  const slot = useSlot(options);
  const { observer } = slot;
  useEffect(() => {
    if (!observer) return;
    if (isDialogOpen) observer.checkForChange();
    const timer = setInterval(
      () => document.visibilityState !== 'hidden' && observer.checkForChange(),
      POLL_MS,
    );
    return () => clearInterval(timer);
  }, [observer, isDialogOpen]);
  return slot;
}

/** The stored key as React state. Default: the provider's storage, else `localKeyStorage()`. */
export function useKeyStorage(given?: KeyStorageLike, { onProblem }: ProblemOptions = {}): KeyStorageResult {
  const options = useOptions({ storage: given, onProblem });
  const { status, apiKey, savedAt, firstSeen, observer } = useSlot({
    ...options,
    storage: options.storage ?? localKeyStorage(),
  });
  return { status, apiKey, savedAt, firstSeen, save: observer!.save, clear: observer!.clear };
}
