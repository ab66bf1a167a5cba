import { useInsertionEffect, useMemo } from 'react';
import { useStoreInSight, type ExternalStore } from '../../dialog/useStoreInSight.js';
import type { SingleKeyOptions } from '../options.js';
import type { KnownKey } from './knownKey.js';

/** What the record of a service's key says now. */
export interface CurrentKeyState {
  status: 'loading' | 'ready' | 'error' | 'signed_out';
  /** The last that could be read, or the one that this page has made since. Null is no key. */
  key?: KnownKey | null;
  /** No read has ended yet. */
  isUnread?: boolean;
  /** A request of ours made this key, and its answer was lost. */
  isNeverShown?: boolean;
  /** This page has revoked the key. It is `ignored` if `current` still gave the key ten seconds later. */
  revoke?: 'done' | 'ignored';
  /** This page has made or revoked a key since the last sign-out. */
  wasChangedHere?: boolean;
  /** With `signed_out`: that happened in another tab. */
  mustReload?: boolean;
  reload?: () => void;
}

/** Joins a card to its key's record, until the function that it returns is called. `keyturn/lazy` fetches the record first. */
export type FollowKey = (
  getOptions: () => SingleKeyOptions,
  onChange: (state: CurrentKeyState) => void,
) => () => void;

export const NOT_READ: CurrentKeyState = { status: 'loading', isUnread: true };

function createStore(
  followKey: FollowKey,
  options: SingleKeyOptions | undefined,
): ExternalStore<CurrentKeyState> & { setOptions(options: SingleKeyOptions): void } {
  let snapshot = NOT_READ;
  const getOptions = (): SingleKeyOptions => options!;
  return {
    setOptions: (latest) => (options = latest),
    getSnapshot: () => snapshot,
    subscribe(onChange) {
      function publish(state: CurrentKeyState): void {
        snapshot = state;
        onChange();
      }
      const stop = options && followKey(getOptions, publish);
      return () => {
        stop?.();
        snapshot = NOT_READ;
      };
    },
  };
}

/** A service's key as React state. With no `options`, it reads nothing. */
export function useCurrentKey(followKey: FollowKey, options: SingleKeyOptions | undefined): CurrentKeyState {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- one store for each sign-in; the effect below updates it
  const store = useMemo(() => createStore(followKey, options), [options?.slot]);
  useInsertionEffect(() => options && void store.setOptions(options));
  return useStoreInSight(store, NOT_READ);
}
