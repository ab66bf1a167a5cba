import { useInsertionEffect, useMemo, useSyncExternalStore } from 'react';
import { KeyList, LOADING_LIST, type KeyListSnapshot } from './model/keyList.js';
import type { ServiceOptions } from './model/options.js';

export interface KeyListResult extends KeyListSnapshot {
  reload: () => void;
}

/** One account's keys as React state. */
export function useKeyList(options: ServiceOptions): KeyListResult {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a new list for each sign-in; the effect below updates it
  const list = useMemo(() => new KeyList(options), [options.slot, options.isAccountLoading]);
  useInsertionEffect(() => list.setOptions(options));
  return {
    ...useSyncExternalStore(list.subscribe, list.getSnapshot, () => LOADING_LIST),
    reload: list.reload,
  };
}
