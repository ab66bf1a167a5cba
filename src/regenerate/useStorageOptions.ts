import { useEffect } from 'react';
import { emit } from '../core/signals.js';
import { localKeyStorage } from '../core/storage/builtIn.js';
import { useOptions } from '../ui/KeyturnProvider.js';
import type { KeyturnOptions } from '../ui/options.js';
import type { HeldOptions } from './options.js';

export type StorageOptions = Pick<HeldOptions, 'storage' | 'keyKind' | 'slot'>;

/** The options for a held key, with `localStorage` as the default. A card needs no client to be drawn. */
export function useStorageOptions<Options extends KeyturnOptions>(
  own: Options,
): KeyturnOptions & Options & StorageOptions {
  const options = useOptions(own);
  const storage = options.storage ?? localKeyStorage();
  useEffect(() => emit(storage.id, 'rendered'), [storage]);
  return { ...options, storage, keyKind: 'held', slot: storage.id };
}
