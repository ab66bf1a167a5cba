import { QueryClient, useQuery } from '@tanstack/react-query';
import { useCallback, useEffect, useState } from 'react';
import type { Outcome } from '../core/machine.js';
import { readList, type List, type ServiceSubject } from '../core/service/list.js';
import { listenForChange } from '../core/signals.js';

export interface KeyListResult {
  /** The last list that could be read. */
  list: List | undefined;
  /** Why the last read gave none. `unknown` is anything but a clear refusal. */
  failure: Outcome | undefined;
  isFetching: boolean;
  reload: () => void;
}

/** One account's keys, as a query. Key the calling component by the account. */
export function useKeyList(subject: ServiceSubject): KeyListResult {
  // A client of its own: no list outlives its card, to be shown to the next person.
  const [client] = useState(() => new QueryClient());
  const { data, error, isFetching, errorUpdatedAt, dataUpdatedAt } = useQuery<List, Outcome>(
    {
      queryKey: [subject.slot],
      async queryFn() {
        const { value, refusal } = await readList(subject);
        return value ?? Promise.reject(refusal ?? { code: 'unknown' });
      },
      retry: false,
      networkMode: 'always',
      structuralSharing: false, // The service gets its own objects back.
      gcTime: Infinity,
    },
    client,
  );

  // An open read is cancelled first, so that its older answer cannot land later.
  const reload = useCallback(() => void client.cancelQueries().then(() => client.refetchQueries()), [client]);

  useEffect(() => {
    const onVisibility = (): unknown => document.visibilityState === 'visible' && reload();
    const stop = listenForChange(subject.slot, reload);
    document.addEventListener('visibilitychange', onVisibility, true);
    return () => {
      stop();
      document.removeEventListener('visibilitychange', onVisibility, true);
    };
  }, [subject.slot, reload]);

  // react-query forgets a first error while it tries again; the card should not flicker to "loading".
  const isRetrying = errorUpdatedAt > dataUpdatedAt;
  const [lastError, setLastError] = useState(error);
  if (error && error !== lastError) setLastError(error);
  return {
    list: data,
    failure: error ?? ((!data && isRetrying && lastError) || undefined),
    isFetching,
    reload,
  };
}
