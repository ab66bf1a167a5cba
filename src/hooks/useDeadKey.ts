import { useEffect, useState, useSyncExternalStore } from 'react';
import { createDeadKey } from '../core/held/deadKey.js';
import type { HeldOptions } from '../core/held/subject.js';

/** Whether `apiKey` is known to be dead. `stopped` is the key that an attempt has found dead, if any. */
export function useDeadKey(
  options: HeldOptions & { checkOnMount?: boolean },
  apiKey: string | null,
  stopped: string | null | undefined,
): [isDead: boolean, forget: () => void] {
  const [deadKey] = useState(createDeadKey);
  const known = useSyncExternalStore(deadKey.subscribe, deadKey.get, deadKey.get);
  useEffect(() => {
    if (stopped) deadKey.set(stopped);
  }, [deadKey, stopped]);
  useEffect(() => {
    if (apiKey && options.checkOnMount !== false) deadKey.checkOnce(options, apiKey);
  });
  return [!!apiKey && (apiKey === known || apiKey === stopped), () => deadKey.set()];
}
