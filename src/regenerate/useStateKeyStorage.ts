import { useEffect, useInsertionEffect, useMemo } from 'react';
import { markOwnersGone } from '../core/page/page.js';
import { emit } from '../core/signals.js';
import type { KeyStorage } from '../core/types.js';
import { createStateStorage, isHookUnmounted, type StateKeyStorageOptions } from './stateStorage.js';
import { useClientLayoutEffect } from './useClientLayoutEffect.js';

export type { StateKeyStorageOptions };

/** A `KeyStorage` over a key that lives in a hook, such as `useState`, `useAtom` or `useQuery`. */
export function useStateKeyStorage(options: StateKeyStorageOptions): KeyStorage {
  // A missing id is tolerated, as from `user?.id` at sign-out: throwing would unmount the dialog.
  const id = String(options.id ?? 'state:no-account');
  // eslint-disable-next-line react-hooks/exhaustive-deps -- one storage for each id; the effect below updates it
  const { storage, setOptions, mount } = useMemo(() => createStateStorage(id, options), [id]);
  useInsertionEffect(() => setOptions(options));

  // A layout effect also ends while Suspense or Activity hides the component, when its state goes stale.
  useClientLayoutEffect(mount, [mount]);
  const savedTime = options.savedAt?.valueOf();
  useClientLayoutEffect(() => emit(id), [id, options.value, options.isLoading, options.isError, savedTime]);

  // A new id may be the next person's, so the outlet stops showing a key of the last one.
  useEffect(() => markOwnersGone(({ slot }) => isHookUnmounted(slot)), [id]);
  return storage;
}
