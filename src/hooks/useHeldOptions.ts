import { useEffect } from 'react';
import { createSynclineClient } from '../core/held/client.js';
import { localKeyStorage } from '../core/held/storage.js';
import type { HeldOptions } from '../core/held/options.js';
import { emit } from '../core/signals.js';
import type { KeyturnOptions } from '../options.js';
import { useOptions } from './useOptions.js';

/** The options for a held key, with Syncline and `localStorage` as the defaults. */
export function useHeldOptions<Options extends KeyturnOptions>(
  own: Options,
): KeyturnOptions & Options & HeldOptions {
  const options = useOptions(own);
  const client = options.client ?? createSynclineClient({ baseUrl: options.baseUrl });
  const storage = options.storage ?? localKeyStorage();
  useEffect(() => emit(storage.id, 'rendered'), [storage]);
  return { ...options, client, storage, keyKind: 'held', slot: storage.id };
}
