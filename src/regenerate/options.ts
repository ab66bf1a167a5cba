import { useEffect } from 'react';
import type { SlotOptions } from '../core/page/page.js';
import { emit } from '../core/signals.js';
import { localKeyStorage } from '../core/storage/builtIn.js';
import type { AuditOptions, StorageOption } from '../core/types.js';
import { useOptions } from '../ui/KeyturnProvider.js';
import type { KeyturnOptions } from '../ui/options.js';

/** The options for a stored key, with the slot that they name. The default client is left to `withClient`. */
export interface StoredKeyOptions extends KeyturnOptions, AuditOptions, SlotOptions {
  storage: StorageOption;
}

/** `own` over the provider's options, with `localStorage` as the default storage. */
export function useStoredKeyOptions(own: KeyturnOptions): StoredKeyOptions {
  const options = useOptions(own);
  const storage = options.storage ?? localKeyStorage();
  useEffect(() => emit(storage.id, 'rendered'), [storage]);
  return { ...options, storage, keyKind: 'stored', slot: storage.id };
}
