import { QueryClient, useIsMutating, useMutation } from '@tanstack/react-query';
import { useCallback, useInsertionEffect, useState, useSyncExternalStore } from 'react';
import type { Event, State } from '../core/machine.js';
import type { PageAttempt, PageKind, Subject } from '../core/page/attempts.js';
import { createViewer, NO_ATTEMPT, type AttemptViewer } from '../core/page/viewer.js';

export interface AttemptResult<S extends Subject, K extends PageKind<S>> {
  state: State;
  kind: K | undefined;
  /** A request for this slot is open, from this component or any other. */
  isSending: boolean;
  /** Sends one request. Does nothing while a key is pending or shown. */
  confirm: (createKind: (attempt: () => PageAttempt<S>) => K) => void;
  dispatch: (event: Event) => void;
}

let privateClient: QueryClient | undefined;

/** The machine as React state, with a mutation that does its sending. An outlet passes its `standIn`. */
export function useAttempt<S extends Subject, K extends PageKind<S>>(
  subject: S,
  standIn?: AttemptViewer<S, K>,
): AttemptResult<S, K> {
  const [viewer] = useState(() => standIn ?? createViewer<S, K>(subject));
  // The earliest effect, and silent on a server: no handler ever sees the last render's options.
  useInsertionEffect(() => viewer.setSubject(subject));
  const state = useSyncExternalStore(viewer.subscribe, viewer.getState, () => NO_ATTEMPT);

  // Never the host's client, so that its retries, persisters and devtools never meet our request.
  const [client] = useState(() => (privateClient ??= new QueryClient()));
  const mutationKey = [subject.slot];
  const isSending = useIsMutating({ mutationKey }, client) > 0;
  const { mutateAsync } = useMutation(
    {
      mutationKey,
      // Its variable is a function and its data is nothing: no key enters a cache.
      mutationFn: (send: () => Promise<void>) => send(),
      retry: false,
      networkMode: 'always', // Otherwise it pauses offline and fires on reconnect.
      gcTime: Infinity, // No timer: a mutation is removed as soon as it ends.
    },
    client,
  );

  const confirm = useCallback<AttemptResult<S, K>['confirm']>(
    async (createKind) => {
      const send = viewer.begin(createKind);
      if (!send) return;
      await mutateAsync(send);
      const cache = client.getMutationCache();
      for (const mutation of cache.findAll({ status: 'success' })) cache.remove(mutation);
    },
    [viewer, client, mutateAsync],
  );

  return { state, kind: viewer.attempt()?.kind, isSending, confirm, dispatch: viewer.dispatch };
}
