import { useMemo } from 'react';
import { toRotationError, type KeyRotationError } from '../core/errors.js';
import { isOpen, isPending, isSlow, stepOf } from '../core/state.js';
import { confirmQuestion } from '../dialog/confirm.js';
import { useDialog } from '../dialog/useDialog.js';
import type { RegenerateKeyOptions } from '../ui/options.js';
import { RegenerateDriver } from './driver.js';
import { useStoredKeyOptions, type StoredKeyOptions } from './options.js';

export interface RegenerateKeyResult {
  step: 'idle' | 'pending' | 'reveal' | 'error';
  isPending: boolean;
  /** The request has been open for ten seconds. It goes on. */
  isSlow: boolean;
  /** The new key, from its arrival until `reset()`. */
  newKey: string | null;
  /** What became of saving `newKey`. */
  saveState: 'saving' | 'saved' | 'failed' | null;
  /** The key that was to be replaced. */
  oldKey: string | null;
  /** Whether `oldKey` works; null when that is not known. */
  oldKeyWorks: boolean | null;
  error: KeyRotationError | null;
  /** `oldKey` is being checked again. */
  isChecking: boolean;
  /** Sends one request; ask the person first. Does nothing while a key is pending or shown. */
  regenerate: () => void;
  /** Call it when the person has saved the key or read the error. Until then, a new key makes the browser warn before the page closes. */
  reset: () => void;
  /** After `saveState: 'failed'`, offers the key to storage once more. */
  saveAgain: () => void;
  /** After the outcome `unknown`, asks the service again whether the old key works. */
  checkAgain: () => void;
}

/** Regenerating a stored key, with no markup. */
export function useRegenerateKey(options: RegenerateKeyOptions = {}): RegenerateKeyResult {
  const { state, driver, store } = useDialog<StoredKeyOptions, RegenerateDriver>(
    useStoredKeyOptions(options),
  );
  const shown = state.name === 'shown' ? state : undefined;
  const failed = state.name === 'failed' ? state : undefined;
  const outcome = failed?.outcome;
  const error = useMemo(() => (outcome ? toRotationError(outcome) : null), [outcome]);
  const actions = useMemo(
    () => ({
      regenerate: () =>
        confirmQuestion(store, (attempt) => new RegenerateDriver(attempt, store.options.reason ?? 'manual')),
      reset: () => void (isPending(store.getSnapshot().state) || store.close()),
      saveAgain: () => store.dispatch({ type: 'saveAsked' }),
      checkAgain: () => store.dispatch({ type: 'checkAsked' }),
    }),
    [store],
  );

  const oldKeyStatus = (shown ?? failed)?.oldKeyStatus;
  return {
    step: stepOf(state),
    isPending: isPending(state),
    isSlow: isSlow(state),
    newKey: shown?.newKey ?? null,
    saveState: shown?.save === 'erased' ? 'failed' : (shown?.save ?? null),
    oldKey: (isOpen(state) && driver?.keys.oldKey) || null,
    oldKeyWorks: oldKeyStatus ? oldKeyStatus === 'active' : null,
    error,
    isChecking: !!failed?.isChecking,
    ...actions,
  };
}
