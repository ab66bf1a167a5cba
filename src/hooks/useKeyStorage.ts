import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { announce } from '../core/changes.js';
import { usableKey } from '../core/key.js';
import type { KeyStorage } from '../core/types.js';
import { attemptsFor, drop } from './attempts.js';
import { createKeyStore, LOADING, type StoredKey } from './keyStore.js';
import { useOptions } from './options.js';

export interface KeyStorageResult extends StoredKey {
  /** Stores a key, as at sign-in. Rejects if storage does. */
  save: (key: string) => Promise<void>;
  /** Signs out: removes the stored key, and drops a new one that is pending or waiting to be seen. */
  clear: () => Promise<void>;
}

/** The stored key as React state. Default: the provider's storage, else `localKeyStorage()`. */
export function useKeyStorage(given?: KeyStorage): KeyStorageResult {
  const { storage } = useOptions({ storage: given });
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the id names the slot; the adapter may be new each render
  const store = useMemo(() => createKeyStore(storage), [storage.id]);
  useEffect(() => store.setStorage(storage));
  const state = useSyncExternalStore(store.subscribe, store.getState, () => LOADING);

  const actions = useMemo(
    () => ({
      async save(key: string): Promise<void> {
        const slot = store.getStorage();
        const usable = usableKey(key);
        if (!usable) throw new TypeError('save() needs a key. Use clear() to remove one.');
        await slot.save(usable);
        announce(slot.id);
      },
      async clear(): Promise<void> {
        const slot = store.getStorage();
        attemptsFor(slot.id).forEach(drop);
        if (!slot.remove) throw new TypeError('clear() needs a storage with remove().');
        await slot.remove();
        announce(slot.id);
      },
    }),
    [store],
  );
  return { ...state, ...actions };
}
