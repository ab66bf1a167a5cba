import { useEffect, useRef, useState } from 'react';
import { keyWorks } from '../core/rotate.js';
import type { FlowState } from './attempts.js';
import type { KeyturnOptions, Resolved } from './options.js';

/** Whether `apiKey` is known to be dead, from the check on mount or from a rotation. */
export function useDeadKey(
  { client, checkOnMount = true }: Resolved<KeyturnOptions>,
  apiKey: string | null,
  { oldKey, oldKeyWorks }: FlowState,
): [isDead: boolean, forget: () => void] {
  const [deadKey, setDeadKey] = useState<string>();
  const [noted, setNoted] = useState<string | null>(null);
  const replaced = oldKeyWorks === false ? oldKey : null;
  if (replaced !== noted) {
    setNoted(replaced);
    if (replaced) setDeadKey(replaced);
  }

  const checked = useRef(false);
  useEffect(() => {
    if (!checkOnMount || !apiKey || checked.current) return;
    checked.current = true;
    // A late answer is about this key only, and never outranks what a rotation found.
    void keyWorks(client, apiKey).then((works) => works === false && setDeadKey((known) => known ?? apiKey));
  }, [checkOnMount, client, apiKey]);

  return [apiKey === deadKey, () => setDeadKey(undefined)];
}
