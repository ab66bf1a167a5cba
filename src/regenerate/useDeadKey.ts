import { useState } from 'react';
import { hasResult } from '../core/state.js';
import { isOutdated } from '../core/storage/replacedKeys.js';
import type { RegenerateDialogState } from './useRegenerateDialog.js';
export type SetDeadKey = (change: (known: string | undefined) => string | undefined) => void;

/** Whether `apiKey` is known to be dead, from the check on mount or from the card's attempt. */
export function useDeadKey(
  slot: string,
  apiKey: string | null,
  { isOpen, state, driver }: RegenerateDialogState,
): { isDead: boolean; isOutdated: boolean; setDeadKey: SetDeadKey } {
  const [deadKey, setDeadKey] = useState<string>();
  const stopped =
    isOpen && hasResult(state) && state.oldKeyStatus === 'stopped' ? driver?.keys.oldKey : undefined;
  if (stopped && stopped !== deadKey) setDeadKey(stopped);
  const isDead = apiKey === deadKey;
  return { isDead, isOutdated: isDead && isOutdated(slot, apiKey), setDeadKey };
}
