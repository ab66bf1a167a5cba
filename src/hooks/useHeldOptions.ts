import { createSynclineClient } from '../core/held/client.js';
import type { HeldOptions } from '../core/held/options.js';
import type { KeyturnOptions } from '../options.js';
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
