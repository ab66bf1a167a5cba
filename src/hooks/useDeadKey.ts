import { useEffect, useState, useSyncExternalStore } from 'react';
import { createDeadKey } from '../core/held/deadKey.js';
import { isOutdated } from '../core/held/replacedKeys.js';
import type { HeldOptions } from '../core/held/options.js';
import type { Keys } from '../core/key.js';
import { isOpen, type State } from '../core/machine.js';

export interface DeadKeyResult {
  isDead: boolean;
  /** It is dead because this browser replaced it, so the person has a newer key. */
  isOutdated: boolean;
  /** Clears the dead mark, after a paste. */
  forget: () => void;
}

/** Whether `apiKey` is known to be dead, from the check on mount or from the card's attempt. */
export function useDeadKey(
  options: HeldOptions & { checkOnMount?: boolean },
  apiKey: string | null,
  { state, driver }: { state: State; driver?: { keys: Keys } },
): DeadKeyResult {
  const [deadKey] = useState(createDeadKey);
  const known = useSyncExternalStore(deadKey.subscribe, deadKey.get, deadKey.get);
  const stopped = isOpen(state) && state.oldKey === 'stopped' ? driver?.keys.oldKey : undefined;
  useEffect(() => {
    if (stopped) deadKey.set(stopped);
  }, [deadKey, stopped]);
  useEffect(() => {
    if (apiKey && options.checkOnMount !== false) deadKey.checkOnce(options, apiKey);
  });

  const isDead = !!apiKey && (apiKey === known || apiKey === stopped);
  return {
    isDead,
    isOutdated: isDead && isOutdated(options.slot, apiKey),
    forget: () => deadKey.set(),
  };
}
