import { useMutation } from '@tanstack/react-query';
import { useCallback, useInsertionEffect, useState, useSyncExternalStore } from 'react';
import { IDLE, type FlowState, type RegenerateKeyOptions } from './attempts.js';
import { createFlow } from './flow.js';
import { useOptions } from './options.js';
import { createPrivateClient } from './privateClient.js';
import { runAttempt } from './runAttempt.js';

export interface RegenerateKeyResult extends FlowState {
  isPending: boolean;
  /** Sends one request; ask the person first. Does nothing while a key is pending or shown. */
  regenerate: () => void;
  /** Forgets the shown key or error. Does nothing while the request is open. */
  reset: () => void;
  /** After `saveState: 'failed'`, offers the key to storage once more. */
  saveAgain: () => void;
  /** After the outcome `unknown`, asks the service again whether the old key works. */
  checkAgain: () => void;
}

/** The whole flow with no markup. */
export function useRegenerateKey(given: RegenerateKeyOptions = {}): RegenerateKeyResult {
  const options = useOptions(given);
  const [flow] = useState(() => createFlow(options));
  // The earliest effect, and silent on a server: no handler ever sees the last render's options.
  useInsertionEffect(() => flow.setOptions(options));
  const state = useSyncExternalStore(flow.subscribe, flow.getState, () => IDLE);

  const [queryClient] = useState(createPrivateClient);
  const { mutate } = useMutation(
    {
      // Its variable is a function and its data is nothing: no key enters a cache.
      mutationFn: (run: () => Promise<void>) => run(),
      retry: false,
      networkMode: 'always', // Otherwise it pauses offline and fires on reconnect.
      gcTime: Infinity, // No timer: the cache goes when the component does.
    },
    queryClient,
  );

  const regenerate = useCallback(() => {
    const attempt = flow.begin();
    if (!attempt) return;
    queryClient.getMutationCache().clear();
    mutate(() => runAttempt(attempt));
  }, [flow, queryClient, mutate]);

  const { reset, saveAgain, checkAgain } = flow;
  return { ...state, isPending: state.step === 'pending', regenerate, reset, saveAgain, checkAgain };
}
