import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { localKeyStorage } from '../core/storage/builtIn.js';
import type { KeyStorageLike, ProblemOptions } from '../core/types.js';
import { useOptions } from '../ui/KeyturnProvider.js';
import { createKeyStore, LOADING, type StoredKey } from './slotObserver.js';

export interface KeyStorageResult extends StoredKey {
  /** Stores a key, as at sign-in. Rejects if storage does. */
  save: (key: string) => Promise<void>;
  /** Signs out: removes the stored key, and drops a new one that is pending or waiting, in every tab. */
  clear: () => Promise<void>;
}

/** The stored key as React state. Default: the provider's storage, else `localKeyStorage()`. */
export function useKeyStorage(given?: KeyStorageLike, { onProblem }: ProblemOptions = {}): KeyStorageResult {
  const inherited = useOptions({ storage: given, onProblem });
  const options = { onProblem: inherited.onProblem, storage: inherited.storage ?? localKeyStorage() };
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the id names the slot; the adapter may be new each render
  const store = useMemo(() => createKeyStore(options), [options.storage.id]);
  useEffect(() => store.setOptions(options));
  const state = useSyncExternalStore(store.subscribe, store.getState, () => LOADING);
  return { ...state, save: store.save, clear: store.clear };
}
