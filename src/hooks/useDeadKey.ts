import { useEffect, useState, useSyncExternalStore } from 'react';
import { createDeadKey } from '../core/held/deadKey.js';
import type { HeldDriver } from '../core/held/driver.js';
import { replacedAt } from '../core/held/replacedKeys.js';
import type { HeldOptions } from '../core/held/subject.js';
import { isOpen, type State } from '../core/machine.js';

export interface DeadKeyResult {
  isDead: boolean;
  /** It is dead because this browser replaced it, so the person has a newer key. */
  isReplaced: boolean;
  /** Call it when a pasted key has proved that wrong. */
  forget: () => void;
}

/** Whether `apiKey` is known to be dead, from the check on mount or from the card's attempt. */
export function useDeadKey(
  options: HeldOptions & { checkOnMount?: boolean },
  apiKey: string | null,
  { state, kind }: { state: State; kind?: HeldDriver },
): DeadKeyResult {
  const [deadKey] = useState(createDeadKey);
  const known = useSyncExternalStore(deadKey.subscribe, deadKey.get, deadKey.get);
  const stopped = isOpen(state) && state.oldKey === 'stopped' ? kind?.keys.oldKey : undefined;
  useEffect(() => {
    if (stopped) deadKey.set(stopped);
  }, [deadKey, stopped]);
  useEffect(() => {
    if (apiKey && options.checkOnMount !== false) deadKey.checkOnce(options, apiKey);
  });

  const isDead = !!apiKey && (apiKey === known || apiKey === stopped);
  const isReplacedHere = apiKey === kind?.keys.oldKey && !!kind.keys.newKey;
  return {
    isDead,
    isReplaced: isDead && (isReplacedHere || !!replacedAt(options.storage.id, apiKey)),
    forget: () => deadKey.set(),
  };
}
