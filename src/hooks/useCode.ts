import { useCallback, useState, useSyncExternalStore } from 'react';
import type { OnError } from '../core/hostCode.js';
import { onPageChange, pageChanged } from '../core/page/page.js';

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
  const getCode = (): Code | undefined => source.code;
  // Any component's fetch brings it for all of them.
  const code = useSyncExternalStore(onPageChange, getCode, getCode);
  const [hasFailed, setFailed] = useState(false);
  const fetchCode = useCallback(
    (onError: OnError) => {
      if (source.code) return;
      setFailed(false);
      source.load?.().then(
        (loaded) => {
          Object.assign(source, { code: loaded });
          pageChanged();
        },
        (error) => {
          setFailed(true);
          onError(error);
        },
      );
    },
    [source],
  );
  return { code, hasFailed: hasFailed && !code, fetchCode };
}
