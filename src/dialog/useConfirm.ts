import { QueryClient, useMutation } from '@tanstack/react-query';
import { useCallback, useState } from 'react';
import type { DialogStore } from '../core/page/dialogStore.js';
import type { PageDriver, SlotOptions } from '../core/page/page.js';
import { beginAttempt, type CreateDriver } from '../core/page/pageAttempt.js';

let privateClient: QueryClient | undefined;

/** Gives the function that sends one request, as a mutation. It does nothing while a key is pending or shown. */
export function useConfirm<O extends SlotOptions, D extends PageDriver>(
  store: DialogStore<O, D>,
): (createDriver: CreateDriver<O, D>) => void {
  // Never the host's client, so that its retries, persisters and devtools never meet our request.
  const [client] = useState(() => (privateClient ??= new QueryClient()));
  const { mutateAsync } = useMutation(
    {
      // Its variable is a function and its data is nothing: no key enters a cache.
      mutationFn: (send: () => Promise<void>) => send(),
      retry: false,
      networkMode: 'always', // Otherwise it pauses offline and fires on reconnect.
      gcTime: Infinity, // No timer: a mutation is removed as soon as it ends.
    },
    client,
  );

  return useCallback(
    async (createDriver) => {
      const attempt = beginAttempt(store, createDriver);
      if (!attempt) return;
      await mutateAsync(() => attempt.send());
      const cache = client.getMutationCache();
      for (const mutation of cache.findAll({ status: 'success' })) cache.remove(mutation);
    },
    [store, client, mutateAsync],
  );
}
