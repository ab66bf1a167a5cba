import { useEffect, useState, useSyncExternalStore } from 'react';
import { createDeadKey } from '../core/held/deadKey.js';
import type { Keys } from '../core/key.js';
import type { State } from '../core/machine.js';

export interface DeadKeyResult {
  isDead: boolean;
  /** It is dead because this browser replaced it, so the person has a newer key. */
  isOutdated: boolean;
  /** Clears the dead mark, after a paste. */
  forget: () => void;
}

/** What comes with the dialog's code. */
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
  const [deadKey] = useState(createDeadKey);
  const known = useSyncExternalStore(deadKey.subscribe, deadKey.get, deadKey.get);
  const stopped = isOpen && state.oldKey === 'stopped' ? driver?.keys.oldKey : undefined;
  useEffect(() => {
    if (stopped) deadKey.set(stopped);
  }, [deadKey, stopped]);
  useEffect(() => {
    if (apiKey && checks && checkOnMount !== false) deadKey.checkOnce(apiKey, () => checks.keyWorks(apiKey));
  });

  const isDead = !!apiKey && (apiKey === known || apiKey === stopped);
  return {
    isDead,
    isOutdated: isDead && !!checks?.isOutdated(apiKey),
    forget: () => deadKey.set(),
  };
}
