import { useCallback, useEffect, useState, useSyncExternalStore } from 'react';
import { callWithTimeout } from '../core/async.js';
import { onPageChange, pageChanged } from '../core/page/page.js';
import { problemIn } from '../core/problem.js';
import type { ProblemOptions } from '../core/types.js';

/** A dialog's JavaScript. The main entry has `code` from the start. `keyturn/lazy` has `load`, and `code` once that has run. */
export interface CodeSource<Code> {
  code?: Code;
  load?: () => Promise<Code>;
}

export interface CodeState<Code> {
  code: Code | undefined;
  /** This component's last fetch failed or took ten seconds. It stays true if the code comes after all. */
  hasFetchFailed: boolean;
  /** Fetches it, unless it is here. */
  fetchCode: () => void;
}

/** The dialog's JavaScript as React state. */
export function useCode<Code>(source: CodeSource<Code>, options: ProblemOptions): CodeState<Code> {
  const getCode = (): Code | undefined => source.code;
  const code = useSyncExternalStore(onPageChange, getCode, getCode);
  const [failure, setFailure] = useState<{ error: unknown }>();
  useEffect(() => {
    if (failure) problemIn('import', options)(failure.error);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- once for each failure, though `options` is new on each render
  }, [failure]);

  const fetchCode = useCallback(() => {
    if (source.code) return;
    setFailure(undefined);
    void callWithTimeout(
      async () => {
        // All components of one kind share `source`, so one fetch serves them all.
        Object.assign(source, { code: await source.load?.() });
        pageChanged();
      },
      (error) => setFailure({ error }),
    );
  }, [source]);
  return { code, hasFetchFailed: !!failure, fetchCode };
}
