import { useCallback, useState } from 'react';
import type { OnError } from '../core/hostCode.js';

/** A dialog's code. The main entry has `code` from the start. `keyturn/lazy` has `load`, and `code` once that has run. */
export interface CodeSource<Code> {
  code?: Code;
  load?: () => Promise<Code>;
}

export interface CodeState<Code> {
  code: Code | undefined;
  /** The last fetch failed, and no other has begun. */
  hasFailed: boolean;
  /** Fetches it, unless it is here. `onError` hears if this fetch fails. */
  fetchCode: (onError: OnError) => void;
}

export function useCode<Code>(source: CodeSource<Code>): CodeState<Code> {
  const [status, setStatus] = useState<'waiting' | 'failed' | 'loaded'>('waiting');
  const fetchCode = useCallback(
    (onError: OnError) => {
      if (!source.load) return;
      // Another component may have fetched it since our last render.
      setStatus(source.code ? 'loaded' : 'waiting');
      if (source.code) return;
      source.load().then(
        (code) => {
          Object.assign(source, { code });
          setStatus('loaded');
        },
        (error) => {
          setStatus('failed');
          onError(error);
        },
      );
    },
    [source],
  );
  return { code: source.code, hasFailed: status === 'failed' && !source.code, fetchCode };
}
