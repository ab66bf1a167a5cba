import { useEffect, useRef, useState } from 'react';
import type { Keys } from '../core/key.js';
import { hasResult, type State } from '../core/state.js';

export interface DeadKeyResult {
  isDead: boolean;
  /** It is dead because this browser replaced it, so the person has a newer key. */
  isOutdated: boolean;
  /** Clears the dead mark, after a paste. */
  forget: () => void;
}

/** Ways to find out about a key. They come with the dialog's code, so `keyturn/lazy` has none at first. */
interface Checks {
  keyWorks: (key: string) => Promise<boolean | undefined>;
  isOutdated: (key: string) => boolean;
}

/** Whether `apiKey` is known to be dead, from the check on mount or from the card's attempt. */
export function useDeadKey(
  { checkOnMount }: { checkOnMount?: boolean },
  apiKey: string | null,
  { isOpen, state, driver }: { isOpen: boolean; state: State; driver?: { keys: Keys } },
  checks: Checks | undefined,
): DeadKeyResult {
  const [deadKey, setDeadKey] = useState<string>();
  const stopped =
    isOpen && hasResult(state) && state.oldKeyStatus === 'stopped' ? driver?.keys.oldKey : undefined;
  if (stopped && stopped !== deadKey) setDeadKey(stopped);

  const hasChecked = useRef(false);
  useEffect(() => {
    if (!apiKey || !checks || checkOnMount === false || hasChecked.current) return;
    hasChecked.current = true;
    // A late answer must not replace a dead key that an attempt has found since.
    void checks.keyWorks(apiKey).then((works) => works === false && setDeadKey((found) => found ?? apiKey));
  });

  const isDead = apiKey === deadKey;
  return {
    isDead,
    isOutdated: isDead && !!checks?.isOutdated(apiKey),
    forget: () => setDeadKey(undefined),
  };
}
