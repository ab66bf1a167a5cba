import { createSynclineClient } from '../core/synclineClient.js';
import type { KeyturnOptions } from '../ui/options.js';
import type { HeldOptions } from './options.js';
import { useStorageOptions } from './useStorageOptions.js';

/** Syncline is the default client. */
export const withClient = <Options extends KeyturnOptions>(
  options: Options,
): Options & Pick<HeldOptions, 'client'> => ({
  ...options,
  client: options.client ?? createSynclineClient({ baseUrl: options.baseUrl }),
});

/** The options for a held key, with their defaults. */
export const useHeldOptions = <Options extends KeyturnOptions>(
  own: Options,
): KeyturnOptions & Options & HeldOptions => withClient(useStorageOptions(own));
