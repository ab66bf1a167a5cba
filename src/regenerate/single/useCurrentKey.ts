import { useCallback, useEffect, useInsertionEffect, useRef, useState, useSyncExternalStore } from 'react';
import { ReadOrder, stopAll } from '../../core/async.js';
import { keepFresh } from '../../core/service/keepFresh.js';
import { listen } from '../../core/signals.js';
import type { SingleKeyOptions } from '../options.js';
import { observeReads, readCurrent, type CurrentAnswer, type KnownKey } from './current.js';
import { latestKey } from './replaced.js';

export interface CurrentKeyResult {
  status: 'loading' | 'ready' | 'error' | 'signed_out';
  /** The last that could be read, or the one that this page has made since. Null is no key yet. */
  key?: KnownKey | null;
  /** No read has ended yet. */
  isUnread?: boolean;
  reload: () => void;
}

type Reading = Omit<CurrentKeyResult, 'reload'>;

const NOT_READ: Reading = { status: 'loading', isUnread: true };

function afterAnswer({ key }: Reading, answer: CurrentAnswer): Reading {
  if (answer.type === 'value') return { status: 'ready', key: answer.value };
  return {
    status: answer.type === 'refusal' && answer.refusal.code === 'signed_out' ? 'signed_out' : 'error',
    key,
  };
}

/** A service's key as React state. With `readsItself` false, it only learns from other reads and from `reload`. */
export function useCurrentKey(options: SingleKeyOptions, readsItself: boolean): CurrentKeyResult {
  const { slot, isAccountLoading } = options;
  const latest = useRef(options);
  useInsertionEffect(() => void (latest.current = options));
  const [reading, setReading] = useState(NOT_READ);
  const reload = useCallback(() => {
    if (latest.current.isAccountLoading) return;
    setReading((last) => (last.status === 'ready' ? last : { ...last, status: 'loading' }));
    void readCurrent(latest.current);
  }, []);

  useEffect(() => {
    if (isAccountLoading) return;
    const reads = new ReadOrder();
    return stopAll(
      observeReads(slot, async (read) => {
        const isLatest = reads.start();
        const answer = await read;
        if (isLatest()) setReading((last) => afterAnswer(last, answer));
      }),
      () => reads.cancel(),
      () => setReading(NOT_READ),
    );
  }, [slot, isAccountLoading]);

  useEffect(
    () => (isAccountLoading || !readsItself ? undefined : keepFresh(slot, reload)),
    [slot, isAccountLoading, readsItself, reload],
  );

  const getKey = (): Reading['key'] => (reading.key === undefined ? undefined : latestKey(slot, reading.key));
  const subscribe = useCallback(
    (onChange: () => void) => listen(slot, (signal) => signal === 'replacements' && onChange()),
    [slot],
  );
  return { ...reading, key: useSyncExternalStore(subscribe, getKey, getKey), reload };
}
