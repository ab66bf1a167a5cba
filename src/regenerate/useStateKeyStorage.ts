import { useEffect, useInsertionEffect, useMemo } from 'react';
import { usableKey } from '../core/key.js';
import { markOwnersGone } from '../core/page/page.js';
import { shared } from '../core/shared.js';
import { emit, listenForChange } from '../core/signals.js';
import type { KeyStorage, MaybePromise } from '../core/types.js';
import { useClientLayoutEffect } from '../dialog/useStoreInSight.js';

/** A key in a host's own state, as one render saw it. */
export interface StateKeyStorageOptions {
  /** Names the key: the account, and which of its keys if it has several. */
  id: string;
  /** The key. Null or undefined is no key. */
  value: string | null | undefined;
  /** Gets the new key, or null from `clear()`. It may return a promise; a throw or a rejection is a failed save. */
  onChange: (key: string | null) => unknown;
  /** True until `value` is known. The card then says that it is loading, not that there is no key. */
  isLoading?: boolean;
  /** True when `value` could not be fetched. The card then says so, not that there is no key. */
  isError?: boolean;
  /** When the key was saved. Without it there is no age and no reminder. */
  savedAt?: Date | string | number | null;
}

interface StateStorage {
  storage: KeyStorage;
  setOptions(options: StateKeyStorageOptions): void;
  /** Gives the function for the unmount. */
  mount(): () => void;
  /** The same, for a passive effect, which a Suspense fallback does not end. */
  connect(): () => void;
}

const UNMOUNTED =
  'The component that calls useStateKeyStorage has unmounted. Call it where the state lives, above your routes.';

/** By id, the latest options of each mounted hook. An id stays, with none, once its hooks have unmounted. */
const mountedHooks = (): Map<string, Set<() => StateKeyStorageOptions>> =>
  shared('stateHooks', () => new Map());

/** Whether `slot` belongs to a `useStateKeyStorage` that has unmounted, and so cannot see a sign-out. */
export const isHookUnmounted = (slot: string): boolean => mountedHooks().get(slot)?.size === 0;

const nextChange = (slot: string): Promise<unknown> =>
  new Promise((resolve) => {
    const stop = listenForChange(slot, () => resolve(stop()));
  });

function createStateStorage(id: string, options: StateKeyStorageOptions): StateStorage {
  const own = (): StateKeyStorageOptions => options;
  let wasMounted = false;
  let isConnected = false;

  /** A request outlives its component, so after an unmount this follows any other hook with the same id. */
  function latest(): StateKeyStorageOptions {
    const hooks = mountedHooks().get(id);
    if (!wasMounted || hooks?.has(own)) return options;
    const [other] = hooks ?? [];
    if (!other) throw new Error(UNMOUNTED);
    return other();
  }

  function load(): MaybePromise<string | null> {
    // Behind a Suspense fallback, `value` is stale until the component is shown again.
    if (isConnected && isHookUnmounted(id)) return nextChange(id).then(load);
    const { value, isLoading, isError } = latest();
    if (isError && !value) throw new Error('The key could not be fetched: isError is true.');
    return isLoading ? nextChange(id).then(load) : usableKey(value);
  }

  const change = async (key: string | null): Promise<void> => void (await latest().onChange(key));

  return {
    storage: {
      id,
      load,
      save: change,
      remove: () => change(null),
      savedAt() {
        const { savedAt } = latest();
        return savedAt ? new Date(savedAt) : null;
      },
      subscribe: (onChange) => listenForChange(id, onChange),
    },
    setOptions: (next) => void (options = next),
    mount() {
      const hooks = mountedHooks().get(id) ?? new Set();
      mountedHooks().set(id, hooks.add(own));
      wasMounted = true;
      return () => void hooks.delete(own);
    },
    connect() {
      isConnected = true;
      return () => void (isConnected = false);
    },
  };
}

/** A `KeyStorage` over a key that lives in a hook, such as `useState`, `useAtom` or `useQuery`. */
export function useStateKeyStorage(options: StateKeyStorageOptions): KeyStorage {
  // A missing id is tolerated, as from `user?.id` at sign-out: throwing would unmount the dialog.
  const id = String(options.id ?? 'state:no-account');
  // eslint-disable-next-line react-hooks/exhaustive-deps -- one storage for each id; the effect below updates it
  const { storage, setOptions, mount, connect } = useMemo(() => createStateStorage(id, options), [id]);
  useInsertionEffect(() => setOptions(options));

  // A layout effect also ends while Suspense or Activity hides the component, when its state goes stale.
  useClientLayoutEffect(mount, [mount]);
  useEffect(connect, [connect]);
  const savedTime = options.savedAt?.valueOf();
  useClientLayoutEffect(() => emit(id), [id, options.value, options.isLoading, options.isError, savedTime]);

  // A new id may be the next person's, so the outlet stops showing a key of the last one.
  useEffect(() => markOwnersGone(({ slot }) => isHookUnmounted(slot)), [id]);
  return storage;
}
